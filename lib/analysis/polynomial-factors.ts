// The factors of b and a as they were typed. Eigenvalues scatter around a repeated root, so the roots
// at DC and at Nyquist, which decide whether a gain is zero or infinite, are divided out first.
import { normalise, type Coefficients } from '../filter/filter';
import { complex, ONE, subtract, type Complex } from '../math/complex';
import { padEnd, trimEnd, trimStart, type Polynomial } from '../math/polynomial';
import { polynomialRoots } from '../math/polynomial-roots';
import { sum, times } from '../math/scalar';
import { growthOf, sectionFactors, type Factors } from './factored';
import { undampedPlace } from './undamped';

/** A remainder below this fraction of the coefficients' sizes is round-off. */
const ROUND_OFF = 4 * Number.EPSILON;
/** A remainder between the two means a crowd of roots near the point, and not roots on it. */
const CLEARLY_NOT_ZERO = 1e-9;

/** Divides by z − `point` as often as that leaves nothing over. */
function divideOut(p: Polynomial, point: 1 | -1): { rest: Polynomial; count: number } {
  let rest = p;
  // The same division of the sizes bounds the round-off in each remainder.
  let sizes = p.map(Math.abs);
  for (let count = 0; rest.length > 0; count++) {
    let [carry, total] = [0, 0];
    const quotient = rest.map((value) => (carry = carry * point + value));
    const remainder = Math.abs(carry);
    if (remainder > CLEARLY_NOT_ZERO * sum(rest.map(Math.abs))) return { rest, count };
    if (remainder > ROUND_OFF * sum(sizes)) break;
    rest = quotient.slice(0, -1);
    sizes = sizes.map((size) => (total += size)).slice(0, -1);
  }
  return { rest: p, count: 0 };
}

function offsetsOf(p: Polynomial): Complex[] {
  const atDc = divideOut(trimStart(p), 1);
  const atNyquist = divideOut(atDc.rest, -1);
  return [
    ...times(atDc.count, () => complex(0)),
    ...times(atNyquist.count, () => complex(-2)),
    ...polynomialRoots(atNyquist.rest).map((root) => subtract(root, ONE)),
  ];
}

export function polynomialFactors({ b, a }: Coefficients): Factors {
  const length = Math.max(trimEnd(b).length, trimEnd(a).length);
  if (length <= 3) return sectionFactors(normalise({ b, a }));
  const [zeros, poles] = [b, a].map((p) => offsetsOf(padEnd(trimEnd(p), length)));
  return {
    zeros,
    poles: poles.map((pole) => {
      const onCircle = undampedPlace(pole, poles, growthOf);
      return onCircle ? { ...onCircle, growth: 0 } : { ...pole, growth: growthOf(pole) };
    }),
    gain: (trimStart(b)[0] ?? 0) / a[0],
  };
}
