'use client';

// The Lab's way into designing from a specification. The rest is fetched once there is a mask.
import type { HTMLAttributes, ReactNode } from 'react';
import {
  hasSpecification,
  NO_SPECIFICATION,
  withSpecification,
} from '@/lib/link/specification-keys';
import { SpecificationPanel } from '../figures/lazy';
import { useActions, useSelector } from '../store/hooks';
import { Boundary } from '../ui/Boundary';
import styles from './Lab.module.css';

const useHasMask = (): boolean => useSelector(({ link }) => hasSpecification(link.settings));

export function MaskButton(): ReactNode {
  const hasMask = useHasMask();
  const { edit, refuse } = useActions();

  async function toggle(): Promise<void> {
    const { firstEdges } = await import('@/lib/design/specification/edit');
    edit(({ settings, design }) => ({
      settings: withSpecification(settings, {
        ...NO_SPECIFICATION,
        ...(!hasMask && firstEdges(design)),
      }),
    }));
  }

  return (
    <button
      type="button"
      className={`${styles.maskButton} quiet`}
      onClick={() =>
        toggle().catch(() => refuse('The mask could not be loaded. Reload, and try again.'))
      }
    >
      {hasMask ? 'Remove the specification' : 'Design from a specification'}
    </button>
  );
}

/** The grid of the Lab's plots, with a row for the specification if there is one. */
export function PlotGrid({ children, ...attributes }: HTMLAttributes<HTMLDivElement>): ReactNode {
  const hasMask = useHasMask();
  return (
    <div className={styles.plots} data-mask={hasMask || undefined} {...attributes}>
      {children}
      {hasMask && (
        <section className={styles.specification} aria-label="Specification">
          <Boundary>
            <SpecificationPanel />
          </Boundary>
        </section>
      )}
    </div>
  );
}
