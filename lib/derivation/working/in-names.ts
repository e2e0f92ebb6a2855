// H(s) as two polynomials, whose coefficients are numbers or hold the reader's names.
import { evaluateReal, symbolsIn, type Expression } from '../../expression/expression';
import {
  coefficientsOfName,
  exponentOf,
  factorsOfRatio,
  multiplySums,
  nameTerm,
  numberTerm,
  raiseTerm,
  symbolicRatio,
  type Sum,
  type Term,
} from '../../expression/symbolic';
import { times } from '../../math/scalar';
import type { Written } from './problem';
import { polynomialIn } from './shapes';
import { math, over, productOf, raised, replaced, sumOf, value } from './terms';

/** The coefficients above and below the line, from the highest power of s down. Both are as long. */
export type Polynomials = readonly [above: readonly Sum[], below: readonly Sum[]];

function termExpression({ coefficient, powers }: Term): Expression {
  const side = (sign: number): Expression[] =>
    powers
      .filter(({ exponent }) => exponent * sign > 0)
      .map(({ base, exponent }) => raised(base, exponent * sign));
  return over(productOf([value(coefficient), ...side(1)]), productOf(side(-1)));
}

/** A positive term comes first if there is one, as in 1 − 20T. */
export function sumExpression(sum: Sum): Expression {
  const lead = sum.find(({ coefficient }) => coefficient > 0);
  return sumOf(
    [...(lead ? [lead] : []), ...sum.filter((term) => term !== lead)].map(termExpression),
  );
}

/** Divides sums by the powers of names that they share, which also clears any name below a line. */
function withoutSharedNames(sums: readonly Sum[]): Sum[] {
  const terms = sums.flat();
  const bases = new Map(terms.flatMap(({ powers }) => powers.map(({ key, base }) => [key, base])));
  const divisors = [...bases].map(([key, base]) => [
    raiseTerm(nameTerm(base), -Math.min(...terms.map((term) => exponentOf(term, key)))),
  ]);
  return sums.map((sum) => multiplySums(sum, ...divisors));
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** A quotient in its lowest terms, as far as single terms go. */
export function quotient(above: Sum, below: Sum): Expression {
  if (above.length === 0) return value(0);
  if (below.length === 1) return sumExpression(multiplySums(above, [raiseTerm(below[0], -1)]));
  const sizes = [...above, ...below].map(({ coefficient }) => Math.abs(coefficient));
  const divisor = sizes.every(Number.isSafeInteger) ? sizes.reduce(commonDivisor) : 1;
  const [top, bottom] = withoutSharedNames([above, below]).map((sum) =>
    sumExpression(sum.map((term) => ({ ...term, coefficient: term.coefficient / divisor }))),
  );
  return over(top, bottom);
}

export const numberSum = (number: number): Sum => (number === 0 ? [] : [numberTerm(number)]);

export function polynomialsOf(
  { tree, values, isScaled }: Written,
  keepsNames: boolean,
): Polynomials {
  const withNumbers = replaced(tree, (node) =>
    symbolsIn(node).includes('s')
      ? undefined
      : { kind: 'number', value: evaluateReal(node, values) },
  );
  const [above, below] = factorsOfRatio(symbolicRatio(keepsNames ? tree : withNumbers, values)).map(
    (factors) => coefficientsOfName(multiplySums(...factors), 's'),
  );
  const length = Math.max(above.length, below.length);
  const padded = (p: readonly Sum[]): Sum[] => [...times(length - p.length, () => []), ...p];
  const divisor = isScaled && !keepsNames ? raiseTerm(below[0][0], -1) : numberTerm(1);
  const all = withoutSharedNames(
    [...padded(above), ...padded(below)].map((sum) => multiplySums(sum, [divisor])),
  );
  return [all.slice(0, length), all.slice(length)];
}

export function ratioIn(polynomials: Polynomials, x = math`s`): Expression {
  const [above, below] = polynomials.map((p) => polynomialIn(x, p.map(sumExpression)));
  return over(above, below);
}
