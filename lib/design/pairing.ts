import { gainDb, isSymmetric } from '../analysis/response';
import { largestPoleRadius, rootHz, rootsOf, type ZerosPolesGain } from '../analysis/roots';
import { amplify, normalise, type Section } from '../filter/filter';
import { conjugate, distance, type Complex } from '../math/complex';
import { padStart } from '../math/polynomial';
import { fromDb, leastBy, sum } from '../math/scalar';
import type { Prototype } from './cookbook';

/** One real root, two real roots, or a conjugate pair. */
export type Group = readonly Complex[];

export function groupRoots(roots: readonly Complex[]): Group[] {
  const groups: Group[] = roots.filter(({ im }) => im > 0).map((root) => [root, conjugate(root)]);
  const reals = roots.filter(({ im }) => im === 0).sort((a, b) => a.re - b.re);
  // The two outermost go together: roots that lie apart suffer least from rounding.
  while (reals.length > 0) groups.push([...reals.splice(0, 1), ...reals.splice(-1)]);
  return groups;
}

export function monic([first, second]: Group): number[] {
  if (!first) return [1];
  if (!second) return [1, -first.re];
  const product = first.re * second.re - first.im * second.im;
  // A pair on the unit circle must stay on it, which takes outer coefficients that are exactly equal.
  return [1, 0 - (first.re + second.re), isSymmetric(1, product) ? 1 : product];
}

/**
 * Splits Π(x − zero)/Π(x − pole) into monic ratios of degree two at most. Each group of zeros
 * joins the nearest poles, whose peak it then tames.
 */
export function pairRoots(zeros: readonly Complex[], poles: readonly Complex[]): Prototype[] {
  if (zeros.length > poles.length) {
    return pairRoots(poles, zeros).map(({ numerator, denominator }) => ({
      numerator: denominator,
      denominator: numerator,
    }));
  }
  const pairs = groupRoots(poles).map((group) => ({ poles: group, zeros: [] as Group }));
  for (const group of groupRoots(zeros)) {
    const free = pairs.filter(
      (pair) => pair.zeros.length === 0 && pair.poles.length >= group.length,
    );
    leastBy(free, (pair) => distance(pair.poles[0], group[0])).zeros = group;
  }
  if (pairs.length === 0) return [{ numerator: [1], denominator: [1] }];
  return pairs.map((pair) => ({ numerator: monic(pair.zeros), denominator: monic(pair.poles) }));
}

export const poleRadiusOf = (section: Section): number =>
  largestPoleRadius({ sampleRateHz: 1, sections: [section] });

/**
 * Factors that multiply to `gain` and give every section the same level in the pass band.
 * With all of it in one section, that section can round to silence.
 */
export function shareGain(
  sections: readonly Section[],
  gain: number,
  passCycles?: number,
): number[] {
  if (sections.length === 1 || gain === 0) return sections.map(() => gain);
  const referenceCycles = passCycles ?? loudestCycles(sections);
  const levelsDb = sections.map((section) =>
    gainDb({ sampleRateHz: 1, sections: [section] }, referenceCycles),
  );
  // A method may have put a root on the very frequency that the filter was meant to pass.
  if (passCycles !== undefined && !levelsDb.every(Number.isFinite))
    return shareGain(sections, gain);
  const meanDb = sum(levelsDb) / sections.length;
  const each = Math.abs(gain) ** (1 / sections.length);
  return levelsDb.map(
    (db, index) => (index === 0 ? Math.sign(gain) : 1) * each * fromDb(meanDb - db),
  );
}

/** For a filter with a null or a pole at every other candidate. Any odd number would do. */
const SPARE_CYCLES = 0.123;

/** A frequency in the pass band, in cycles per sample. */
function loudestCycles(sections: readonly Section[]): number {
  const filter = { sampleRateHz: 1, sections };
  const poleCycles = rootsOf(filter).poles.map((pole) => rootHz(pole, 1));
  const candidates = [0, 0.5, ...poleCycles, SPARE_CYCLES];
  // A pole on the circle is loud, but gives no level to match.
  return leastBy(candidates, (cycles) => {
    const db = sum(sections.map((section) => gainDb({ ...filter, sections: [section] }, cycles)));
    return Number.isFinite(db) ? -Math.round(db) : Infinity;
  });
}

/** Sections in order of rising pole radius, with the gain spread over them. */
export function orderSections(
  factors: readonly Prototype[],
  gain: number,
  passCycles?: number,
): Section[] {
  const sections = factors
    .map(({ numerator, denominator }) =>
      normalise({ b: padStart(numerator, denominator.length), a: denominator }),
    )
    .sort((a, b) => poleRadiusOf(a) - poleRadiusOf(b));
  return shareGain(sections, gain, passCycles).map((share, index) =>
    amplify(sections[index], share),
  );
}

export const toSections = (
  { zeros, poles, gain }: ZerosPolesGain,
  passCycles?: number,
): Section[] => orderSections(pairRoots(zeros, poles), gain, passCycles);
