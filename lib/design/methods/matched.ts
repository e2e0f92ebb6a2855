import type { ZerosPolesGain } from '../../analysis/roots';
import { InputError } from '../../input-error';
import { abs, complex, divide, expm1, ONE, type Complex } from '../../math/complex';
import { times } from '../../math/scalar';
import { exponentialRoot, gainRatio, rootAt, type Digital } from '../digital-roots';
import { byExponential, type MethodRow } from './method';

/** What z − e^r must be multiplied by to agree with s − r as s → 0. At the origin, s counts as z − 1. */
function matchingFactor(root: Complex): Complex {
  if (abs(root) === 0) return ONE;
  if (abs(root) > 1 && abs(expm1(root)) < 1e-9) {
    throw new InputError(
      'A root of this filter lies at a multiple of the sample rate, so it lands on z = 1, and the gain at DC cannot be matched. Change the sample rate, or use the bilinear transform.',
    );
  }
  return divide(root, expm1(root));
}

function matchRoots({ zeros, poles, gain }: ZerosPolesGain): Digital {
  const atInfinity = poles.length - zeros.length;
  return {
    zeros: [...zeros.map(exponentialRoot), ...times(atInfinity, () => rootAt(complex(-1)))],
    poles: poles.map(exponentialRoot),
    gain:
      (gain / 2 ** atInfinity) * gainRatio(zeros.map(matchingFactor), poles.map(matchingFactor)),
  };
}

/** Every root goes to e^(sT), and every zero at infinity to z = −1. */
export const matched: MethodRow = {
  label: 'Matched poles and zeros',
  name: 'matching poles and zeros',
  maxExcessZeros: 0,
  ...byExponential(matchRoots),
};
