// Prototypes between one family and the next, for a reader to move by hand.
import type { ZerosPolesGain } from '../../analysis/roots';
import { complex, distance } from '../../math/complex';
import { productOf, toDb } from '../../math/scalar';
import { bisect } from '../../math/search';
import { butterworthPrototype } from './butterworth';
import { elliptic } from './elliptic';
import { withDcGain, type Shape } from './family';

/** Odd, so that the gain at DC is the top of the ripple. */
export const MORPH_ORDER = 5;

export function prototypeGain({ zeros, poles, gain }: ZerosPolesGain, omega: number): number {
  const [above, below] = [zeros, poles].map((roots) =>
    productOf(roots.map((root) => distance(root, complex(0, omega)))),
  );
  return (gain * above) / below;
}

/** Butterworth's poles, with every real part times `width`. Below 1, that is a Chebyshev I filter. */
export const flattenedCircle = (width: number): ZerosPolesGain =>
  withDcGain(
    [],
    butterworthPrototype(MORPH_ORDER).poles.map(({ re, im }) => complex(re * width, im)),
    1,
  );

/** Chebyshev's ellipse has the axes sinh and cosh of asinh(1/ε)/N, so their ratio gives ε. */
export const flattenedRippleDb = (width: number): number =>
  toDb(Math.hypot(1, 1 / Math.sinh(MORPH_ORDER * Math.atanh(width))));

export const MORPH_RIPPLE_DB = 1;

/** The elliptic shape whose first null is at `omega`. Far away, it is Chebyshev I's. */
export function shapeWithNullAt(omega: number): Shape {
  const shapeOf = (attenuationDb: number): Shape => ({
    order: MORPH_ORDER,
    rippleDb: MORPH_RIPPLE_DB,
    attenuationDb,
  });
  const isBeyond = (attenuationDb: number): boolean =>
    elliptic.prototype(shapeOf(attenuationDb)).zeros.every(({ im }) => Math.abs(im) > omega);
  return shapeOf(bisect(isBeyond, [10, 250]));
}
