// How every working ends: the sections that the notebook runs, and their difference equations.
import type { Expression } from '../../expression/expression';
import { coefficientsOf, type Coefficients, type Filter } from '../../filter/filter';
import { scalePolynomial, trimStart } from '../../math/polynomial';
import { equal, result, type Line, type WorkedStep } from './board';
import { inDelays, numbersInDelays, ratioInDelays, withoutNoise } from './shapes';
import { literal, math, negated, productOf, sumOf, symbol, value } from './terms';

/** With its gain in front, so that a numerator such as 1 + 2z⁻¹ + z⁻² can be recognised. */
export function withGainInFront({ b, a }: Coefficients): Expression {
  const top = trimStart(withoutNoise(b));
  if (top.filter(Boolean).length < 2) return ratioInDelays({ b, a });
  const [gain] = top;
  return math`${gain}*(${numbersInDelays(scalePolynomial(b, 1 / gain))}/${numbersInDelays(a)})`;
}

export function sectionsStep({ sections }: Filter): WorkedStep {
  const ratios = sections.map(coefficientsOf).map(withGainInFront);
  if (sections.length === 1) {
    return {
      id: 'pair',
      title: 'Multiply out',
      reason:
        'Multiply the factors together, and write the result in powers of $z^{-1}$. It is one section.',
      lines: [equal(math`Hz`, ratios[0])],
    };
  }
  const names = sections.map((_section, index) => symbol(`H_${index + 1}(z)`));
  return {
    id: 'pair',
    title: 'Pair the roots into sections',
    reason:
      'A pole times its conjugate, or two real poles, give the real denominator of one biquad, and the nearest zeros give its numerator. The gain is shared out among the sections. This form suffers less from rounding than one long ratio, so the notebook runs it.',
    lines: [equal(math`Hz`, productOf(names)), ...names.map((name, k) => equal(name, ratios[k]))],
  };
}

interface Taps {
  readonly b: readonly Expression[];
  readonly a: readonly Expression[];
}

const tapsOf = ({ b, a }: Coefficients): Taps => ({
  b: withoutNoise(b).map(value),
  a: withoutNoise(a).map(value),
});

export const sample = (signal: string, delay: number): Expression =>
  symbol(`${signal}[n${delay ? `-${delay}` : ''}]`);

const recurrence = ({ b, a }: Taps, input: string, output: string): Expression =>
  sumOf([
    ...b.map((tap, k) => productOf([tap, sample(input, k)])),
    ...a.map((tap, k) => negated(productOf([tap, sample(output, k)]))).slice(1),
  ]);

function crossMultiplied({ b, a: [, ...feedback] }: Taps): Line {
  // The sign of the first term goes in front of the bracket.
  const flips = feedback.find((tap) => tap.kind !== 'number' || tap.value !== 0)?.kind === 'negate';
  const fedBack = inDelays([literal(0), ...(flips ? feedback.map(negated) : feedback)]);
  return equal(math`Y`, math`${inDelays(b)}*X + ${flips ? 1 : -1}*${fedBack}*Y`);
}

/** For one ratio, whose coefficients may also have `letters`, or for several in a row. */
export function differenceStep(ratios: readonly Coefficients[], letters?: Taps): WorkedStep {
  const taps = ratios.map(tapsOf);
  if (ratios.length === 1) {
    return {
      id: 'difference-equation',
      title: 'Read off the difference equation',
      reason:
        '$H(z)$ is output over input, $Y/X$. Cross-multiply, and keep the plain $Y$ alone on the left, which changes the sign of the feedback terms. Then read each $z^{-1}$ as a delay of one sample.',
      lines: [
        crossMultiplied(letters ?? taps[0]),
        result(
          sample('y', 0),
          ...[...(letters ? [letters] : []), taps[0]].map((each) => recurrence(each, 'x', 'y')),
        ),
      ],
    };
  }
  const signals = ['x', ...ratios.slice(1).map((_ratio, k) => `v_${k + 1}`), 'y'];
  return {
    id: 'difference-equation',
    title: 'Run the sections in a row',
    reason:
      'Each section has its own difference equation, in which the feedback terms change sign. Its output $v$ is the input of the next.',
    lines: taps.map((each, k) =>
      result(sample(signals[k + 1], 0), recurrence(each, signals[k], signals[k + 1])),
    ),
  };
}

export const closingSteps = (filter: Filter): WorkedStep[] => [
  sectionsStep(filter),
  differenceStep(filter.sections.map(coefficientsOf)),
];
