'use client';

import type { MouseEvent, ReactNode } from 'react';
import { useFollowLink } from '../store/useFollowLink';
import styles from './notebook.module.css';

/** The reader should see what changed, even past a skipped prediction, and on a phone. */
export function revealFigure(from: Element): void {
  const scene = from.closest('section');
  scene?.toggleAttribute('data-uncovered', true);
  if (matchMedia('(max-width: 64rem)').matches) {
    scene?.querySelector('figure')?.scrollIntoView({ block: 'nearest' });
  }
}

/** Words that set the state, as in "raise Q to 30". `link` is a whole design or a few of its keys. */
export function Try({ link, children }: { link: string; children: ReactNode }): ReactNode {
  const follow = useFollowLink();

  function onClick(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    void follow(link);
    revealFigure(event.currentTarget);
  }

  return (
    <a href={`?${link}`} className={styles.try} onClick={onClick}>
      {children}
    </a>
  );
}
