// A signal as a sum of modes, one for each real pole and one for each conjugate pair.
import type { Expression } from '../../expression/expression';
import { abs, complex, multiply, polar, type Complex } from '../../math/complex';
import { partialFractions, type PoleFractions } from '../../math/partial-fractions';
import { logSteps, sum } from '../../math/scalar';
import { formatCount } from '../../text/format';
import { tidied, type Roots } from './shapes';
import { math, productOf, raised, sumOf, value } from './terms';

/** (weights[0] + weights[1]·x + …) · e^(rate·x), plus its conjugate if it is one of a pair. */
export interface Mode {
  readonly pole: Complex;
  readonly rate: Complex;
  readonly weights: readonly Complex[];
}

/** Of each real pole and of the upper one of each pair. A pole that a zero cancels has none. */
export const fractionsOf = ({ zeros, poles, gain }: Roots): PoleFractions[] =>
  partialFractions(zeros, poles, gain)
    .map(({ pole, residues }) => {
      const noise = 1e-12 * Math.max(...residues.map((r, k) => abs(r) / (abs(pole) || 1) ** k));
      const isNoise = (r: Complex, k: number): boolean =>
        abs(pole) > 0 && abs(r) / abs(pole) ** k < noise;
      return {
        pole: tidied(pole),
        residues: residues.map((r, k) => (isNoise(r, k) ? complex(0) : tidied(r))),
      };
    })
    .filter(({ pole, residues }) => pole.im >= 0 && residues.some((r) => abs(r) !== 0));

/** A pair is written with a cosine and a sine, so that every number is real. */
export function modeExpression(
  { pole, weights }: Mode,
  x: Expression,
  envelope: Expression,
  phase: Expression,
): Expression {
  const polynomial = (part: (weight: Complex) => number): Expression =>
    sumOf(weights.map((weight, k) => productOf([value(part(weight)), raised(x, k)])));
  if (pole.im === 0) return productOf([polynomial(({ re }) => re), envelope]);
  const [cosine, sine] = [polynomial(({ re }) => 2 * re), polynomial(({ im }) => -2 * im)];
  const waves = math`${cosine}*cos(${phase}) + ${sine}*sin(${phase})`;
  const hasBoth = [cosine, sine].every((part) => part.kind !== 'number' || part.value !== 0);
  return hasBoth
    ? math`${envelope}*${waves}`
    : math`${cosine}*${envelope}*cos(${phase}) + ${sine}*${envelope}*sin(${phase})`;
}

const termsAt = ({ pole, rate, weights }: Mode, x: number): number[] =>
  weights.map(
    (weight, k) =>
      (pole.im === 0 ? 1 : 2) *
      x ** k *
      multiply(weight, polar(Math.exp(rate.re * x), rate.im * x)).re,
  );

/** Moments from the start until the slowest mode has died away, or the fastest has grown large. */
export function momentsOf(modes: readonly Mode[]): number[] {
  const sizes = modes.map(({ rate }) => abs(rate)).filter((size) => size > 0);
  if (sizes.length === 0) return [0, 1];
  const decays = modes.map(({ rate }) => Math.max(-rate.re, 1e-6 * abs(rate))).filter(Boolean);
  const growth = Math.max(...modes.map(({ rate }) => rate.re));
  const last = (2 + modes.length) / Math.max(growth, Math.min(...decays));
  return [0, ...logSteps([0.1 / Math.max(...sizes), last], 40)];
}

/** How many digits cancel when the terms are added up. `pulses` are further terms, at 0, 1, … */
export function digitsLost(
  modes: readonly Mode[],
  moments: readonly number[],
  pulses: readonly number[] = [],
): number {
  const rows = moments.map((x) => [pulses[x] ?? 0, ...modes.flatMap((mode) => termsAt(mode, x))]);
  const largestTerm = Math.max(...rows.flat().map(Math.abs));
  return largestTerm === 0
    ? 0
    : Math.log10(largestTerm / Math.max(...rows.map((row) => Math.abs(sum(row)))));
}

/** With more lost than this, even the most digits that can be shown say nothing. */
export const MAX_DIGITS_LOST = 9;

export function cancellationWarning(lost: number, digits: number): string | undefined {
  if (!(lost <= MAX_DIGITS_LOST))
    return 'Partial fractions are useless for this filter. Its poles lie so close together that the terms would be over a billion times larger than their sum.';
  const count = Math.floor(lost);
  if (count < 2 || count < digits - 4) return undefined;
  const verdict =
    count >= digits - 1 ? 'As printed, this form is useless' : 'Use this form with care';
  return `${verdict}. Poles that lie close together give large terms that nearly cancel, and adding them up loses ${formatCount(count, 'digit')} of the ${digits} shown. Choose more digits, or use the difference equation.`;
}
