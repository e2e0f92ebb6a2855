// What the same mask would cost without feedback.
import { fromDb } from '../../math/scalar';
import type { Specification } from './specification';

export interface FirEstimate {
  readonly taps: number;
  /** Its coefficients are symmetric, so two samples share each multiplication. */
  readonly multiplications: number;
  /** The same at every frequency. */
  readonly delaySamples: number;
}

const FEWEST_TAPS = 3;

/** Kaiser's rule of thumb for a linear-phase filter of equal ripple. The narrowest transition decides. */
export function estimateFir(specification: Specification, sampleRateHz: number): FirEstimate {
  const { passHz, stopHz, rippleDb, attenuationDb } = specification;
  // The pass band swings by this much around 1, and the mask counts from the top of the swing.
  const passError = (fromDb(rippleDb) - 1) / (fromDb(rippleDb) + 1);
  const stopError = (1 + passError) * fromDb(-attenuationDb);
  const gapCycles =
    Math.min(...passHz.map((hz, index) => Math.abs(hz - stopHz[index]))) / sampleRateHz;
  const order = (-10 * Math.log10(passError * stopError) - 13) / (14.6 * gapCycles);
  const taps = Math.max(FEWEST_TAPS, Math.ceil(order) + 1);
  return { taps, multiplications: Math.ceil(taps / 2), delaySamples: (taps - 1) / 2 };
}
