// The second half of the chain: from an analog filter, by a method, to sections.
import { coefficientsOf, type Coefficients } from '../filter/filter';
import type { Analog } from './analog-filter';
import { factorsFor } from './factors';
import { METHODS, type Method } from './methods/methods';
import { toSections } from './pairing';
import { substitute } from './substitution';

/** Each section as it comes out of the method, before dividing by a₀. */
export function discretise(analog: Analog, method: Method, sampleRateHz: number): Coefficients[] {
  const { substitution, digitise } = METHODS[method];
  // A classical filter is paired in z, around its pass band. Any other keeps the factors that it has in s.
  if (substitution && analog.passCycles === undefined) {
    const rule = substitution(analog, sampleRateHz);
    return factorsFor(analog, rule).map((factor) => substitute(factor, rule));
  }
  return toSections(digitise(analog, sampleRateHz), analog.passCycles).map(coefficientsOf);
}
