import type { ZerosPolesGain } from '../../analysis/roots';
import { abs, complex, scale } from '../../math/complex';
import { evaluatePolynomial } from '../../math/polynomial';
import { polynomialRoots } from '../../math/polynomial-roots';
import { bisect } from '../../math/search';
import { withDcGain, type FamilyRow } from './family';

/** The denominator whose delay is 1 at DC, and stays so as far as it can: s² + 3s + 3 at order 2. */
export function besselPolynomial(order: number): number[] {
  const coefficients = [1];
  for (let k = 1; k <= order; k++)
    coefficients.push((coefficients[k - 1] * (order + k) * (order - k + 1)) / (2 * k));
  return coefficients;
}

/** No formula gives the poles or the 3 dB point. Both are found numerically. */
function besselPrototype(order: number): ZerosPolesGain {
  const polynomial = besselPolynomial(order);
  const isPassed = (omega: number): boolean =>
    abs(evaluatePolynomial(polynomial, complex(0, omega))) < Math.SQRT2 * polynomial[order];
  const edge = bisect(isPassed, [0, 2 * order]);
  const poles = polynomialRoots(polynomial).map((pole) => scale(pole, 1 / edge));
  return withDcGain([], poles, 1);
}

const prototypes: ZerosPolesGain[] = [];

/** The flattest delay, so that a pulse keeps its shape. The price is a gentle edge. */
export const bessel: FamilyRow = {
  label: 'Bessel',
  orderRange: [1, 16],
  levels: [],
  prototype: ({ order }) => (prototypes[order] ??= besselPrototype(order)),
};
