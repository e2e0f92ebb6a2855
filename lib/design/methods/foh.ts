import { byExponential, type MethodRow } from './method';
import { keepResponse } from './sampled';

/** The triangle hold: straight lines join the samples, so the ramp response is kept. */
export const firstOrderHold: MethodRow = {
  label: 'First-order hold',
  name: 'the first-order hold',
  maxExcessZeros: 0,
  ...byExponential((analog) => keepResponse(analog, 2)),
};
