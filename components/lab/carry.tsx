'use client';

// Links that carry the design between the Lab and the chapters.
import type { ReactNode } from 'react';
import { plainState, writeLink } from '@/lib/link/link';
import { specificationOf, withSpecification } from '@/lib/link/specification-keys';
import { useSelector } from '../store/hooks';
import { sitePath } from '../ui/site-path';
import styles from './Lab.module.css';

// Released from here.
export { RememberDesign, UseLabDesign } from './remember';

export interface ChapterName {
  readonly slug: string;
  readonly title: string;
}

/** The design travels. The step, the zoom and the figures' settings stay with their page. */
const useCarriedQuery = ({ withMask = false } = {}): string =>
  useSelector(({ link: { design, held, settings } }) => {
    const plain = plainState(design);
    const mask = specificationOf(withMask ? settings : plain.settings);
    return writeLink({ ...plain, held, settings: withSpecification(plain.settings, mask) });
  });

export function ChapterLinks({ chapters }: { chapters: readonly ChapterName[] }): ReactNode {
  const query = useCarriedQuery();
  return (
    <ol className={styles.chapters}>
      {chapters.map(({ slug, title }) => (
        <li key={slug}>
          <a href={sitePath(`/learn/${slug}/?${query}`)}>{title}</a>
        </li>
      ))}
    </ol>
  );
}

export function OpenInLab({ className }: { className?: string }): ReactNode {
  const query = useCarriedQuery({ withMask: true });
  return (
    <a className={className} href={sitePath(`/lab/?${query}`)}>
      Open in Lab
    </a>
  );
}
