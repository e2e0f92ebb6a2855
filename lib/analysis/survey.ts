// A gain curve from DC to Nyquist, sampled so that no peak, dip or crossing lies between two points.
import { leastBy } from '../math/scalar';
import { bisect, climb } from '../math/search';

export interface Point {
  readonly hz: number;
  readonly db: number;
}

export interface Survey {
  readonly dbAt: (hz: number) => number;
  readonly points: readonly Point[];
}

/** Differences smaller than this are round-off on a flat curve. */
const FLAT_DB = 1e-6;

/** Adds to a rising grid the very top of each hump, and the very bottom of each dip. */
export function surveyOf(dbAt: Survey['dbAt'], gridHz: readonly number[]): Survey {
  const pointAt = (hz: number): Point => ({ hz, db: dbAt(hz) });
  const points = gridHz
    .filter((hz, index) => index === 0 || hz > gridHz[index - 1])
    .map(pointAt)
    .filter(({ db }) => !Number.isNaN(db));
  const turns: Point[] = [];
  for (let index = 1; index < points.length - 1; index++) {
    const rise = points[index].db - points[index - 1].db;
    const fall = points[index].db - points[index + 1].db;
    const bulge = rise + fall;
    if (!(rise * fall >= 0 && Number.isFinite(bulge) && Math.abs(bulge) > FLAT_DB / 1000)) continue;
    const range = [points[index - 1].hz, points[index + 1].hz] as const;
    turns.push(pointAt(climb((hz) => Math.sign(bulge) * dbAt(hz), range)));
  }
  return { dbAt, points: [...points, ...turns].sort((a, b) => a.hz - b.hz) };
}

/** The highest point, or the lowest. Of several that tie, DC is named first, then Nyquist, then the lowest. */
export function extremeOf({ points }: Survey, direction: 1 | -1): Point {
  const height = (point: Point): number => direction * point.db;
  const top = leastBy(points, (point) => -height(point));
  const ties = (point: Point): boolean => height(point) >= height(top) - FLAT_DB;
  const fromFirst = points.slice(points.findIndex(ties));
  const firstHump = fromFirst.slice(
    0,
    fromFirst.findIndex((point) => !ties(point)),
  );
  return (
    [points[0], points[points.length - 1]].find(ties) ??
    leastBy(firstHump, (point) => -height(point))
  );
}

/** Every frequency at which the gain passes through a level, in rising order. */
export function levelCrossingsHz({ dbAt, points }: Survey, levelDb: number): number[] {
  const crossings: number[] = [];
  for (let index = 1; index < points.length; index++) {
    const before = points[index - 1];
    const after = points[index];
    if (before.db > levelDb !== after.db > levelDb)
      crossings.push(bisect((hz) => dbAt(hz) > levelDb, [before.hz, after.hz]));
  }
  return crossings;
}
