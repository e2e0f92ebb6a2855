import type { ZerosPolesGain } from '../../analysis/roots';
import { InputError } from '../../input-error';
import { complex, type Complex } from '../../math/complex';
import {
  ellipticAsinh,
  ellipticSine,
  modulusOf,
  modulusOfPeriodRatio,
  periodRatio,
  type Modulus,
} from '../../math/elliptic';
import { times } from '../../math/scalar';
import {
  epsilonOf,
  rippleDcGain,
  withConjugates,
  withDcGain,
  type FamilyRow,
  type Shape,
} from './family';

/** As a fraction of the edge. The poles come as near to the axis, and keep about seven digits. */
const NARROWEST_TRANSITION = 1e-9;

/** How far apart the two levels are: k is small where they are far apart. */
export const discriminationOf = ({ rippleDb, attenuationDb }: Omit<Shape, 'order'>): Modulus =>
  modulusOf(epsilonOf(rippleDb) / epsilonOf(attenuationDb));

/** How steep the edge is: the stop band starts at 1/k. */
export const selectivityOf = (shape: Shape): Modulus =>
  modulusOfPeriodRatio(periodRatio(discriminationOf(shape)) / shape.order);

/** Chebyshev's construction, with the elliptic sine in place of the sine. */
function ellipticPrototype(shape: Shape): ZerosPolesGain {
  const { order, rippleDb } = shape;
  const selectivity = selectivityOf(shape);
  if (!(selectivity.complement ** 2 / 2 >= NARROWEST_TRANSITION)) {
    throw new InputError(
      `At order ${order}, an attenuation so near the ripple makes the edge too steep to compute. Raise the attenuation, or lower the order or the ripple.`,
    );
  }
  const spread = ellipticAsinh(1 / epsilonOf(rippleDb), discriminationOf(shape)) / order;
  const poleAt = (place: number): Complex => {
    const { re, im } = ellipticSine(complex(place, spread), selectivity);
    return complex(-im, re);
  };
  const zeroAt = (place: number): Complex =>
    complex(0, 1 / (selectivity.k * ellipticSine(complex(place), selectivity).re));
  const places = times(Math.floor(order / 2), (index) => 1 - (2 * index + 1) / order);
  const real = order % 2 === 1 ? [complex(poleAt(0).re)] : [];
  return withDcGain(
    withConjugates(places.map(zeroAt)),
    [...withConjugates(places.map(poleAt)), ...real],
    rippleDcGain(shape),
  );
}

/** Both bands ripple evenly, which gives the steepest edge that an order can have. */
export const elliptic: FamilyRow = {
  label: 'Elliptic',
  orderRange: [1, 16],
  levels: ['ripple', 'attenuation'],
  prototype: ellipticPrototype,
};
