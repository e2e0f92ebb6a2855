import type { Range } from '../math/scalar';
import { evaluateReal, symbolsIn, type Expression } from './expression';

/** A named value, as in `R=10k`. */
export interface Definition {
  readonly name: string;
  readonly tree: Expression;
  /** Where the value stands in the text, so that a slider can rewrite it. */
  readonly span: Range;
  /** What follows the value there, as in `10kΩ`. It changes nothing. */
  readonly unit: string;
}

/** An H(s) that a reader typed: their text, and how it was understood. */
export interface Formula {
  readonly text: string;
  readonly tree: Expression;
  /** The values that `tree` needs, each after those that it is made from. */
  readonly definitions?: readonly Definition[];
}

export type FormulaReader = (text: string) => Formula;

export type Values = Readonly<Record<string, number>>;

/** The value of every name. A definition of Q or A takes the place of the one in `given`. */
export const valuesOf = (
  { definitions = [] }: Pick<Formula, 'definitions'>,
  given: Values,
): Values =>
  definitions.reduce(
    (values, { name, tree }) => ({ ...values, [name]: evaluateReal(tree, values) }),
    given,
  );

/** The definitions that are made from no other name, in the order of the text. */
export const freeDefinitions = ({ definitions = [] }: Formula): Definition[] =>
  definitions
    .filter(({ tree }) => symbolsIn(tree).every((name) => name === 'pi'))
    .sort((a, b) => a.span[0] - b.span[0]);

/** Whether the formula takes this name from the stage's own slider. */
export function usesSlider({ tree, definitions = [] }: Formula, name: 'Q' | 'A'): boolean {
  const trees = [tree, ...definitions.map((definition) => definition.tree)];
  return (
    trees.flatMap(symbolsIn).includes(name) &&
    !definitions.some((definition) => definition.name === name)
  );
}

/** Most pages need no formula, so its reader is fetched on demand. Nothing if that fails. */
export const loadFormulaReader = (): Promise<FormulaReader | undefined> =>
  import('./read-formula').then(
    ({ readFormula }) => readFormula,
    () => undefined,
  );
