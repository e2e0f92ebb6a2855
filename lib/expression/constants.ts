// The names that every expression may use: π, e, the functions, and prefixes such as k.
import { InputError, quote } from '../input-error';
import { FUNCTIONS, type Expression, type FunctionName } from './expression';
import type { Meaning, Vocabulary } from './tokens';

export const PREFIXES: Readonly<Record<string, number | undefined>> = {
  p: -12,
  n: -9,
  u: -6,
  µ: -6,
  μ: -6,
  m: -3,
  k: 3,
  K: 3,
  M: 6,
  G: 9,
  T: 12,
};

const EULER: Expression = { kind: 'call', name: 'exp', inner: { kind: 'number', value: 1 } };

/** What the whole of `letters` means, if it is a constant or a function. */
export function builtIn(letters: string): Meaning | undefined {
  const { length } = letters;
  if (letters === 'e') return { length, node: EULER };
  const name = letters
    .toLowerCase()
    .replace(/[\\_{}]/g, '')
    .replace(/^arc/, 'a')
    .replace(/^log$/, 'ln');
  if (name === 'pi' || name === 'π') return { length, node: { kind: 'symbol', name: 'pi' } };
  return Object.hasOwn(FUNCTIONS, name) ? { length, call: name as FunctionName } : undefined;
}

/** For text that must come to a number. */
export const constantsOnly: Vocabulary = ({ letters, after }) => {
  const powerOfTen = letters.length === 1 ? PREFIXES[letters] : undefined;
  if (after && powerOfTen) return { length: 1, powerOfTen };
  const meaning = builtIn(letters) ?? builtIn(/^(pi|π|sqrt)?/i.exec(letters)?.[0] ?? '');
  if (!meaning) throw new InputError(`${quote(letters)} is an unknown name.`);
  return meaning;
};
