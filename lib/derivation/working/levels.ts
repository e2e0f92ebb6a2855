// What both a specification and a prototype are written in: the order, and the two losses.
import type { Expression } from '../../expression/expression';
import { epsilonOf } from '../../design/families/family';
import type { Levels, Side } from '../../design/specification/specification';
import { completeEllipticIntegral, type Modulus } from '../../math/elliptic';
import type { Line } from './board';
import { calculated, quantity, type Quantity } from './quantity';
import { math } from './terms';

export const orderLetter = (order: number): Quantity => ({ ...math`order`, amount: order });

const lossDbOf = (levels: Levels, side: Side): number =>
  side === 'pass' ? levels.rippleDb : levels.attenuationDb;

export const epsilon = (levels: Levels, side: Side): Quantity =>
  quantity(`ε_${side}`, epsilonOf(lossDbOf(levels, side)));

export function epsilonLine(levels: Levels, side: Side): Line {
  const loss = quantity(`A_${side}`, lossDbOf(levels, side));
  return calculated(epsilon(levels, side), math`sqrt(10^(0.1*${loss}) - 1)`);
}

export interface EllipticIntegrals {
  readonly modulus: Quantity;
  readonly K: Quantity;
  readonly KPrime: Quantity;
}

export const ellipticIntegrals = (name: string, { k, complement }: Modulus): EllipticIntegrals => ({
  modulus: quantity(name, k),
  K: quantity(`K(${name})`, completeEllipticIntegral(complement)),
  KPrime: quantity(`K'(${name})`, completeEllipticIntegral(k)),
});

export const ELLIPTIC_INTEGRALS_ARE =
  "$K(k)$ is the complete elliptic integral of the first kind, and $K'(k)$ is the same for $\\sqrt{1 - k^2}$.";

/** The order of an elliptic filter. */
export const degreeFormula = (edges: EllipticIntegrals, levels: EllipticIntegrals): Expression =>
  math`(${edges.K}*${levels.KPrime})/(${edges.KPrime}*${levels.K})`;
