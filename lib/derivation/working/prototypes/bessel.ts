// Bessel's prototype. Its polynomial is exact, and all that follows from it is numerical.
import { besselPolynomial } from '../../../design/families/bessel';
import { FAMILIES } from '../../../design/families/families';
import type { Shape } from '../../../design/families/family';
import { equal, type WorkedStep } from '../board';
import { quantity, stated } from '../quantity';
import { polynomialIn } from '../shapes';
import { math, symbol, value } from '../terms';
import { numericalRootsStep, PROTOTYPE } from './roots';

export function besselSteps(shape: Shape): WorkedStep[] {
  const { order } = shape;
  const roots = FAMILIES.bessel.prototype(shape);
  const coefficients = besselPolynomial(order);
  const polynomial = symbol('θ(q)');
  // Each pole has been divided by it.
  const corner = quantity('λ_c', (coefficients[order] / roots.gain) ** (1 / order));
  return [
    {
      id: 'polynomial',
      title: 'The Bessel polynomial',
      reason:
        'The flattest delay comes from the reverse Bessel polynomial $\\theta$, in which $q^k$ has the coefficient ${(2N - k)!}/{(2^{N-k}\\,k!\\,(N - k)!)}$. That filter is 3 dB down at a frequency $\\lambda_c$, which is found numerically. Scale it to get a low-pass prototype, in a variable $u$, with its corner at 1.',
      lines: [
        equal(polynomial, polynomialIn(math`q`, coefficients.map(value))),
        stated(corner),
        equal(math`q`, math`${corner}*u`),
        equal(PROTOTYPE, math`${coefficients[order]}/${polynomial}`),
      ],
    },
    numericalRootsStep(
      roots,
      'The poles lie on no circle or ellipse. They are the roots of the polynomial, which are found numerically and divided by $\\lambda_c$.',
    ),
  ];
}
