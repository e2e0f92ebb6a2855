import { stabilityOf } from '../../analysis/roots';
import type { Report } from '../report';
import { toRatio, type Ratio } from '../source';
import { bestRankOf, filterFrom, isRival, NAMED, UNIT_GAIN, UNSTABLE } from './evidence';

export const LETTERS = [
  { id: 'usual', label: 'b is the numerator' },
  { id: 'swapped', label: 'a is the numerator' },
];

function isStable(ratios: readonly Ratio[]): boolean {
  const filter = filterFrom(ratios, 1);
  return filter !== undefined && stabilityOf(filter) === 'stable';
}

/** `y = a*x + b*y` is as common as `y = b*x + a*y`, so a lone a and b do not say which is the pole. */
export function choosePoleLetter(ratio: Ratio, report: Report): Ratio {
  const usual = { ...LETTERS[0], ratio };
  const other = { ...LETTERS[1], ratio: { b: ratio.feedback, feedback: ratio.b } };
  return report.choose('letters', 'Letters', [usual, other], {
    option: usual,
    reason: 'That is the usual naming.',
    rivals: isStable([other.ratio]) ? [other] : [],
  }).ratio;
}

/** Some calculators call the numerator a. That comes into question only if the numbers suggest it. */
export function chooseLetters(
  ratios: readonly Ratio[],
  signs: readonly number[],
  report: Report,
): readonly Ratio[] {
  const swapped = ratios.flatMap(({ b, a0, feedback }) =>
    a0 ? [toRatio([a0, ...feedback], b)] : [],
  );
  if (swapped.length < ratios.length) return ratios;
  const [usual, other] = [ratios, swapped].map((reading, index) => ({
    ...LETTERS[index],
    ratios: reading,
    rank: bestRankOf(reading, signs),
  }));

  const areAsLong = ratios.every(({ b, feedback }) => b.length === feedback.length + 1);
  // A lone a is far more often the divisor of a short FIR filter than the gain of a one-pole filter.
  const mayBeOnePole =
    ratios.every(({ b, feedback }) => b.length === 2 && feedback.length === 0) && isStable(swapped);
  const onlyBStartsWithOne =
    ratios.every(({ b, a0 }) => b[0].value === 1 && a0?.value !== 1) && (areAsLong || mayBeOnePole);
  const isInDoubt = other.rank > UNSTABLE && (onlyBStartsWithOne || usual.rank === UNSTABLE);
  if (!isInDoubt || ratios.some(({ a0 }) => a0?.value === 0)) return ratios;

  // Any first-order filter has a name either way up, so there a name does not overrule the letters.
  const winsTie = other.rank >= NAMED && (ratios.some(({ b }) => b[2]?.value) || !isStable(ratios));
  const isSwapped =
    onlyBStartsWithOne &&
    areAsLong &&
    (other.rank > usual.rank || (other.rank === usual.rank && winsTie));
  const doubt = onlyBStartsWithOne
    ? 'it is b that starts with 1'
    : 'only the other gives a stable filter';
  const [option, rest] = isSwapped ? [other, usual] : [usual, other];
  // The usual letters and a gain of 1 together are proof enough, however round the numbers.
  const isSettled = !isSwapped && usual.rank >= UNIT_GAIN && usual.rank > other.rank;
  return report.choose('letters', 'Letters', [usual, other], {
    option,
    reason: isSwapped
      ? 'It is b that starts with 1, and it makes a stable denominator.'
      : `That is the usual naming, although ${doubt}.`,
    rivals: onlyBStartsWithOne && !isSettled && isRival(rest.rank, option.rank) ? [rest] : [],
  }).ratios;
}
