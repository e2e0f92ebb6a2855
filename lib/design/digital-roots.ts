// What a method makes of an analog filter, before its roots are paired into sections.
import type { ZerosPolesGain } from '../analysis/roots';
import { abs, add, expm1, ONE, polar, subtract, type Complex } from '../math/complex';
import { productOf, times } from '../math/scalar';

export interface DigitalRoot extends Complex {
  /** z − 1. Where fs is far above a root, this keeps the digits that z has no room for. */
  readonly offset: Complex;
}

/** H(z) = gain · Π(z − zero) / Π(z − pole). The images of the analog poles come first, in their order. */
export interface Digital extends ZerosPolesGain {
  readonly zeros: readonly DigitalRoot[];
  readonly poles: readonly DigitalRoot[];
}

export const rootAt = (z: Complex): DigitalRoot => ({ ...z, offset: subtract(z, ONE) });

export const rootAtOffset = (offset: Complex): DigitalRoot => ({ ...add(offset, ONE), offset });

/** z = e^(sT). */
export const exponentialRoot = (sT: Complex): DigitalRoot => ({
  ...polar(Math.exp(sT.re), sT.im),
  offset: expm1(sT),
});

/** Π above / Π below, for lists that hold each conjugate. Taken in turns, so that neither overflows. */
export function gainRatio(above: readonly Complex[], below: readonly Complex[]): number {
  const size = (factor: Complex = ONE): number => (factor.im === 0 ? factor.re : abs(factor));
  const count = Math.max(above.length, below.length);
  return productOf(times(count, (index) => size(above[index]) / size(below[index])));
}
