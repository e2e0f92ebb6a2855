// The rules that send s to z, as each is written on the board.
import type { Expression } from '../../expression/expression';
import { nameTerm, numberTerm, type Term } from '../../expression/symbolic';
import { complex, type Complex } from '../../math/complex';
import { equal, inline, type Line } from './board';
import type { Problem } from './problem';
import { math } from './terms';

/** A rule that moves each root on its own. */
export interface RootRule {
  /** The lines that give its constant, T or K. */
  readonly setting: readonly Line[];
  readonly toZ: (s: Expression) => Expression;
  /** Where a root at infinity lands, unless it stays there. */
  readonly fromInfinity?: Complex;
  /** Near s = 0, z − 1 is s times this. */
  readonly slope: Expression;
}

/** s = (above/below) · (1 − z⁻¹)/(divisor[0] + divisor[1]·z⁻¹) */
export interface Substitution extends RootRule {
  readonly reason: string;
  readonly written: Expression;
  /** The part of it that holds z. */
  readonly ratio: Expression;
  readonly above: Term;
  readonly below: Term;
  readonly divisor: readonly [number, number];
  /** Which first-order filters it leaves stable. A prewarped rule has no T of its own. */
  readonly stableWhen?: 'analog is' | 'period is short' | 'analog is, or period is long';
}

export const periodLine = ({ T, filter }: Problem): Line =>
  equal(T, math`1/fs`, 1 / filter.sampleRateHz);

export const prewarped = ({ K, prewarping }: Problem): Substitution => ({
  reason: `The bilinear transform trades $s$ for a ratio in $z$, times a constant. This ${inline(K)} prewarps: at $f_0$ the digital filter does exactly what the analog one does.`,
  setting: prewarping.lines,
  written: math`${K}*((1 - z^-1)/(1 + z^-1))`,
  above: nameTerm(K),
  below: numberTerm(1),
  ratio: math`(1 - z^-1)/(1 + z^-1)`,
  divisor: [1, 1],
  toZ: (s) => math`(${K} + ${s})/(${K} - ${s})`,
  fromInfinity: complex(-1),
  slope: math`2/${K}`,
});

function inPeriod(
  problem: Problem,
  factor: number,
): Pick<Substitution, 'setting' | 'above' | 'below' | 'slope'> {
  const { T } = problem;
  return {
    setting: [periodLine(problem)],
    above: numberTerm(factor),
    below: nameTerm(T),
    slope: T,
  };
}

export const trapezoidal = (problem: Problem, { T } = problem): Substitution => ({
  ...inPeriod(problem, 2),
  reason: `The bilinear transform, or Tustin’s rule, integrates by trapezoids whose width is the sample period ${inline(T)}. Nothing is prewarped.`,
  written: math`2/${T}*((1 - z^-1)/(1 + z^-1))`,
  ratio: math`(1 - z^-1)/(1 + z^-1)`,
  divisor: [1, 1],
  toZ: (s) => math`(2 + ${s}*${T})/(2 - ${s}*${T})`,
  fromInfinity: complex(-1),
  stableWhen: 'analog is',
});

export const forwardEuler = (problem: Problem, { T } = problem): Substitution => ({
  ...inPeriod(problem, 1),
  reason: `Forward Euler takes a derivative to be the next sample minus this one, over the sample period ${inline(T)}.`,
  written: math`(z - 1)/${T}`,
  ratio: math`z - 1`,
  divisor: [0, 1],
  toZ: (s) => math`1 + ${s}*${T}`,
  stableWhen: 'period is short',
});

export const backwardEuler = (problem: Problem, { T } = problem): Substitution => ({
  ...inPeriod(problem, 1),
  reason: `Backward Euler takes a derivative to be this sample minus the last one, over the sample period ${inline(T)}.`,
  written: math`(1 - z^-1)/${T}`,
  ratio: math`1 - z^-1`,
  divisor: [1, 0],
  toZ: (s) => math`1/(1 - ${s}*${T})`,
  fromInfinity: complex(0),
  stableWhen: 'analog is, or period is long',
});

export const exponential = (problem: Problem, { T } = problem): RootRule => ({
  setting: [periodLine(problem)],
  toZ: (s) => math`exp(${s}*${T})`,
  fromInfinity: complex(-1),
  slope: T,
});

/** The value of every letter that a line may keep. */
export const valuesOf = ({ written, filter, prewarping }: Problem): Record<string, number> => ({
  ...written?.values,
  T: 1 / filter.sampleRateHz,
  K: prewarping.K,
});
