import { complex } from '../../math/complex';
import { rootAt } from '../digital-roots';
import { byExponential, type MethodRow } from './method';
import { keepResponse } from './sampled';

/** h[n] = T·h(nT), with the whole of h(0⁺). */
export const impulse: MethodRow = {
  label: 'Impulse invariance',
  name: 'impulse invariance',
  maxExcessZeros: -1,
  ...byExponential((analog) => {
    const digital = keepResponse(analog, 0);
    return { ...digital, zeros: [...digital.zeros, rootAt(complex(0))] };
  }),
};
