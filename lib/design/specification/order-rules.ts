// How each family's order follows from a low-pass specification.
import type { ZerosPolesGain } from '../../analysis/roots';
import { modulusOf, periodRatio } from '../../math/elliptic';
import { type Range } from '../../math/scalar';
import { bisect } from '../../math/search';
import { discriminationOf, selectivityOf } from '../families/elliptic';
import { FAMILIES, type Family } from '../families/families';
import { epsilonOf, type Shape } from '../families/family';
import type { Levels } from './specification';

export interface OrderRule {
  /** The order, not yet whole, that falls through both levels within `ratio`. Bessel has no formula. */
  readonly unroundedOrder?: (ratio: number, levels: Levels) => number;
  /** Where the prototype is last within the ripple, and where it first reaches the attenuation. */
  readonly transition: (shape: Shape) => Range;
}

const epsilonRatio = ({ rippleDb, attenuationDb }: Levels): number =>
  epsilonOf(attenuationDb) / epsilonOf(rippleDb);

const chebyshevOrder = (ratio: number, levels: Levels): number =>
  Math.acosh(epsilonRatio(levels)) / Math.acosh(ratio);

const chebyshevRatio = (shape: Shape): number =>
  Math.cosh(Math.acosh(epsilonRatio(shape)) / shape.order);

/** The order is all that shapes a Bessel prototype, and its poles are slow to find. */
const besselPrototypes: ZerosPolesGain[] = [];

/** From 0.001 dB to 160 dB, at any order. */
const LOG_EDGE_RANGE: Range = [-5, 20];

function besselEdge(shape: Shape, lossDb: number): number {
  const { poles, gain } = (besselPrototypes[shape.order] ??= FAMILIES.bessel.prototype(shape));
  const level = gain ** 2 * 10 ** (lossDb / 10);
  function isPast(logOmega: number): boolean {
    const omega = Math.exp(logOmega);
    let product = 1;
    for (const { re, im } of poles) product *= re * re + (omega - im) * (omega - im);
    return product > level;
  }
  return Math.exp(bisect(isPast, LOG_EDGE_RANGE));
}

export const ORDER_RULES: Readonly<Record<Family, OrderRule>> = {
  butter: {
    unroundedOrder: (ratio, levels) => Math.log(epsilonRatio(levels)) / Math.log(ratio),
    transition: ({ order, rippleDb, attenuationDb }) => [
      epsilonOf(rippleDb) ** (1 / order),
      epsilonOf(attenuationDb) ** (1 / order),
    ],
  },
  cheby1: { unroundedOrder: chebyshevOrder, transition: (shape) => [1, chebyshevRatio(shape)] },
  cheby2: { unroundedOrder: chebyshevOrder, transition: (shape) => [1 / chebyshevRatio(shape), 1] },
  ellip: {
    unroundedOrder: (ratio, levels) =>
      periodRatio(discriminationOf(levels)) / periodRatio(modulusOf(1 / ratio)),
    transition: (shape) => [1, 1 / selectivityOf(shape).k],
  },
  bessel: {
    transition: (shape) => [
      besselEdge(shape, shape.rippleDb),
      besselEdge(shape, shape.attenuationDb),
    ],
  },
};

/** The least ratio of stop edge to pass edge that a filter of this shape meets. */
export function reachedRatio(family: Family, shape: Shape): number {
  const [passEdge, stopEdge] = ORDER_RULES[family].transition(shape);
  return stopEdge / passEdge;
}
