// The second half of the chain: from an analog filter, by a method, to sections.
import { coefficientsOf, type Coefficients } from '../filter/filter';
import { InputError } from '../input-error';
import { abs } from '../math/complex';
import { capitalised, formatList } from '../text/format';
import type { Analog } from './analog-filter';
import type { Digital } from './digital-roots';
import { factorsFor } from './factors';
import { sectionsWithHeadroom } from './headroom';
import { METHODS, type Method } from './methods/methods';
import { toSections } from './pairing';
import { substitute } from './substitution';

/** Throws if the method cannot take a filter with so many zeros, and names those that can. */
function checkZeroCount({ zeros, poles }: Analog, method: Method): void {
  const excess = zeros.length - poles.length;
  if (excess <= METHODS[method].maxExcessZeros) return;
  const cause =
    excess > 0
      ? `more zeros (${zeros.length}) than poles (${poles.length}): its output would need samples that have not come yet`
      : 'as many zeros as poles: its impulse response starts with an impulse, which has no samples';
  const others: Method[] = excess > 0 ? ['backward-euler'] : ['zoh', 'matched'];
  throw new InputError(
    `${capitalised(METHODS[method].name)} cannot take a filter with ${cause}. Use ${formatList(
      others.map((id) => METHODS[id].name),
      'or',
    )}, or add a pole.`,
  );
}

/** Beyond this radius, the squares and products of coefficients overflow. */
const MAX_RADIUS = 1e7;

function checkSize(digital: Digital, method: Method): Digital {
  const { zeros, poles, gain } = digital;
  const fits =
    poles.every((pole) => abs(pole) < MAX_RADIUS) &&
    zeros.every((zero) => abs(zero) < 1e100) &&
    Number.isFinite(Math.log(Math.abs(gain)));
  if (fits) return digital;
  throw new InputError(
    `At this sample rate, ${METHODS[method].name} gives numbers too large or too small to compute with. Bring the sample rate nearer to the filter’s own frequencies, or use another method.`,
  );
}

/** Each section as it comes out of the method, before dividing by a₀. */
export function discretise(analog: Analog, method: Method, sampleRateHz: number): Coefficients[] {
  checkZeroCount(analog, method);
  const { substitution, digitise } = METHODS[method];
  // A classical filter is paired in z, around its pass band. Any other keeps the factors that it has in s.
  if (substitution && analog.passCycles === undefined) {
    const rule = substitution(analog, sampleRateHz);
    return factorsFor(analog, rule).map((factor) => substitute(factor, rule));
  }
  const digital = checkSize(digitise(analog, sampleRateHz), method);
  const arrange = analog.wantsHeadroom ? sectionsWithHeadroom : toSections;
  return arrange(digital, analog.passCycles).map(coefficientsOf);
}
