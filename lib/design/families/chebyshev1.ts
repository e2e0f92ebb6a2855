import { complex, type Complex } from '../../math/complex';
import { butterworthPrototype } from './butterworth';
import { epsilonOf, rippleDcGain, withDcGain, type FamilyRow } from './family';

/** Butterworth's circle of poles, pressed into an ellipse with its foci at ±j. */
export function chebyshevPoles(order: number, epsilon: number): Complex[] {
  const spread = Math.asinh(1 / epsilon) / order;
  return butterworthPrototype(order).poles.map(({ re, im }) =>
    complex(re * Math.sinh(spread), im * Math.cosh(spread)),
  );
}

/** The pass band ripples evenly, and the stop band falls for ever. */
export const chebyshev1: FamilyRow = {
  label: 'Chebyshev I',
  orderRange: [1, 32],
  levels: ['ripple'],
  prototype: (shape) =>
    withDcGain([], chebyshevPoles(shape.order, epsilonOf(shape.rippleDb)), rippleDcGain(shape)),
};
