import type { Expression } from './expression';

/** An H(s) that a reader typed: their text, and how it was understood. */
export interface Formula {
  readonly text: string;
  readonly tree: Expression;
}

export type FormulaReader = (text: string) => Formula;

/** mathjs is large, so it is fetched only when there is a formula to read. Nothing if that fails. */
export const loadFormulaReader = (): Promise<FormulaReader | undefined> =>
  import('./read-formula').then(
    ({ readFormula }) => readFormula,
    () => undefined,
  );
