// The waist of every design: prototype → band → Analog → method → pairing → Filter.
import type { ZerosPolesGain } from '../analysis/roots';
import { scale } from '../math/complex';

/** H(s) = gain · Π(s − zero) / Π(s − pole). Whatever made it, any method can take it from here. */
export interface Analog extends ZerosPolesGain {
  /** What s = 1 stands for. */
  readonly unitRadPerSecond: number;
  /** The K with which the bilinear transform leaves the filter's centre in place. */
  readonly prewarpedK: number;
  /** A frequency in the pass band, in cycles per sample, if one is known. */
  readonly passCycles?: number;
  /** Whether its sections are to be paired and scaled for fixed point. */
  readonly wantsHeadroom?: boolean;
}

/** The same filter with s measured in a unit that is `ratio` times smaller. */
export const rescale = ({ zeros, poles, gain }: ZerosPolesGain, ratio: number): ZerosPolesGain => ({
  zeros: zeros.map((zero) => scale(zero, ratio)),
  poles: poles.map((pole) => scale(pole, ratio)),
  gain: gain * ratio ** (poles.length - zeros.length),
});

/** The sampling period T, in the unit of time that goes with the filter's s. */
export const periodOf = ({ unitRadPerSecond }: Analog, sampleRateHz: number): number =>
  unitRadPerSecond / sampleRateHz;
