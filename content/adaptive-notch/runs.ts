// What the text says about particular runs of the adaptive notch, measured when the page is built.
import { openingState } from '@/lib/link/link';
import { sum } from '@/lib/math/scalar';
import { adaptationOf, DRIFT_SAMPLES, driftingTone, trackTone } from '@/lib/signal/adaptive';

/** The estimate less the true frequency, at each sample. */
function errorsOf(link: string): { errorsHz: number[]; sampleRateHz: number } {
  const { settings, design } = openingState(link);
  const { sampleRateHz } = design;
  const { samples, cycles } = driftingTone(settings['adaptive.motion'], settings['adaptive.snr']);
  const estimate = trackTone(samples, adaptationOf(settings)).cycles;
  return {
    sampleRateHz,
    errorsHz: Array.from(estimate, (at, n) => sampleRateHz * (at - cycles[n])),
  };
}

/** The mean error over the last quarter of the run, long after a jump. */
export function biasHz(link: string): number {
  const settled = errorsOf(link).errorsHz.slice(0.75 * DRIFT_SAMPLES);
  return sum(settled) / settled.length;
}

/** How long the estimate takes to cover half of the jump. */
export function halfwaySeconds(link: string): number {
  const { errorsHz, sampleRateHz } = errorsOf(link);
  const after = errorsHz.slice(DRIFT_SAMPLES / 2);
  const samples = after.findIndex((hz) => Math.abs(hz) <= Math.abs(after[0]) / 2);
  return samples < 0 ? Infinity : samples / sampleRateHz;
}
