import { loadFormulaReader } from '@/lib/expression/formula';
import { hasFormula, patchState } from '@/lib/link/link';
import { useActions } from './hooks';

/** Applies a link, whole or in part, without leaving the page. */
export function useFollowLink(): (query: string) => Promise<boolean> {
  const { edit } = useActions();
  return async (query) => {
    const readFormula = hasFormula(query) ? await loadFormulaReader() : undefined;
    return edit((link) => patchState(link, query, readFormula));
  };
}
