// A design as it was meant: its roots come from the analog filter wherever a stage has one.
import {
  factorsDb,
  growthOf,
  joinFactors,
  turnRad,
  type Factored,
  type Factors,
  type Pole,
} from '../analysis/factored';
import { polynomialFactors } from '../analysis/polynomial-factors';
import { gainDb } from '../analysis/response';
import { undampedPlace } from '../analysis/undamped';
import { toHz, toRadPerSample } from '../filter/filter';
import { abs, complex, divide, scale, subtract, type Complex } from '../math/complex';
import { fromDb, productOf, times } from '../math/scalar';
import { memoize } from '../memoize';
import { analogTwinOf, type AnalogTwin } from './analog-twin';
import { prewarpFactor } from './bilinear';
import { activeStages, filterOf, type Design } from './design';
import { stageFilter } from './kinds';
import type { Stage } from './stage';

/** For the size of the root. A root at s = 0 is on the axis. */
const pastAxis = (root: Complex): number => root.re && root.re / abs(root);

/**
 * The only place where the measurements know how s becomes z.
 * With d = z − 1, the bilinear transform turns each factor s − r into ((K − r)·d − 2r)/(d + 2).
 */
function bilinearFactors(twin: AnalogTwin, stage: Stage, sampleRateHz: number): Factors {
  const K =
    stage.type === 'analog' && stage.mapping === 'plain'
      ? 2 / toRadPerSample(twin.centreHz, sampleRateHz)
      : prewarpFactor(twin.centreHz, sampleRateHz);
  const fromK = (root: Complex): Complex => subtract(complex(K), root);
  const isFinite = (root: Complex): boolean => abs(fromK(root)) > 0;
  const image = (root: Complex): Complex => divide(scale(root, 2), fromK(root));
  const leading = (root: Complex): number => {
    if (!isFinite(root)) return -2 * K;
    return root.im === 0 ? K - root.re : abs(fromK(root));
  };
  const poleImage = (pole: Complex): Pole => {
    const onAxis = undampedPlace(pole, twin.poles, pastAxis);
    if (onAxis) return { ...image(onAxis), growth: 0 };
    // |z|² − 1, without the cancellation that would hide a small real part.
    const outside = (4 * K * pole.re) / abs(fromK(pole)) ** 2;
    return { ...image(pole), growth: Math.log1p(Math.max(-1, outside)) / 2 };
  };
  const excess = twin.poles.length - twin.zeros.length;
  const nyquist = { ...complex(-2), growth: 0 };
  return {
    zeros: [...twin.zeros.filter(isFinite).map(image), ...times(excess, () => nyquist)],
    poles: [...twin.poles.map(poleImage), ...times(-excess, () => nyquist)],
    gain: (twin.gain * productOf(twin.zeros.map(leading))) / productOf(twin.poles.map(leading)),
  };
}

/** The only place where the measurements get a stage's roots, in s or in z. */
function factorStage(stage: Stage, sampleRateHz: number): Factors {
  const twin = analogTwinOf(stage, sampleRateHz);
  return twin ? bilinearFactors(twin, stage, sampleRateHz) : polynomialFactors(stage);
}

const factored = new WeakMap<Stage, { sampleRateHz: number; factors: Factors }>();

/** Remembered, so that dragging one stage of a cascade does not factor the others again. */
function stageFactors(stage: Stage, sampleRateHz: number): Factors {
  const known = factored.get(stage);
  if (known?.sampleRateHz === sampleRateHz) return known.factors;
  const factors = factorStage(stage, sampleRateHz);
  factored.set(stage, { sampleRateHz, factors });
  return factors;
}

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
  return [...new Set([0, ...cornersHz, ...singularHz.map((hz) => hz / 2)])]
    .filter((hz) => singularHz.every((other) => Math.abs(hz - other) > CLEARANCE * other))
    .map((hz) => ({
      hz,
      designedDb: factorsDb(designed, hz, sampleRateHz),
      storedDb: gainDb(filter, hz),
    }))
    .find(({ designedDb, storedDb }) => Math.abs(designedDb - storedDb) > TOLERATED_DRIFT_DB);
}
