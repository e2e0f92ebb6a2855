// H(z) in factors, with each root given as its offset from z = 1. A pole at 1 − 10⁻⁹ then keeps all
// its digits, where the coefficients of a section have none left for it.
import { toHz, toRadPerSample, type Filter, type Section } from '../filter/filter';
import { abs, complex, distance, type Complex } from '../math/complex';
import { quadraticRoots, trimStart } from '../math/polynomial';
import { productOf } from '../math/scalar';
import { memoize } from '../memoize';
import type { Stability, ZerosPolesGain } from './roots';

export interface Pole extends Complex {
  /** The logarithm of the radius: negative inside the unit circle, and exactly 0 on it. */
  readonly growth: number;
}

/** H = gain · Π(z − 1 − zero) / Π(z − 1 − pole). */
export interface Factors extends ZerosPolesGain {
  readonly poles: readonly Pole[];
}

export interface Factored extends Factors {
  /** The same filter as it is stored. */
  readonly filter: Filter;
  /** These two count every pole. The lists leave out a pole and a zero that cancel on the circle. */
  readonly stability: Stability;
  readonly poleRadius: number;
}

export const growthOf = ({ re, im }: Complex): number =>
  Math.log1p(Math.max(-1, re * (2 + re) + im * im)) / 2;

export const turnRad = ({ re, im }: Complex): number => Math.atan2(im, 1 + re);

export const offsetHz = (root: Complex, sampleRateHz: number): number =>
  toHz(Math.abs(turnRad(root)), sampleRateHz);

export const isAtDc = ({ re, im }: Complex): boolean => re === 0 && im === 0;

/** Decimal coefficients such as 1, −1.9, 0.9 mean a root at z = 1, and miss it by round-off. */
function shifted(p0: number, p1: number, p2: number): number[] {
  const roundOff = Number.EPSILON * Math.max(Math.abs(p0), Math.abs(p1), Math.abs(p2));
  const snap = (value: number): number => (Math.abs(value) <= roundOff ? 0 : value);
  return [p0, snap(2 * p0 + p1), snap(p0 + p1 + p2)];
}

export function sectionFactors({ b0, b1, b2, a1, a2 }: Section): Factors {
  const numerator = shifted(b0, b1, b2);
  const poles = quadraticRoots(shifted(1, a1, a2)).map((pole) => {
    const growth = pole.im === 0 ? growthOf(pole) : Math.log(a2) / 2;
    const isOnCircle = Math.abs(growth) <= (pole.re < -1 ? 8 : 1) * Number.EPSILON;
    return { ...pole, growth: isOnCircle ? 0 : growth };
  });
  return { zeros: quadraticRoots(numerator), poles, gain: trimStart(numerator)[0] ?? 0 };
}

/** As a fraction of the distance from z = 1. */
const SAME_ROOT = 1e-10;

export function joinFactors(filter: Filter, parts: readonly Factors[]): Factored {
  const zeros = parts.flatMap((part) => part.zeros);
  const allPoles = parts.flatMap((part) => part.poles);
  const poles = allPoles.filter((pole) => {
    if (pole.growth !== 0) return true;
    const match = zeros.findIndex((zero) => distance(zero, pole) <= SAME_ROOT * abs(pole));
    if (match >= 0) zeros.splice(match, 1);
    return match < 0;
  });
  const growth = Math.max(...allPoles.map((pole) => pole.growth));
  return {
    filter,
    zeros,
    poles,
    gain: productOf(parts.map((part) => part.gain)),
    stability: growth === 0 ? 'marginal' : growth < 0 ? 'stable' : 'unstable',
    poleRadius: Math.exp(growth),
  };
}

/** From the coefficients alone. A design knows its roots better: see `designedOf`. */
export const factoredOf = memoize((filter: Filter): Factored =>
  joinFactors(filter, filter.sections.map(sectionFactors)),
);

/** The gain at DC, with its sign. It is infinite for an integrator. */
export function dcGainOf({ zeros, poles, gain }: Factors): number {
  const sign = productOf([...zeros, ...poles].map(({ re, im }) => (im === 0 && re > 0 ? -1 : 1)));
  return gain && sign * Math.sign(gain) * 10 ** (factorsDb({ zeros, poles, gain }, 0, 1) / 20);
}

/** The logarithm of the product of the squared distances, which as a product could underflow. */
export function logDistances(roots: readonly Complex[], { re, im }: Complex): number {
  let log = 0;
  let product = 1;
  for (const root of roots) {
    product *= (re - root.re) ** 2 + (im - root.im) ** 2;
    if (product < 1e-150 || product > 1e150) {
      log += Math.log10(product);
      product = 1;
    }
  }
  return log + Math.log10(product);
}

export function factorsDb(
  { zeros, poles, gain }: ZerosPolesGain,
  hz: number,
  sampleRateHz: number,
): number {
  if (gain === 0) return -Infinity;
  const rad = toRadPerSample(hz, sampleRateHz);
  const point = complex(-2 * Math.sin(rad / 2) ** 2, 2 * hz === sampleRateHz ? 0 : Math.sin(rad));
  return (
    20 * Math.log10(Math.abs(gain)) + 10 * (logDistances(zeros, point) - logDistances(poles, point))
  );
}

/** The poles on the unit circle that no zero cancels. The gain is infinite at each. */
export const undampedPoles = ({ poles, gain }: Factors): Pole[] =>
  gain === 0 ? [] : poles.filter((pole) => pole.growth === 0);

/** How many times the filter integrates. It is 0 if any other pole keeps it from being stable. */
export function integratorCount(factored: Factored): number {
  const undamped = undampedPoles(factored);
  return factored.stability === 'marginal' && undamped.every(isAtDc) ? undamped.length : 0;
}
