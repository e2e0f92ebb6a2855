import { toHz, type Filter } from '../filter/filter';
import { abs, add, ONE } from '../math/complex';
import { leastBy } from '../math/scalar';
import { memoize } from '../memoize';
import { factorsDb, isAtDc, offsetHz, undampedPoles, type Factored } from './factored';
import { gridAroundHz, wholeBandHz } from './grid';
import { gainDb, NOISE_FLOOR_DB } from './response';
import { rootHz, rootsOf } from './roots';
import { extremeOf, levelCrossingsHz, surveyOf, type Point, type Survey } from './survey';

// Released from here.
export type { Point };

/** The whole band, from well below any allowed design frequency up to Nyquist. */
const survey = memoize((filter: Filter): Survey =>
  surveyOf((hz) => gainDb(filter, hz), wholeBandHz(filter, 1e-11)),
);

/** The greatest gain. On a plateau that reaches DC or Nyquist, that end is named. */
export const peakOf = memoize((filter: Filter): Point => extremeOf(survey(filter), 1));

export const dipOf = memoize((filter: Filter): Point => extremeOf(survey(filter), -1));

/** Every frequency at which the gain passes through a level, in rising order. */
export const crossingsHz = (filter: Filter, levelDb: number): number[] =>
  levelCrossingsHz(survey(filter), levelDb);

/** The whole band, from well below the slowest root up to Nyquist. */
export const factoredSurveyOf = memoize((factored: Factored): Survey => {
  const { sampleRateHz } = factored.filter;
  const roots = [...factored.zeros, ...factored.poles].filter((root) => !isAtDc(root));
  const lowHz = toHz(Math.min(1e-3, ...roots.map(abs)) / 1e4, sampleRateHz);
  const places = roots.map((root) => add(root, ONE));
  const gridHz = gridAroundHz(places, sampleRateHz, [lowHz, sampleRateHz / 2], 'log');
  // Two points that all but coincide would tell only round-off of which way the curve slopes.
  const apartHz = gridHz.filter((hz, index) => !(gridHz[index + 1] < hz * (1 + 1e-11)));
  return surveyOf((hz) => factorsDb(factored, hz, sampleRateHz), [0, ...apartHz]);
});

/** −∞ at a null and ∞ at an undamped pole, though round-off may have parted a root from `hz`. */
export function factoredGainDb(factored: Factored, hz: number): number {
  const { filter } = factored;
  const isHere = (rootAtHz: number): boolean => Math.abs(rootAtHz - hz) <= 1e-12 * hz;
  if (undampedPoles(factored).some((pole) => isHere(offsetHz(pole, filter.sampleRateHz))))
    return Infinity;
  const db = factorsDb(factored, hz, filter.sampleRateHz);
  return db < NOISE_FLOOR_DB && gainDb(filter, hz) === -Infinity ? -Infinity : db;
}

/** Infinite at the lowest undamped pole, if there is one. */
export const factoredPeakOf = memoize((factored: Factored): Point => {
  const polesHz = undampedPoles(factored).map((pole) =>
    offsetHz(pole, factored.filter.sampleRateHz),
  );
  return polesHz.length > 0
    ? { hz: Math.min(...polesHz), db: Infinity }
    : extremeOf(factoredSurveyOf(factored), 1);
});

/** Of the zeros on the circle between DC and Nyquist, the one nearest to a frequency. */
export function nearestNullHz(filter: Filter, nearHz: number): number | undefined {
  const nullsHz = rootsOf(filter)
    .zeros.filter((zero) => zero.im > 0 && Math.abs(abs(zero) - 1) < 1e-9)
    .map((zero) => rootHz(zero, filter.sampleRateHz));
  return leastBy(nullsHz, (hz) => Math.abs(hz - nearHz));
}
