import { useEffect, useRef, useState } from 'react';
import type { Comparison, View } from '@/lib/recording/session';
import { useFailure } from './hooks';
import type { Opened } from './store';

/** Asks the worker for one comparison at a time. Views that were overtaken meanwhile are dropped. */
export function useComparison(
  { client }: Opened,
  view: View,
): { comparison?: Comparison; isStale: boolean } {
  const [answer, setAnswer] = useState<{ view: View; comparison: Comparison }>();
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const fail = useFailure();

  useEffect(() => {
    let isWanted = true;
    queue.current = queue.current
      .then(
        async () => isWanted && setAnswer({ view, comparison: await client.call('compare', view) }),
      )
      .catch(fail);
    return () => {
      isWanted = false;
    };
  }, [client, view, fail]);

  return { comparison: answer?.comparison, isStale: answer?.view !== view };
}
