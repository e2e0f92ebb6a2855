import type { Report } from '../report';
import { toRatio, type Ratio } from '../source';
import { bestRankOf, NAMED, UNSTABLE } from './evidence';

export const LETTERS = [
  { id: 'usual', label: 'b is the numerator' },
  { id: 'swapped', label: 'a is the numerator' },
];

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

  const onlyBStartsWithOne = ratios.every(
    ({ b, a0, feedback }) =>
      b[0].value === 1 && a0?.value !== 1 && b.length === feedback.length + 1,
  );
  const isInDoubt = other.rank > UNSTABLE && (onlyBStartsWithOne || usual.rank === UNSTABLE);
  if (!isInDoubt || ratios.some(({ a0 }) => a0?.value === 0)) return ratios;

  const isSwapped = onlyBStartsWithOne && (other.rank > usual.rank || other.rank === NAMED);
  const doubt = onlyBStartsWithOne
    ? 'it is b that starts with 1'
    : 'only the other gives a stable filter';
  return report.choose(
    'letters',
    'Letters',
    [usual, other],
    isSwapped
      ? { option: other, reason: 'It is b that starts with 1, and it makes a stable denominator.' }
      : { option: usual, reason: `That is the usual naming, although ${doubt}.` },
  ).ratios;
}
