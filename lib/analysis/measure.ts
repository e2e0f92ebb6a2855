import type { Filter } from '../filter/filter';
import { abs } from '../math/complex';
import { leastBy } from '../math/scalar';
import { bisect, climb } from '../math/search';
import { memoize } from '../memoize';
import { frequencyGridHz } from './grid';
import { gainDb } from './response';
import { rootHz, rootsOf } from './roots';

export interface Point {
  readonly hz: number;
  readonly db: number;
}

/** The whole band, from well below any allowed design frequency up to Nyquist. */
const survey = memoize((filter: Filter): Point[] => {
  const { sampleRateHz } = filter;
  const gridHz = frequencyGridHz(filter, [sampleRateHz * 1e-11, sampleRateHz / 2], 'log');
  return [0, ...gridHz]
    .map((hz) => ({ hz, db: gainDb(filter, hz) }))
    .filter(({ db }) => !Number.isNaN(db));
});

/** Differences smaller than this are round-off on a flat curve. */
const FLAT_DB = 1e-6;

function extreme(filter: Filter, direction: 1 | -1): Point {
  const points = survey(filter);
  const heightOf = ({ db }: Point): number => direction * db;
  const best = points.reduce(
    (top, point, index) => (heightOf(point) > heightOf(points[top]) ? index : top),
    0,
  );
  const around = [
    points[Math.max(0, best - 1)].hz,
    points[Math.min(points.length - 1, best + 1)].hz,
  ] as const;
  const hz = climb((trialHz) => direction * gainDb(filter, trialHz), around);
  const candidates = [points[0], points[points.length - 1], { hz, db: gainDb(filter, hz) }];
  return (
    candidates.find(
      (point) =>
        heightOf(point) >= Math.max(heightOf(points[best]), heightOf(candidates[2])) - FLAT_DB,
    ) ?? points[best]
  );
}

/** The greatest gain. On a plateau that reaches DC or Nyquist, that end is named. */
export const peakOf = memoize((filter: Filter): Point => extreme(filter, 1));

export const dipOf = memoize((filter: Filter): Point => extreme(filter, -1));

/** Every frequency at which the gain passes through a level, in rising order. */
export function crossingsHz(filter: Filter, levelDb: number): number[] {
  const points = survey(filter);
  const isAbove = (hz: number): boolean => gainDb(filter, hz) > levelDb;
  const crossings: number[] = [];
  for (let index = 1; index < points.length; index++) {
    const [before, after] = [points[index - 1], points[index]];
    if (before.db > levelDb !== after.db > levelDb)
      crossings.push(bisect(isAbove, [before.hz, after.hz]));
  }
  return crossings;
}

/** Of the zeros on the circle between DC and Nyquist, the one nearest to a frequency. */
export function nearestNullHz(filter: Filter, nearHz: number): number | undefined {
  const nullsHz = rootsOf(filter)
    .zeros.filter((zero) => zero.im > 0 && Math.abs(abs(zero) - 1) < 1e-9)
    .map((zero) => rootHz(zero, filter.sampleRateHz));
  return leastBy(nullsHz, (hz) => Math.abs(hz - nearHz));
}
