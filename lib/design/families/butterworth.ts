import type { ZerosPolesGain } from '../../analysis/roots';
import { complex, conjugate } from '../../math/complex';
import { times } from '../../math/scalar';
import type { FamilyRow } from './family';

/** Poles spread evenly over the left half of the unit circle. */
export function butterworthPrototype(order: number): ZerosPolesGain {
  const upper = times(Math.floor(order / 2), (k) => {
    const fromAxisRad = (Math.PI * (2 * k + 1)) / (2 * order);
    return complex(-Math.sin(fromAxisRad), Math.cos(fromAxisRad));
  });
  const real = order % 2 === 1 ? [complex(-1)] : [];
  return { zeros: [], poles: [...upper, ...upper.map(conjugate), ...real], gain: 1 };
}

export const butterworth: FamilyRow = {
  label: 'Butterworth',
  orderRange: [1, 16],
  prototype: ({ order }) => butterworthPrototype(order),
};
