// Sections for fixed point: a sine that fits the input and the output fits between them too.
import { wholeBandHz } from '../analysis/grid';
import { partialPeaksDb } from '../analysis/response';
import type { ZerosPolesGain } from '../analysis/roots';
import { amplify, fiveOf, type Filter, type Section } from '../filter/filter';
import { distance, type Complex } from '../math/complex';
import { fromDb, leastBy, times } from '../math/scalar';
import type { Prototype } from './cookbook';
import { groupRoots, monic, orderSections, type Group } from './pairing';

/** The greatest gain from the input to the output of each section. */
export const runningPeaksDb = (filter: Filter): number[] =>
  partialPeaksDb(filter, wholeBandHz(filter));

/** As `groupRoots`, but each real root goes with its neighbour. */
function groupNeighbours(roots: readonly Complex[]): Group[] {
  const reals = roots.filter(({ im }) => im === 0).sort((a, b) => a.re - b.re);
  return [
    ...groupRoots(roots.filter(({ im }) => im !== 0)),
    ...times(Math.ceil(reals.length / 2), (index) => reals.slice(2 * index, 2 * index + 2)),
  ];
}

/** The poles and zeros that lie nearest to each other are joined first. A lone zero waits until last. */
function pairNearest(zeroGroups: readonly Group[], poleGroups: readonly Group[]): Prototype[] {
  const matches = zeroGroups
    .flatMap((zeros) =>
      poleGroups
        .filter((poles) => poles.length >= zeros.length)
        .map((poles) => ({ zeros, poles, gap: distance(zeros[0], poles[0]) })),
    )
    .sort((a, b) => b.zeros.length - a.zeros.length || a.gap - b.gap);
  const [zerosFor, taken] = [new Map<Group, Group>(), new Set<Group>()];
  for (const { zeros, poles } of matches) {
    if (zerosFor.has(poles) || taken.has(zeros)) continue;
    zerosFor.set(poles, zeros);
    taken.add(zeros);
  }
  return poleGroups.map((poles) => ({
    numerator: monic(zerosFor.get(poles) ?? []),
    denominator: monic(poles),
  }));
}

/** Less than this is round-off, or the grid's miss of a peak. */
const NEGLIGIBLE_EXCESS_DB = 0.01;

/** Where the signal would rise above both ends of the cascade, gain is put off to later sections. */
function withGainDeferred(sections: readonly Section[]): Section[] {
  const peaksDb = runningPeaksDb({ sampleRateHz: 1, sections });
  const ceilingDb = Math.max(0, peaksDb[peaksDb.length - 1]);
  const cutsDb = peaksDb.map((db) => (db - ceilingDb > NEGLIGIBLE_EXCESS_DB ? db - ceilingDb : 0));
  return sections.map((section, index) =>
    amplify(section, fromDb((cutsDb[index - 1] ?? 0) - cutsDb[index])),
  );
}

/** One word must hold the largest coefficient, and still have bits left for the weakest numerator. */
function coefficientSpread(sections: readonly Section[]): number {
  const largest = (values: readonly number[]): number => Math.max(...values.map(Math.abs));
  const weakest = Math.min(...sections.map(({ b0, b1, b2 }) => largest([b0, b1, b2])));
  return largest(sections.flatMap(fiveOf)) / weakest;
}

/**
 * A band-pass may have zeros at both z = 1 and z = −1. A narrow one does best with one of each in
 * every section, and a wide one as a high-pass and a low-pass. So both ways are tried.
 */
export function sectionsWithHeadroom(
  { zeros, poles, gain }: ZerosPolesGain,
  passCycles?: number,
): Section[] {
  const sides = new Set(zeros.filter(({ im }) => im === 0).map(({ re }) => re > 0));
  const groupings = sides.size > 1 ? [groupRoots, groupNeighbours] : [groupRoots];
  const candidates = groupings.map((group) =>
    withGainDeferred(orderSections(pairNearest(group(zeros), groupRoots(poles)), gain, passCycles)),
  );
  return leastBy(candidates, coefficientSpread);
}
