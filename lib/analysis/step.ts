// Overshoot and settling. The first samples are run, and all later ones are read from the modes.
import { runSections } from '../filter/run';
import { extent } from '../math/scalar';
import { memoize } from '../memoize';
import { dcGainOf, undampedPoles, type Factored } from './factored';
import { highestFrom, lastAbove } from './mode-search';
import { envelopeAt, modesOf } from './modes';

export interface StepMeasures {
  /** As a fraction of the final value. Absent where that value is zero. */
  readonly overshoot?: number;
  readonly settlingSamples?: number;
  /** The step dies away to nothing, so the settling band is a fraction of its peak. */
  readonly endsAtZero?: boolean;
  /** Why a measure is absent, if not because the step ends at zero. */
  readonly obstacle?: 'never settles' | 'rings too long to measure' | 'poles too close to measure';
}

/** Settled means within this fraction of the final value, or of the peak if the final value is 0. */
export const SETTLING_BAND = 0.02;
/** Longer than any delay or any fleeting mode. */
const HEAD_SAMPLES = 1024;
/** A final value below this fraction of the peak is 0, and so is an overshoot below it. */
const RESOLUTION = 1e-6;
/** Modes this much larger than their sum have cancelled away the digits that are shown. */
const CANCELLATION_LIMIT = 1e11;

export const stepMeasuresOf = memoize((factored: Factored): StepMeasures => {
  const { filter, zeros, poles, gain, stability } = factored;
  if (gain === 0) return { settlingSamples: 0, endsAtZero: true };
  if (stability === 'unstable' || undampedPoles(factored).length > 0)
    return { obstacle: 'never settles' };

  // A step adds a pole at z = 1. Its mode is the final value, and the others are the error.
  const modes = modesOf({ zeros, poles: [...poles, { re: 0, im: 0, growth: 0 }], gain }).filter(
    (mode) => mode.growth < 0,
  );
  const final = dcGainOf(factored);
  const head = runSections(filter.sections, new Float64Array(HEAD_SAMPLES).fill(1));
  const [least, greatest] = extent(head);
  const headPeak = Math.max(-least, greatest);
  const tailBound = envelopeAt(modes, HEAD_SAMPLES);
  if (!Number.isFinite(tailBound)) return { obstacle: 'poles too close to measure' };

  // The peak matters only where it may dwarf the final value.
  const peak =
    Math.abs(final) > RESOLUTION * Math.max(headPeak, tailBound)
      ? { height: headPeak, isCertain: true }
      : highestFrom(
          modes,
          HEAD_SAMPLES,
          Math.abs,
          Math.max(headPeak, Math.abs(final) / RESOLUTION / 2),
        );
  if (!peak.isCertain) return { obstacle: 'rings too long to measure' };
  const endsAtZero = Math.abs(final) <= RESOLUTION * peak.height;
  const size = endsAtZero ? peak.height : Math.abs(final);
  const isLostAt = (n: number, level: number): boolean =>
    envelopeAt(modes, Math.max(HEAD_SAMPLES, n)) > CANCELLATION_LIMIT * level;

  const band = SETTLING_BAND * size;
  let last = lastAbove(modes, HEAD_SAMPLES, band);
  if (last === -1) last = head.findLastIndex((value) => Math.abs(value - final) > band);
  if (last !== undefined && isLostAt(last, size)) return { obstacle: 'poles too close to measure' };
  const settling: StepMeasures =
    last === undefined ? { obstacle: 'rings too long to measure' } : { settlingSamples: last + 1 };
  if (endsAtZero) return { ...settling, endsAtZero };

  const floor = RESOLUTION * size;
  const headExcess = final > 0 ? greatest - final : final - least;
  const beyond = (error: number): number => Math.sign(final) * error;
  const excess = highestFrom(modes, HEAD_SAMPLES, beyond, Math.max(floor, headExcess));
  if (!excess.isCertain) return { ...settling, obstacle: 'rings too long to measure' };
  if (isLostAt(0, size + excess.height))
    return { ...settling, obstacle: 'poles too close to measure' };
  return { ...settling, overshoot: excess.height > floor ? excess.height / size : 0 };
});
