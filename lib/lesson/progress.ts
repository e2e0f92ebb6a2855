/** The version is in the key, so that an older copy of the notebook never rewrites a newer record. */
export const PROGRESS_KEY = 'biquad-notebook.progress.v1';

/** The ids of the solved exercises. Whatever is damaged counts as not solved. */
export function readProgress(stored: string | null): string[] {
  try {
    const { solved }: { solved?: unknown } = JSON.parse(stored ?? '{}');
    return Array.isArray(solved) ? solved.filter((id) => typeof id === 'string') : [];
  } catch {
    return [];
  }
}

export const writeProgress = (solved: readonly string[]): string =>
  JSON.stringify({ solved: [...new Set(solved)] });
