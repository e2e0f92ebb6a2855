// The analog filter that a stage was made from, with s normalised so that s = j is its centre.
import { CANCELLED, NOISE_FLOOR_DB } from '../analysis/response';
import type { ZerosPolesGain } from '../analysis/roots';
import { toRadPerSample, type Filter } from '../filter/filter';
import { runSections } from '../filter/run';
import { complex, distance } from '../math/complex';
import { productOf, toDb } from '../math/scalar';
import { thin, type Series } from '../signal/series';
import { analogSections } from './analog';
import { rescale } from './analog-filter';
import { bilinearSection, prewarpFactor } from './bilinear';
import { analogOf, hasField } from './kinds';
import type { Stage } from './stage';

export interface AnalogTwin extends ZerosPolesGain {
  readonly centreHz: number;
}

/** Nothing for bare coefficients. */
export function analogTwinOf(stage: Stage, sampleRateHz: number): AnalogTwin | undefined {
  const analog = analogOf(stage, sampleRateHz);
  if (!analog) return undefined;
  const unitHz = analog.unitRadPerSecond / (2 * Math.PI);
  if (hasField(stage, 'edges')) return { centreHz: unitHz, ...rescale(analog, 1) };
  return {
    centreHz: stage.frequencyHz,
    ...rescale(analog, analog.unitRadPerSecond / (2 * Math.PI * stage.frequencyHz)),
  };
}

/** The gain at s = j·ratio. It is −∞ on a zero. */
export function analogGainDb({ zeros, poles, gain }: ZerosPolesGain, ratio: number): number {
  const s = complex(0, ratio);
  const [above, below] = [zeros, poles].map((roots) =>
    productOf(roots.map((root) => distance(root, s))),
  );
  const db = toDb((Math.abs(gain) * above) / below);
  const isOnZero = zeros.some((zero) => distance(zero, s) <= CANCELLED * ratio);
  return db < NOISE_FLOOR_DB && isOnZero ? -Infinity : db;
}

export function digitise(twin: AnalogTwin, sampleRateHz: number, prewarped: boolean): Filter {
  const K = prewarped
    ? prewarpFactor(twin.centreHz, sampleRateHz)
    : 2 / toRadPerSample(twin.centreHz, sampleRateHz);
  return {
    sampleRateHz,
    sections: analogSections(twin, K).map((prototype) => bilinearSection(prototype, K)),
  };
}

/** So finely sampled that the trapezoidal rule's error is far below a pixel. */
const SAMPLES_PER_CYCLE = 400;

/** Against time in cycles of the centre frequency. */
export function analogStepResponse(twin: AnalogTwin, cycles: number): Series {
  const { sections } = digitise(twin, SAMPLES_PER_CYCLE * twin.centreHz, false);
  const { x, y } = thin(
    runSections(sections, new Float64Array(cycles * SAMPLES_PER_CYCLE).fill(1)),
  );
  // The rule takes the input to rise over the first period, so the step is half a sample early.
  return { x: x.map((n) => (n + 0.5) / SAMPLES_PER_CYCLE), y };
}
