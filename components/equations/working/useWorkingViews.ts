import { useEffect, useState } from 'react';

export type WorkingViews = typeof import('./views');

let arrived: WorkingViews | undefined;

/** Fetches the code that makes and typesets a working, once it is wanted. */
export function useWorkingViews(isWanted = true): WorkingViews | 'failed' | undefined {
  const [views, setViews] = useState<WorkingViews | 'failed' | undefined>(arrived);
  useEffect(() => {
    if (!isWanted) return;
    import('./views').then(
      (module) => setViews((arrived = module)),
      () => setViews('failed'),
    );
  }, [isWanted]);
  return views;
}
