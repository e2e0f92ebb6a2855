// Impulse invariance and the holds: split into partial fractions, sample each, and add them up.
import { rootsOf } from '../../analysis/roots';
import type { Expression } from '../../expression/expression';
import { coefficientsOf, expand } from '../../filter/filter';
import { abs, complex, conjugate, multiply, polar, scale, type Complex } from '../../math/complex';
import type { PoleFractions } from '../../math/partial-fractions';
import { scalePolynomial, timesLinear } from '../../math/polynomial';
import { times } from '../../math/scalar';
import { equal, inline, type Line, type WorkedStep } from './board';
import { differenceStep, sectionsStep } from './closing';
import {
  cancellationWarning,
  digitsLost,
  fractionsOf,
  MAX_DIGITS_LOST,
  modeExpression,
  momentsOf,
  type Mode,
} from './modes';
import type { Problem } from './problem';
import { periodLine } from './rules';
import { complexValue, factored, numbersInDelays, ratioInDelays } from './shapes';
import { dampedWavePairs, exponentialPair, factorial, powerSumNumerator } from './table-pairs';
import { literal, math, raised, sumOf, symbol } from './terms';
import { degreeOf, MAX_EXPANDED_DEGREE } from './written';

/** A method that keeps the response to one input exact at the sample instants. */
export interface Sampling {
  readonly title: string;
  readonly reason: string;
  /** The input is an impulse, integrated this many times. */
  readonly integrations: number;
  readonly input: string;
  /** One over the transform of that input's samples. */
  readonly multiplier: (T: Expression) => Expression;
}

export const IMPULSE: Sampling = {
  title: 'Keep the impulse response',
  reason:
    'The digital impulse response is to be the analog one, sampled. An impulse has the transform 1, so the response to sample is $H(s)$ itself.',
  integrations: 0,
  input: 'impulse',
  multiplier: (T) => T,
};

export const ZERO_ORDER_HOLD: Sampling = {
  title: 'Keep the step response',
  reason:
    'A zero-order hold turns the input into a staircase, which is a sum of steps. So the digital filter is exact if its step response is the analog one, sampled. A step has the transform $1/s$.',
  integrations: 1,
  input: 'step',
  multiplier: () => math`1 - z^-1`,
};

export const TRIANGLE_HOLD: Sampling = {
  title: 'Keep the ramp response',
  reason:
    'A triangle hold joins the samples by straight lines, which makes a sum of ramps. So the digital filter is exact if its ramp response is the analog one, sampled. A ramp has the transform $1/s^2$.',
  integrations: 2,
  input: 'ramp',
  multiplier: (T) => math`(1 - z^-1)^2/(${T}*z^-1)`,
};

const [Gs, gt, Gz] = ['G(s)', 'g(t)', 'G(z)'].map(symbol);

const isSimplePair = ({ pole, residues }: PoleFractions): boolean =>
  pole.im !== 0 && residues.length === 1;

function fractionsInS(fractions: PoleFractions): Expression[] {
  const { pole, residues } = fractions;
  if (isSimplePair(fractions)) {
    const [shifted, [{ re, im }]] = [math`s - ${pole.re}`, residues];
    return [math`(${2 * re}*${shifted} + ${-2 * im}*${pole.im})/(${shifted}^2 + ${pole.im}^2)`];
  }
  const each = (p: Complex, r: Complex, k: number): Expression =>
    math`${complexValue(r)}/${raised(sumOf([math`s`, complexValue(scale(p, -1))]), k + 1)}`;
  return residues.flatMap((r, k) => [
    each(pole, r, k),
    ...(pole.im === 0 ? [] : [each(conjugate(pole), conjugate(r), k)]),
  ]);
}

function pairsFor(all: readonly PoleFractions[], T: Expression): Line[] {
  const powersOf = (atOrigin: boolean): number[] =>
    [
      ...new Set(
        all
          .filter((each) => !isSimplePair(each) && (abs(each.pole) === 0) === atOrigin)
          .flatMap(({ residues }) => residues.flatMap((r, k) => (abs(r) > 0 ? [k] : []))),
      ),
    ].toSorted((a, b) => a - b);
  return [
    ...powersOf(true).map((k) => exponentialPair(k, literal(0), T)),
    ...powersOf(false).map((k) => exponentialPair(k, math`a`, T)),
    ...(all.some(isSimplePair) ? dampedWavePairs(T) : []),
  ];
}

