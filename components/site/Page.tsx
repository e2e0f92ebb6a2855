import type { ReactNode } from 'react';
import { Notices } from '../controls/Notices';
import { Spotlight } from '../notebook/Spotlight';
import { NotebookProvider } from '../store/NotebookProvider';

/** A page with a design of its own, which opens on the link `opening`. */
export function Page({ opening, children }: { opening: string; children: ReactNode }): ReactNode {
  return (
    <NotebookProvider opening={opening}>
      <main id="main">
        <Notices />
        <Spotlight />
        {children}
      </main>
    </NotebookProvider>
  );
}
