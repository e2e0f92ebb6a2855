import { abs, complex, scale } from '../../math/complex';
import { butterworthPrototype } from './butterworth';
import { chebyshevPoles } from './chebyshev1';
import { epsilonOf, withDcGain, type FamilyRow } from './family';

/** Chebyshev I turned inside out by s → 1/s: the pass band is flat, and the stop band ripples. */
export const chebyshev2: FamilyRow = {
  label: 'Chebyshev II',
  orderRange: [1, 32],
  levels: ['attenuation'],
  prototype({ order, attenuationDb }) {
    // The Chebyshev polynomial is 0 at the heights of Butterworth's poles.
    const zeros = butterworthPrototype(order)
      .poles.filter(({ im }) => im !== 0)
      .map(({ im }) => complex(0, 1 / im));
    const poles = chebyshevPoles(order, 1 / epsilonOf(attenuationDb)).map((pole) =>
      scale(pole, 1 / abs(pole) ** 2),
    );
    return withDcGain(zeros, poles, 1);
  },
};
