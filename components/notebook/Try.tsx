'use client';

import type { MouseEvent, ReactNode } from 'react';
import { useFollowLink } from '../store/useFollowLink';
import styles from './notebook.module.css';

/** On a phone the figure is not beside the prose, and the reader should see what changed. */
export function revealFigure(from: Element): void {
  if (matchMedia('(max-width: 64rem)').matches) {
    from.closest('section')?.querySelector('figure')?.scrollIntoView({ block: 'nearest' });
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
