// Puts rows that were taken at uneven times on even steps.
import { roundRate, type Timing } from './time';

/** The even grid has at most so many samples for each row of the file, or else the least number. */
const MOST_GROWTH = 4;
const LEAST_LIMIT = 100_000;
const RATE_DOUBT = 0.02;

export interface EvenGrid {
  readonly hz: number;
  /** Rows after a pause or a step back in time, which follow the row before at once. */
  readonly breaks: readonly number[];
  readonly resample: (samples: Float64Array) => Float64Array;
}

/** At the given rate, or else at that of the median step, so that the finer half of the rows keeps its detail. */
export function evenGrid(seconds: Float64Array, timing: Timing, statedHz?: number): EvenGrid {
  const { middleStep, pause } = timing;
  const breaks: number[] = [];
  const elapsed = new Float64Array(seconds.length);
  for (let n = 1, known = 0; n < seconds.length; n++) {
    const step = seconds[n] - seconds[known];
    const isBreak = step < 0 || step > pause;
    if (isBreak) breaks.push(n);
    const next =
      isBreak || Number.isNaN(step) ? middleStep : elapsed[known] + step - elapsed[n - 1];
    elapsed[n] = elapsed[n - 1] + Math.max(0, next);
    if (!Number.isNaN(seconds[n])) known = n;
  }
  const span = elapsed[elapsed.length - 1];
  const mostHz = Math.max(MOST_GROWTH * seconds.length, LEAST_LIMIT) / span;
  const hz =
    statedHz && statedHz <= mostHz && statedHz * span >= 2
      ? statedHz
      : roundRate(Math.min(1 / middleStep, mostHz), RATE_DOUBT);

  function resample(samples: Float64Array): Float64Array {
    let row = 1;
    return new Float64Array(Math.floor(span * hz + 1e-6) + 1).map((_, n) => {
      while (row < elapsed.length - 1 && elapsed[row] < n / hz) row++;
      const share = (n / hz - elapsed[row - 1]) / (elapsed[row] - elapsed[row - 1] || Infinity);
      return samples[row - 1] + Math.min(share, 1) * (samples[row] - samples[row - 1]);
    });
  }
  return { hz, breaks, resample };
}
