'use client';

import type { ReactNode } from 'react';
import { PROGRESS_KEY, readProgress, writeProgress } from '@/lib/lesson/progress';
import { readStored, useStored, writeStored } from '../store/storage';

export const useSolved = (): string[] => readProgress(useStored(PROGRESS_KEY));

export const markSolved = (id: string): void =>
  writeStored(PROGRESS_KEY, writeProgress([...readProgress(readStored(PROGRESS_KEY)), id]));

/** Says nothing until one of these exercises is solved. */
export function SolvedCount({ ids }: { ids: readonly string[] }): ReactNode {
  const count = useSolved().filter((id) => ids.includes(id)).length;
  return count > 0 && <span className="muted">{`${count} of ${ids.length} exercises solved`}</span>;
}

export function ClearProgress(): ReactNode {
  return (
    useStored(PROGRESS_KEY) !== null && (
      <button type="button" className="quiet" onClick={() => writeStored(PROGRESS_KEY, null)}>
        Clear my progress
      </button>
    )
  );
}
