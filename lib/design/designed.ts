// A design as it was meant: its roots come from the analog filter wherever a stage has one.
import {
  factorsDb,
  growthOf,
  joinFactors,
  turnRad,
  type Factored,
  type Factors,
} from '../analysis/factored';
import { polynomialFactors } from '../analysis/polynomial-factors';
import { gainDb } from '../analysis/response';
import { undampedPlace } from '../analysis/undamped';
import { toHz } from '../filter/filter';
import { abs, type Complex } from '../math/complex';
import { extent, fromDb } from '../math/scalar';
import { memoize, memoizeAtRate } from '../memoize';
import type { Analog } from './analog-filter';
import { activeStages, filterOf, type Design } from './design';
import { analogOf, stageFilter } from './kinds';
import type { MethodRow } from './methods/method';
import { METHODS } from './methods/methods';
import { methodOf, type Stage } from './stage';

/** For the size of the root. A root at s = 0 is on the axis. */
const pastAxis = (root: Complex): number => root.re && root.re / abs(root);

/** A pole that was meant to lie on the frequency axis is put there, and so on the unit circle. */
function digitalFactors(analog: Analog, method: MethodRow, sampleRateHz: number): Factors {
  const places = analog.poles.map((pole) => undampedPlace(pole, analog.poles, pastAxis));
  const meant = places.every((place) => !place)
    ? analog
    : { ...analog, poles: analog.poles.map((pole, index) => places[index] ?? pole) };
  const { zeros, poles, gain } = method.digitise(meant, sampleRateHz);
  return {
    zeros: zeros.map(({ offset }) => offset),
    poles: poles.map(({ offset }, index) => {
      const growth = growthOf(offset);
      const isOnCircle = method.keepsAxis
        ? index >= places.length || places[index] !== undefined
        : Math.abs(growth) <= 4 * Number.EPSILON * abs(offset) ** 2;
      return { ...offset, growth: isOnCircle ? 0 : growth };
    }),
    gain,
  };
}

/** The only place where the measurements get a stage's roots, in s or in z. */
function factorStage(stage: Stage, sampleRateHz: number): Factors {
  const analog = analogOf(stage, sampleRateHz);
  return analog
    ? digitalFactors(analog, METHODS[methodOf(stage)], sampleRateHz)
    : polynomialFactors(stage);
}

/** Remembered, so that dragging one stage of a cascade does not factor the others again. */
const stageFactors = memoizeAtRate(factorStage);

export const designedOf = memoize((design: Design): Factored =>
  joinFactors(filterOf(design), [
    { zeros: [], poles: [], gain: fromDb(design.preampDb) },
    ...activeStages(design).map((stage) => stageFactors(stage, design.sampleRateHz)),
  ]),
);

export interface Drift {
  readonly hz: number;
  readonly designedDb: number;
  readonly storedDb: number;
}

/** A smaller difference is hard to see in a plot. */
const TOLERATED_DRIFT_DB = 0.05;
/** A hold leaves zeros just off the circle. So far below the pass band, their depth is of no account. */
const UNSEEN_DEPTH_DB = 130;
/** A probe nearer than this to a root on the circle, for its size, reads round-off on both sides. */
const CLEARANCE = 1e-3;

/** The first frequency, if any, at which a stage's coefficients miss its design even as doubles. */
export function driftOf(stage: Stage, sampleRateHz: number): Drift | undefined {
  if (stage.type === 'custom') return undefined;
  const filter = stageFilter(stage, sampleRateHz);
  const designed = joinFactors(filter, [stageFactors(stage, sampleRateHz)]);
  // Round-off does the most harm at DC and at the corner of each root.
  const cornerHz = (root: Complex): number =>
    toHz(Math.min(Math.PI, Math.hypot(growthOf(root), turnRad(root))), sampleRateHz);
  const singularHz = [
    ...designed.zeros.filter((zero) => Math.abs(growthOf(zero)) <= 1e-12 * abs(zero)),
    ...designed.poles.filter((pole) => pole.growth === 0),
  ].map(cornerHz);
  const cornersHz = [...designed.poles, ...designed.zeros]
    .filter((root) => root.im >= 0)
    .map(cornerHz);
  const probes = [...new Set([0, ...cornersHz, ...singularHz.map((hz) => hz / 2)])]
    .filter((hz) => singularHz.every((other) => Math.abs(hz - other) > CLEARANCE * other))
    .map((hz) => ({
      hz,
      designedDb: factorsDb(designed, hz, sampleRateHz),
      storedDb: gainDb(filter, hz),
    }));
  const quietDb = extent(probes.map(({ designedDb }) => designedDb))[1] - UNSEEN_DEPTH_DB;
  return probes.find(
    ({ designedDb, storedDb }) =>
      Math.abs(designedDb - storedDb) > TOLERATED_DRIFT_DB &&
      Math.max(designedDb, storedDb) > quietDb,
  );
}
