// A response as a sum of decaying exponentials, which gives any sample without those before it.
import {
  abs,
  add,
  angleRad,
  complex,
  conjugate,
  divide,
  multiply,
  polar,
  subtract,
  type Complex,
} from '../math/complex';
import { sum } from '../math/scalar';
import { turnRad, type Factors, type Pole } from './factored';
import { partedPoles } from './part-poles';

/** At sample n it adds size · e^(growth·n) · cos(turnRad·n + phaseRad). */
export interface Mode {
  readonly size: number;
  readonly growth: number;
  readonly turnRad: number;
  readonly phaseRad: number;
}

/** A pole nearer to the origin than this leaves nothing after the first few samples. */
const FLEETING_GROWTH = -2;

/** The real part of the signal whose transform is z times `factors`, but for its fleeting modes. */
export function modesOf({ zeros, poles, gain }: Factors): Mode[] {
  const isLasting = (pole: Pole): boolean => pole.growth > FLEETING_GROWTH;
  const lasting = partedPoles(poles.filter(isLasting));
  const all = [...lasting, ...poles.filter((pole) => !isLasting(pole))];
  const terms: { growth: number; turnRad: number; residue: Complex }[] = [];
  for (const pole of lasting) {
    let residue = complex(gain);
    // Zeros and poles take turns, which keeps the product in range.
    all.forEach((other, index) => {
      if (index < zeros.length) residue = multiply(residue, subtract(pole, zeros[index]));
      if (other !== pole) residue = divide(residue, subtract(pole, other));
    });
    // A pole and its conjugate make one cosine.
    const turn = turnRad(pole);
    const mirror = terms.find((term) => term.growth === pole.growth && term.turnRad === -turn);
    if (mirror) mirror.residue = add(mirror.residue, conjugate(residue));
    else terms.push({ growth: pole.growth, turnRad: turn, residue });
  }
  return terms.map(({ residue, ...pace }) => ({
    ...pace,
    size: abs(residue),
    phaseRad: angleRad(residue),
  }));
}

export const sizeAt = ({ size, growth }: Mode, n: number): number => size * Math.exp(growth * n);

/** No sample from `n` on is larger than this. */
export const envelopeAt = (modes: readonly Mode[], n: number): number =>
  sum(modes.map((mode) => sizeAt(mode, n)));

export const sampleAt = (modes: readonly Mode[], n: number): number =>
  sum(modes.map((mode) => sizeAt(mode, n) * Math.cos(mode.turnRad * n + mode.phaseRad)));

/** `count` samples, `stride` apart. Each mode turns by one multiplication for each. */
export function samplesFrom(
  modes: readonly Mode[],
  first: number,
  stride: number,
  count: number,
): Float64Array {
  const samples = new Float64Array(count);
  for (const mode of modes) {
    const step = polar(Math.exp(mode.growth * stride), mode.turnRad * stride);
    let { re, im } = polar(sizeAt(mode, first), mode.turnRad * first + mode.phaseRad);
    for (let index = 0; index < count; index++) {
      samples[index] += re;
      const next = re * step.re - im * step.im;
      im = re * step.im + im * step.re;
      re = next;
    }
  }
  return samples;
}
