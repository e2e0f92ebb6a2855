// How far a digital filter is from its analog original, over a band of frequencies.
import { FEW_POINTS, gridAroundHz } from '../analysis/grid';
import { gainDb, phaseDegrees } from '../analysis/response';
import { countRepeats, rootsOf } from '../analysis/roots';
import type { Filter } from '../filter/filter';
import { clamp, HALF_POWER_DB, NOISE_FLOOR_DB, within, type Range } from '../math/scalar';
import { climb } from '../math/search';
import { memoize } from '../memoize';
import { originalDb, originalDegrees, rootsInZ, type Original } from './original';

/** What a filter is held against. */
export interface Yardstick {
  readonly original: Original;
  readonly bandHz: Range;
  /**
   * Lower gains count as this one. Without it, a null that had moved by a hair would be an
   * infinite error, and every method would seem as bad as every other.
   */
  readonly floorDb: number;
  /** The lowest frequency of the band that the original lets through. */
  readonly passHz: number;
}

/** The usual floor lies this far below 0 dB, or below the peak of a filter that is quiet everywhere. */
const USUAL_DEPTH_DB = 60;
/** The same care as for a null, at a pole on the frequency axis. */
const CEILING_DB = -NOISE_FLOOR_DB;

function gridOf(original: Original, bandHz: Range, filter: Filter): number[] {
  const { zeros, poles } = rootsOf(filter);
  const roots = countRepeats([...rootsInZ(original), ...zeros, ...poles]).map(({ root }) => root);
  return gridAroundHz(roots, filter.sampleRateHz, bandHz, 'log', FEW_POINTS);
}

export function yardstickOf(original: Original, bandHz: Range, floorDb?: number): Yardstick {
  const gridHz = gridOf(original, bandHz, original.digital);
  const gainsDb = gridHz.map((hz) => originalDb(original, hz));
  const topDb = clamp(Math.max(...gainsDb), [NOISE_FLOOR_DB, 0]);
  return {
    original,
    bandHz,
    floorDb: floorDb ?? 10 * Math.round(topDb / 10) - USUAL_DEPTH_DB,
    passHz: gridHz.find((_, index) => gainsDb[index] >= topDb + HALF_POWER_DB) ?? bandHz[0],
  };
}

export interface LargestError {
  readonly hz: number;
  /** Digital less analog. */
  readonly db: number;
  readonly digitalDb: number;
  readonly analogDb: number;
  /** One of the two gains has reached the floor there, so the whole gap is wider than `db`. */
  readonly isCutOff: boolean;
}

/** Where a gain meets the floor, the search ends as close to it as this, on either side. */
const TOUCHING_DB = 0.01;

function searchBand(filter: Filter, { original, bandHz, floorDb }: Yardstick): LargestError {
  const counted: Range = [floorDb, CEILING_DB];
  const errorDb = (hz: number): number =>
    clamp(gainDb(filter, hz), counted) - clamp(originalDb(original, hz), counted);
  const size = (hz: number): number => Math.abs(errorDb(hz));

  const gridHz = gridOf(original, bandHz, filter);
  const sizes = gridHz.map(size);
  const worstHz = gridHz[sizes.indexOf(Math.max(...sizes))] ?? bandHz[0];
  // A root that both filters share puts all but the same point on the grid twice.
  const aroundHz: Range = [
    gridHz.findLast((hz) => hz < worstHz * (1 - 1e-12)) ?? worstHz,
    gridHz.find((hz) => hz > worstHz * (1 + 1e-12)) ?? worstHz,
  ];
  const refinedHz = climb(size, aroundHz);
  const hz = size(refinedHz) > size(worstHz) ? refinedHz : worstHz;
  const [digitalDb, analogDb] = [gainDb(filter, hz), originalDb(original, hz)];
  const isCounted = (db: number): boolean =>
    within(db, [floorDb + TOUCHING_DB, CEILING_DB - TOUCHING_DB]);
  return {
    hz,
    db: errorDb(hz),
    digitalDb,
    analogDb,
    isCutOff: !isCounted(digitalDb) || !isCounted(analogDb),
  };
}

const errorsAgainst = memoize((yardstick: Yardstick) =>
  memoize((filter: Filter) => searchBand(filter, yardstick)),
);

export const largestError = (filter: Filter, yardstick: Yardstick): LargestError =>
  errorsAgainst(yardstick)(filter);

/** The whole turns, in degrees, that bring a phase nearest to `target`. */
export const turnsTowards = (degrees: number, target: number): number =>
  360 * Math.round((target - degrees) / 360);

/** How much later a tone comes out of the filter than out of the original. Negative if sooner. */
export function extraDelaySamples(filter: Filter, original: Original, hz: number): number {
  const [digital, analog] = [phaseDegrees(filter, hz), originalDegrees(original, hz)];
  const lagDegrees = analog + turnsTowards(analog, digital) - digital;
  return (lagDegrees / 360) * (filter.sampleRateHz / hz);
}
