// The named values of a typed H(s), as sliders see them.
import { roundToDigits } from '../math/scalar';
import { symbolsIn, type Expression } from './expression';
import type { Definition, Formula } from './formula';
import { readFormula } from './read-formula';

/** Whether the name sets a power of s, and so must be a whole number. */
export function setsDegree(node: Expression, name: string): boolean {
  if (node.kind !== 'binary') return 'inner' in node && setsDegree(node.inner, name);
  const { operator, left, right } = node;
  if (operator === '^' && symbolsIn(left).includes('s') && symbolsIn(right).includes(name))
    return true;
  return setsDegree(left, name) || setsDegree(right, name);
}

const PREFIXES = ['p', 'n', 'u', 'm', '', 'k', 'M', 'G'];

/** With a prefix, as in 4.7k, if the reader wrote this value with one or gave it a unit. */
export function writeValue(
  { text, definitions = [] }: Formula,
  { span, unit }: Definition,
  value: number,
): string {
  const thousands = Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-12);
  const prefix = PREFIXES[thousands + 4];
  const wantsPrefix = /^[\d.,]+\s*[pnuµμmkKMG]$/.test(text.slice(...span)) || /^[^Hrs]/.test(unit);
  // A name such as k would turn the prefix into a factor.
  return wantsPrefix && prefix && !definitions.some(({ name }) => name === prefix)
    ? `${roundToDigits(value / 1000 ** thousands, 15)}${prefix}`
    : String(value);
}

/** Rewrites one definition in the text. The tree stays the very same, so nothing is typeset again. */
export function withValue(formula: Formula, name: string, value: number): Formula {
  const definition = formula.definitions?.find((candidate) => candidate.name === name);
  if (!definition) return formula;
  const { text, tree } = formula;
  const [start, end] = definition.span;
  const rewritten = text.slice(0, start) + writeValue(formula, definition, value) + text.slice(end);
  return { ...readFormula(rewritten), tree };
}
