import { clamp, fromDb } from '../math/scalar';
import { memoize } from '../memoize';
import { createNoise } from './noise';

export interface Adaptation {
  readonly rule: 'lms' | 'rls';
  /** μ, for normalised LMS. */
  readonly stepSize: number;
  /** λ, for RLS. */
  readonly forgetting: number;
  readonly poleRadius: number;
  readonly startCycles: number;
}

type AdaptiveSettings = { readonly 'adaptive.rule': Adaptation['rule'] } & Readonly<
  Record<`adaptive.${'step' | 'forgetting' | 'radius'}`, number>
>;

/** Unless told otherwise, it starts a little above the drifting tone. */
export const adaptationOf = (settings: AdaptiveSettings, startCycles = 0.06): Adaptation => ({
  rule: settings['adaptive.rule'],
  stepSize: settings['adaptive.step'],
  forgetting: settings['adaptive.forgetting'],
  poleRadius: settings['adaptive.radius'],
  startCycles,
});

export interface Tracking {
  readonly residual: Float64Array;
  /** The estimated frequency at each sample, in cycles a sample. */
  readonly cycles: Float64Array;
}

/** The power of one sample swings between zero and its peak. Dividing by that would lose the tone. */
const POWER_MEMORY = 0.99;
/** Inside this, the zeros stay a conjugate pair on the circle. */
const B1_RANGE = [-1.99999999, 1.99999999] as const;

/** (1 + b₁z⁻¹ + z⁻²)/(1 + rb₁z⁻¹ + r²z⁻²) in direct form II, with b₁ moved to make the output small. */
export function trackTone(
  input: Float64Array,
  { rule, stepSize, forgetting, poleRadius, startCycles }: Adaptation,
): Tracking {
  const residual = new Float64Array(input.length);
  const cycles = new Float64Array(input.length);
  const step = rule === 'rls' ? 1 : stepSize;
  let b1 = -2 * Math.cos(2 * Math.PI * startCycles);
  let [w1, w2, power] = [0, 0, 0];
  for (let n = 0; n < input.length; n++) {
    const w = input[n] - poleRadius * b1 * w1 - poleRadius ** 2 * w2;
    const error = w + b1 * w1 + w2;
    // Until the average has filled, it is the plain mean so far.
    const memory = Math.min(POWER_MEMORY, n / (n + 1));
    power = rule === 'rls' ? forgetting * power + w1 ** 2 : memory * power + (1 - memory) * w1 ** 2;
    if (power > 0) b1 = clamp(b1 - (step * error * w1) / power, B1_RANGE);
    w2 = w1;
    w1 = w;
    residual[n] = error;
    cycles[n] = Math.acos(-b1 / 2) / (2 * Math.PI);
  }
  return { residual, cycles };
}

export const DRIFT_SAMPLES = 10_000;

/** How far the tone has gone on its way at each sample, from 0 to 1. */
const MOTIONS = {
  ramp: (n: number) => n / DRIFT_SAMPLES,
  jump: (n: number) => Number(n >= DRIFT_SAMPLES / 2),
};

/** Remembered, since a slider changes only how much of the noise is mixed in. */
const ingredientsOf = memoize((progressAt: (n: number) => number) => {
  const cycles = new Float64Array(DRIFT_SAMPLES).map((_, n) => 0.045 + 0.01 * progressAt(n));
  let phase = 0;
  const tone = cycles.map((step) => Math.sin(2 * Math.PI * (phase += step)));
  return { cycles, tone, noise: cycles.map(createNoise(3)) };
});

/** A tone that goes from 0.045 to 0.055 cycles a sample, in seeded noise `snrDb` below it. */
export function driftingTone(
  motion: keyof typeof MOTIONS,
  snrDb: number,
): { samples: Float64Array; cycles: Float64Array } {
  const { cycles, tone, noise } = ingredientsOf(MOTIONS[motion]);
  const level = Math.SQRT1_2 * fromDb(-snrDb);
  return { cycles: cycles.slice(), samples: tone.map((value, n) => value + level * noise[n]) };
}

/** The RMS error after the first tenth, in which the filter finds the tone. */
export function trackingErrorCycles(estimate: Float64Array, truth: Float64Array): number {
  const first = Math.floor(truth.length / 10);
  let squares = 0;
  for (let n = first; n < estimate.length; n++) squares += (estimate[n] - truth[n]) ** 2;
  return Math.sqrt(squares / (estimate.length - first));
}
