// Where the text does not say, the numbers often do: a wrong reading is seldom a stable filter,
// and hardly ever a filter with a name and a gain of exactly 1.
import { peakOf } from '../../analysis/measure';
import { gainDb } from '../../analysis/response';
import { largestPoleRadius, stabilityOf } from '../../analysis/roots';
import { customSections } from '../../design/custom';
import { FIELD_CHECKS } from '../../design/limits';
import { defaultStage } from '../../design/stage';
import type { Coefficients, Filter, Section } from '../../filter/filter';
import { passes } from '../../input-error';
import { leastBy } from '../../math/scalar';
import { fitCookbook } from '../recognise/cookbook';
import { isFirstOrder } from '../recognise/first-order';
import type { Preference } from '../report';
import { numeralsIn, type Ratio } from '../source';
import { valuesOf, type Numeral } from '../text/numeral';
import { plainFormat, wordFormats, type WordFormat } from './words';

// Released from here.
export { likelyFractionBits } from './words';

/** The ranks of a reading. Each says what the one before it says, and more. */
export const [UNSTABLE, STABLE, NAMED, UNIT_GAIN, PROVEN] = [0, 1, 2, 3, 4];

/** Loose enough for 16-bit words, and still far from what chance gives. */
const NAMED_MISFIT = 0.03;
/** So many sections tell as much as all of them. */
const SECTIONS_TRIED = 3;
const UNIT_GAIN_TOLERANCE_DB = 0.01;
/** Round numbers such as 0.5, 0.2 and 0.3 add up to 1 by chance. So many digits do not. */
const TELLING_DIGITS = 3;
/** Rounding may push an integrator's pole this far out. */
const INTEGRATOR_RADIUS = 1.001;
const LARGEST_PLAIN = 32;

/** `sign` is −1 where the feedback is added, and `one` is the word that stands for 1. */
export function toCoefficients({ b, a0, feedback }: Ratio, sign: number, one = 1): Coefficients {
  return {
    b: valuesOf(b).map((value) => value / one),
    a: [(a0?.value ?? one) / one, ...valuesOf(feedback).map((value) => (sign * value) / one + 0)],
  };
}

const isAllowed = (coefficients: Coefficients): boolean =>
  passes(() => FIELD_CHECKS.coefficients({ ...defaultStage(1), ...coefficients }, 1));

/** A controller has a single pole at z = 1 or z = −1 on purpose. */
const isUsable = (filter: Filter): boolean =>
  filter.sections.every(({ a2 }) => Math.abs(a2) < 1) &&
  largestPoleRadius(filter) <= INTEGRATOR_RADIUS;

/** Any pole with any zero makes a filter that has a name, unless they cancel. */
const isNamed = (section: Section): boolean =>
  isFirstOrder(section)
    ? section.b0 !== 0 && section.a1 !== 0 && section.b1 !== section.b0 * section.a1
    : (fitCookbook(section, 1, 0)?.misfit ?? 1) < NAMED_MISFIT;

export const isUnitGain = (db: number): boolean => Math.abs(db) < UNIT_GAIN_TOLERANCE_DB;

const hasUnitGain = (filter: Filter): boolean =>
  stabilityOf(filter) === 'stable' &&
  ([0, filter.sampleRateHz / 2].some((hz) => isUnitGain(gainDb(filter, hz))) ||
    isUnitGain(peakOf(filter).db));

const isTelling = ({ digits, value }: Numeral): boolean =>
  digits >= TELLING_DIGITS || Math.abs(value) >= 10 ** TELLING_DIGITS;

/** The filter of a reading at a sample rate of 1, if its coefficients are allowed. */
export function filterFrom(ratios: readonly Ratio[], sign: number, one = 1): Filter | undefined {
  const stages = ratios.map((ratio) => toCoefficients(ratio, sign, one));
  if (!stages.every(isAllowed)) return undefined;
  return { sampleRateHz: 1, sections: stages.flatMap(customSections) };
}

/** How likely a reading is, from `UNSTABLE` to `PROVEN`. */
export function rankOf(ratios: readonly Ratio[], sign: number, one = 1): number {
  const filter = filterFrom(ratios, sign, one);
  if (!filter || !isUsable(filter)) return UNSTABLE;
  if (!filter.sections.slice(0, SECTIONS_TRIED).every(isNamed)) return STABLE;
  if (!hasUnitGain(filter)) return NAMED;
  return numeralsIn(ratios).some(isTelling) ? PROVEN : UNIT_GAIN;
}

export const areWhole = (ratios: readonly Ratio[]): boolean =>
  valuesOf(numeralsIn(ratios)).every(Number.isInteger);

/** Whole numbers with no a₀, too large to be meant as they stand. */
export const lacksScale = (ratios: readonly Ratio[]): boolean =>
  areWhole(ratios) &&
  ratios.every(({ a0 }) => !a0) &&
  valuesOf(numeralsIn(ratios)).some((value) => Math.abs(value) > LARGEST_PLAIN);

/** A rare format has to earn its place. */
export function rankOfFormat(
  { ratios, one, isRare }: WordFormat,
  signs: readonly number[],
): number {
  const rank = Math.max(...signs.map((sign) => rankOf(ratios, sign, one)));
  return isRare && rank < NAMED ? UNSTABLE : rank;
}

/** The best that can be made of a reading whose sign and scale are still open. */
export function bestRankOf(ratios: readonly Ratio[], signs: readonly number[]): number {
  const formats = lacksScale(ratios) ? wordFormats(ratios) : [plainFormat(ratios, 0)];
  return Math.max(UNSTABLE, ...formats.map((format) => rankOfFormat(format, signs)));
}

/** Only instability rules a reading out, or proof of another. Anything less is a guess. */
export const isRival = (rank: number, takenRank: number): boolean =>
  rank >= takenRank || (rank > UNSTABLE && takenRank < PROVEN);

function reasonFor(rank: number, nextRank: number, reasonAtTie: string): string {
  if (rank === UNSTABLE) return `No reading gives a stable filter. ${reasonAtTie}`;
  if (rank === nextRank) return reasonAtTie;
  if (nextRank === UNSTABLE) return 'Only this reading gives a stable filter.';
  return rank === NAMED
    ? 'Only this reading gives a filter of a known type.'
    : 'Only this reading gives a filter of a known type with a gain of exactly 1.';
}

/** The option that ranks highest. Of several, the first, for the reason given. */
export function prefer<Kind>(
  options: readonly Kind[],
  rank: (option: Kind) => number,
  reasonAtTie: (option: Kind) => string,
): Preference<Kind> {
  const ranked = options.map((option) => ({ option, rank: rank(option) }));
  const best = leastBy(ranked, (entry) => -entry.rank);
  const others = ranked.filter((entry) => entry !== best);
  const nextRank = Math.max(UNSTABLE, ...others.map((entry) => entry.rank));
  return {
    option: best.option,
    reason: reasonFor(best.rank, nextRank, reasonAtTie(best.option)),
    rivals: others.filter((entry) => isRival(entry.rank, best.rank)).map(({ option }) => option),
  };
}
