import { byExponential, type MethodRow } from './method';
import { keepResponse } from './sampled';

/** The input is held between samples, so the step response is kept. */
export const zeroOrderHold: MethodRow = {
  label: 'Zero-order hold',
  name: 'the zero-order hold',
  maxExcessZeros: 0,
  ...byExponential((analog) => keepResponse(analog, 1)),
};
