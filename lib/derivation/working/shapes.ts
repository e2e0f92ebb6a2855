// The shapes that numbers take on the board: complex numbers, angles, polynomials and factors.
import type { Expression } from '../../expression/expression';
import type { Coefficients } from '../../filter/filter';
import { abs, complex, type Complex } from '../../math/complex';
import type { Polynomial } from '../../math/polynomial';
import { multipleRoots, type MultipleRoot } from '../../math/repeated-roots';
import { roundToDigits } from '../../math/scalar';
import { toFraction } from '../decimal';
import { math, over, PLUS_MINUS, productOf, raised, sumOf, value } from './terms';

/** What is this small beside its neighbours is round-off, and is written as 0. */
const NOISE = 1e-14;

export function withoutNoise(p: Polynomial): number[] {
  const largest = Math.max(...p.map(Math.abs));
  return p.map((each) => (Math.abs(each) <= NOISE * largest ? 0 : each));
}

/** A root or a residue has been through more arithmetic than a coefficient, and may be 2 + 1e-13. */
export function tidied({ re, im }: Complex): Complex {
  const noise = 1e-12 * Math.hypot(re, im);
  const tidy = (part: number): number => {
    const [above, below] = toFraction(Math.abs(part), 1e-12) ?? [NaN, 1];
    const candidates = [0, roundToDigits(part, 5), (Math.sign(part) * above) / below];
    return candidates.find((exact) => Math.abs(part - exact) <= noise) ?? part;
  };
  return complex(tidy(re), tidy(im));
}

export const complexValue = ({ re, im }: Complex): Expression => math`${re} + ${im}*j`;

/** A root and its conjugate at once. */
export const pairValue = ({ re, im }: Complex): Expression => math`${re} + ${PLUS_MINUS}*${im}*j`;

/** An angle times a factor, in π if it is a simple part of a turn. */
export function angleTimes(angleRad: number, factor: Expression): Expression {
  const [above, below] = toFraction(tidied(complex(angleRad / Math.PI)).re) ?? [NaN, Infinity];
  return below <= 64 ? math`(${above}*pi*${factor})/${below}` : math`${angleRad}*${factor}`;
}

/** From the highest power down. */
export const polynomialIn = (x: Expression, coefficients: readonly Expression[]): Expression =>
  sumOf(coefficients.map((c, k) => productOf([c, raised(x, coefficients.length - 1 - k)])));

export const delay = (samples: number): Expression => raised(math`z`, -samples);

export const inDelays = (coefficients: readonly Expression[]): Expression =>
  sumOf(coefficients.map((c, k) => productOf([c, delay(k)])));

export const numbersInDelays = (p: Polynomial): Expression => inDelays(withoutNoise(p).map(value));

export const ratioInDelays = ({ b, a }: Coefficients): Expression =>
  over(numbersInDelays(b), numbersInDelays(a));

/** Each real root, and the upper one of each pair. */
export const distinctRoots = (roots: readonly Complex[]): MultipleRoot[] =>
  multipleRoots(roots)
    .map(({ root, count }) => ({ root: tidied(root), count }))
    .filter(({ root }) => root.im >= 0);

/** Π(x − root), with each pair multiplied out so that every number is real. */
export function realFactors(x: Expression, roots: readonly MultipleRoot[]): Expression {
  const originFirst = roots.toSorted((a, b) => Math.sign(abs(a.root)) - Math.sign(abs(b.root)));
  return productOf(
    originFirst.map(({ root, count }) => {
      const factor = root.im === 0 ? [1, -root.re] : [1, -2 * root.re, abs(root) ** 2];
      return raised(polynomialIn(x, factor.map(value)), count);
    }),
  );
}

export interface Roots {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly gain: number;
}

export function factored(x: Expression, { zeros, poles, gain }: Roots): Expression {
  const [above, below] = [zeros, poles].map((roots) => realFactors(x, distinctRoots(roots)));
  return zeros.length === 0 ? math`${gain}/${below}` : math`${gain}*(${above}/${below})`;
}
