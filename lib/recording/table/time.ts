// Columns that say when, and not what: row counters and times.
import { roundShortest } from '../../math/scalar';

/** Rows at which a column that counts by one, perhaps wrapping round, skips. Nothing if it is no counter. */
export function counterSkips(values: Float64Array): number[] | undefined {
  const skips: number[] = [];
  let wraps = 0;
  for (let n = 1; n < values.length; n++) {
    if (Number.isNaN(values[n] + values[n - 1])) continue;
    if (!Number.isInteger(values[n])) return undefined;
    if (values[n] < values[n - 1] && values[n] <= 1) wraps++;
    else if (values[n] !== values[n - 1] + 1) skips.push(n);
  }
  return skips.length <= values.length / 10 && wraps <= values.length / 8 ? skips : undefined;
}

export function isRising(values: Float64Array): boolean {
  let falls = 0;
  for (let n = 1; n < values.length; n++) if (values[n] < values[n - 1]) falls++;
  return (
    falls <= values.length / 1000 &&
    values[values.length - 1] > (values.find(Number.isFinite) ?? NaN)
  );
}

/** Most steps go down, as in a log with its newest row first. */
export function runsBackwards(values: Float64Array): boolean {
  let balance = 0;
  for (let n = 1; n < values.length; n++) balance += Math.sign(values[n] - values[n - 1]) || 0;
  return balance < 0;
}

export interface Timing {
  /** Samples in each unit of the column. */
  readonly rate: number;
  /** Rows that come far too late, or go back in time. */
  readonly gaps: number[];
  readonly firstUneven?: number;
  /** The times stray further from even steps than rounding or jitter can explain. */
  readonly isUneven: boolean;
  /** The median of the steps forward. */
  readonly middleStep: number;
  /** A longer step is a pause in the recording, which is never filled. */
  readonly pause: number;
}

/** A step of more than this many usual ones is a gap. */
const GAP_STEPS = 1.6;
const PAUSE_STEPS = 100;
/** As a fraction of the mean step. */
export const UNEVEN = 0.05;
/** Rounded or jittered times stay in a band of so many steps around even ones. */
const JITTER_STEPS = 1.5;
const PROBES = 1000;

/** Steps forward from all over the column, in rising order. */
function probeSteps(values: Float64Array): number[] {
  const stride = Math.max(1, (values.length - 1) / PROBES);
  const steps: number[] = [];
  for (let n = 1; n < values.length; n++)
    if (n > steps.length * stride && values[n] > values[n - 1])
      steps.push(values[n] - values[n - 1]);
  return steps.sort((a, b) => a - b);
}

/** Long steps are gaps only while they are rare. Otherwise they are how the file was sampled. */
function rareAbove(values: Float64Array, limit: number): number | undefined {
  let count = 0;
  for (let n = 1; n < values.length; n++) if (values[n] - values[n - 1] > limit) count++;
  return count <= Math.max(2, values.length / 100) ? limit : undefined;
}

/** The roundest rate within a relative doubt. Below 1 Hz it is the interval that people choose. */
export function roundRate(hz: number, doubt: number): number {
  const round = (value: number): number =>
    roundShortest(value, 10, (near) => Math.abs(near / value - 1) <= doubt);
  return hz < 1 ? 1 / round(1 / hz) : round(hz);
}

/** Where many rows share each time, only the rows at which it moves on say when they were taken. */
function rateOfTicks(values: Float64Array): number | undefined {
  const ticks: number[] = [];
  for (let n = 1; n < values.length; n++) if (values[n] > values[n - 1]) ticks.push(n);
  if (ticks.length < 2) return undefined;
  const [first, last] = [ticks[0], ticks[ticks.length - 1]];
  const rate = (last - first) / (values[last] - values[first]);
  const worstRows = ticks.reduce(
    (most, n) => Math.max(most, Math.abs((values[n] - values[first]) * rate - (n - first))),
    0.5,
  );
  return roundRate(rate, Math.min(0.05, (2 * worstRows) / (last - first)));
}

/** Nothing if no two neighbouring rows give a step. */
export function measureTiming(values: Float64Array): Timing | undefined {
  const steps = probeSteps(values);
  // Times printed with few digits take steps of two sizes, or stand still. Neither is a gap.
  const usual = steps[Math.floor(0.75 * (steps.length - 1))];
  const pause = rareAbove(values, PAUSE_STEPS * usual) ?? Infinity;
  const longest = rareAbove(values, GAP_STEPS * usual) ?? pause;

  const gaps: number[] = [];
  let [total, counted, stills] = [0, 0, 0];
  for (let n = 1; n < values.length; n++) {
    const step = values[n] - values[n - 1];
    if (step > longest || step < 0) gaps.push(n);
    else if (step >= 0) {
      total += step;
      counted++;
      if (step === 0) stills++;
    }
  }
  const mean = total / counted;
  if (!(mean > 0)) return undefined;

  let [worst, drift, earliest, latest] = [0, 0, 0, 0];
  let firstUneven: number | undefined;
  for (let n = 1; n < values.length; n++) {
    const step = values[n] - values[n - 1];
    if (!(step >= 0 && step <= longest)) continue;
    worst = Math.max(worst, Math.abs(step - mean));
    if (worst > UNEVEN * mean) firstUneven ??= n;
    drift += step - mean;
    earliest = Math.min(earliest, drift);
    latest = Math.max(latest, drift);
  }

  const isCoarse = stills > counted / 10;
  const ticked = stills > counted / 2 && gaps.length === 0 ? rateOfTicks(values) : undefined;
  return {
    rate: ticked ?? roundRate(1 / mean, Math.max(worst / total, 1e-9)),
    gaps,
    firstUneven,
    isUneven: firstUneven !== undefined && !isCoarse && latest - earliest > JITTER_STEPS * mean,
    middleStep: isCoarse ? mean : steps[Math.floor((steps.length - 1) / 2)],
    pause,
  };
}
