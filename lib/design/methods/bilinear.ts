import { bilinearRule } from '../bilinear';
import { bySubstitution, type MethodRow } from './method';

/** The trapezoidal rule, with K chosen so that the filter's centre stays where it is. */
export const bilinear: MethodRow = {
  label: 'Bilinear, prewarped',
  name: 'the prewarped bilinear transform',
  maxExcessZeros: Infinity,
  keepsAxis: true,
  ...bySubstitution(({ prewarpedK }) => bilinearRule(prewarpedK)),
};