/** The transform of each term of a mode, sampled. A pair is put over its real denominator. */
function fractionsInZ({ pole, weights }: Mode, periodSeconds: number): Expression[] {
  const decay = (samples: number): Complex =>
    polar(Math.exp(pole.re * periodSeconds * samples), pole.im * periodSeconds * samples);
  const q = decay(1);
  return weights.map((weight, k) => {
    let above = powerSumNumerator(k).map((count, i) =>
      scale(multiply(weight, decay(i)), count * periodSeconds ** k),
    );
    for (let round = 0; pole.im !== 0 && round <= k; round++)
      above = timesLinear(above, scale(conjugate(q), -1));
    const [count, below] = pole.im === 0 ? [1, [1, -q.re]] : [2, [1, -2 * q.re, abs(q) ** 2]];
    return math`${numbersInDelays(above.map(({ re }) => count * re))}/${raised(numbersInDelays(below), k + 1)}`;
  });
}

function combineStep(problem: Problem, { input, integrations, multiplier }: Sampling): WorkedStep {
  const { T, filter } = problem;
  const { b, a } = expand(filter.sections);
  const withPeriod = math`${T}*${ratioInDelays({ b: scalePolynomial(b, filter.sampleRateHz), a })}`;
  const [inDelays, inFactors] = [ratioInDelays({ b, a }), factored(math`z`, rootsOf(filter))];
  const expanded = integrations === 0 ? [withPeriod, inDelays] : [inDelays, inFactors];
  const first =
    integrations === 0
      ? `Multiply by ${inline(T)}, so that the gain does not grow with the sample rate. Many books leave that factor out.`
      : `$G(z)$ is the output for a sampled ${input}, so divide it by the transform of that input.`;
  return {
    id: 'combine',
    title: 'Add the fractions',
    reason: `${first} Then bring the terms over one denominator. Each pole is ${inline(math`exp(s*${T})`)} of an analog pole, but the zeros come only from this sum.`,
    lines: [
      equal(
        math`Hz`,
        math`${multiplier(T)}*${Gz}`,
        ...(degreeOf(problem.roots) <= MAX_EXPANDED_DEGREE ? expanded : [inFactors]),
      ),
    ],
  };
}

export function sampledSteps(problem: Problem, sampling: Sampling): WorkedStep[] {
  const { T, filter, digits } = problem;
  const { title, reason, integrations, input } = sampling;
  const roots = {
    ...problem.roots,
    poles: [...times(integrations, () => complex(0)), ...problem.roots.poles],
  };
  const fractions = fractionsOf(roots);
  const modes = fractions.map(({ pole, residues }) => ({
    pole,
    rate: pole,
    weights: residues.map((r, k) => scale(r, 1 / factorial(k))),
  }));
  const lost = digitsLost(modes, momentsOf(modes));
  const isOfUse = lost <= MAX_DIGITS_LOST;
  const inTime = (mode: Mode): Expression =>
    modeExpression(mode, math`t`, math`exp(${mode.pole.re}*t)`, math`${mode.pole.im}*t`);

  const throughTheTable: WorkedStep[] = [
    {
      id: 'pairs',
      title: 'Look up each term',
      reason: `Each row gives a term in $s$, its signal from $t = 0$ on, and the z-transform of that signal’s samples, taken every ${inline(T)} seconds.`,
      lines: pairsFor(fractions, T),
    },
    {
      id: 'time',
      title: `The ${input} response`,
      reason:
        'Take the middle entry for each term. The response is 0 before $t = 0$, and the first sample is its value just after.',
      lines: [equal(gt, sumOf(modes.map(inTime)))],
    },
    {
      id: 'sample',
      title: 'Sample it',
      reason: 'Take the last entry for each term, and put in the sample period.',
      lines: [
        periodLine(problem),
        equal(Gz, sumOf(modes.flatMap((mode) => fractionsInZ(mode, 1 / filter.sampleRateHz)))),
      ],
    },
  ];
  return [
    {
      id: 'hold',
      title,
      reason,
      lines: [equal(Gs, math`Hs/${raised(math`s`, integrations)}`, factored(math`s`, roots))],
    },
    {
      id: 'fractions',
      title: 'Split into partial fractions',
      reason: `Each pole gets a term. To find the number on top, cover up that pole’s factor and put the pole into what is left.${fractions.some(({ residues }) => residues.length > 1) ? ' A repeated pole gets a term for each power, from the derivatives of what is left.' : ''}${fractions.some(isSimplePair) ? ' A conjugate pair stays together, with its square completed.' : ''}`,
      lines: isOfUse ? [equal(Gs, sumOf(fractions.flatMap(fractionsInS)))] : [],
      warning: cancellationWarning(lost, digits),
    },
    ...(isOfUse ? throughTheTable : []),
    combineStep(problem, sampling),
    ...(filter.sections.length > 1 ? [sectionsStep(filter)] : []),
    differenceStep(filter.sections.map(coefficientsOf)),
  ];
}
