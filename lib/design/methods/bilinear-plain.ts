import { bilinearRule } from '../bilinear';
import { bySubstitution, type MethodRow } from './method';

/** Tustin's method: s = (2/T)·(z − 1)/(z + 1). */
export const plainBilinear: MethodRow = {
  label: 'Bilinear, plain (Tustin)',
  name: 'the plain bilinear transform',
  maxExcessZeros: Infinity,
  keepsAxis: true,
  ...bySubstitution(({ unitRadPerSecond }, sampleRateHz) =>
    bilinearRule((2 * sampleRateHz) / unitRadPerSecond),
  ),
};
