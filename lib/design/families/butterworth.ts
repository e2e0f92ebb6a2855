import type { ZerosPolesGain } from '../../analysis/roots';
import { complex } from '../../math/complex';
import { times } from '../../math/scalar';
import { withConjugates, type FamilyRow } from './family';

/** Poles spread evenly over the left half of the unit circle. */
export function butterworthPrototype(order: number): ZerosPolesGain {
  const upper = times(Math.floor(order / 2), (k) => {
    const fromAxisRad = (Math.PI * (2 * k + 1)) / (2 * order);
    return complex(-Math.sin(fromAxisRad), Math.cos(fromAxisRad));
  });
  const real = order % 2 === 1 ? [complex(-1)] : [];
  return { zeros: [], poles: [...withConjugates(upper), ...real], gain: 1 };
}

export const butterworth: FamilyRow = {
  label: 'Butterworth',
  orderRange: [1, 32],
  levels: [],
  hasFrozenSections: true,
  prototype: ({ order }) => butterworthPrototype(order),
};
