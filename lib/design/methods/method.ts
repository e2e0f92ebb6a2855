import type { ZerosPolesGain } from '../../analysis/roots';
import { log, scale, type Complex } from '../../math/complex';
import { memoizeAtRate } from '../../memoize';
import { periodOf, rescale, type Analog } from '../analog-filter';
import type { Digital } from '../digital-roots';
import { pointInS, substituteRoots, type Substitution } from '../substitution';

/** A way from s to z. */
export interface MethodRow {
  /** For a menu or a table. */
  readonly label: string;
  /** For the middle of a sentence. */
  readonly name: string;
  /** How many more zeros than poles it can take. */
  readonly maxExcessZeros: number;
  /** The frequency axis of s lands on the unit circle. */
  readonly keepsAxis: boolean;
  readonly digitise: (analog: Analog, sampleRateHz: number) => Digital;
  /** The way back for a pole, to the analog filter's own s. */
  readonly poleInS: (z: Complex, analog: Analog, sampleRateHz: number) => Complex;
  /** Present if the method replaces s by a ratio in z, and so can take each factor on its own. */
  readonly substitution?: (analog: Analog, sampleRateHz: number) => Substitution;
}

export const bySubstitution = (
  substitution: NonNullable<MethodRow['substitution']>,
): Pick<MethodRow, 'substitution' | 'digitise' | 'poleInS'> => ({
  substitution,
  digitise: (analog, sampleRateHz) => substituteRoots(analog, substitution(analog, sampleRateHz)),
  poleInS: (z, analog, sampleRateHz) => pointInS(z, substitution(analog, sampleRateHz)),
});

/** For a method that sends each pole to z = e^(sT). `convert` gets the filter with T as its unit of time. */
export const byExponential = (
  convert: (inSamples: ZerosPolesGain) => Digital,
): Pick<MethodRow, 'keepsAxis' | 'digitise' | 'poleInS'> => ({
  keepsAxis: true,
  digitise: memoizeAtRate((analog: Analog, sampleRateHz) =>
    convert(rescale(analog, periodOf(analog, sampleRateHz))),
  ),
  poleInS: (z, analog, sampleRateHz) => scale(log(z), 1 / periodOf(analog, sampleRateHz)),
});
