'use client';

import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { openingState } from '@/lib/link/link';
import { bindToAddress } from './address';
import { NotebookContext } from './hooks';
import { createNotebook } from './store';

interface Props {
  /** The page's own example, as a link. */
  readonly opening: string;
  readonly children: ReactNode;
}

export function NotebookProvider({ opening, children }: Props): ReactNode {
  const [notebook] = useState(() => createNotebook(openingState(opening)));
  const ready = useStore(notebook.store, (state) => state.ready);

  useLayoutEffect(() => bindToAddress(notebook), [notebook]);

  // The layout hides live numbers under a link, so that the page's own example never flashes.
  useEffect(() => {
    if (ready) delete document.documentElement.dataset.unread;
  }, [ready]);

  return <NotebookContext value={notebook}>{children}</NotebookContext>;
}
