// Numbers as a person writes them on a board.
import { roundToDigits } from '../math/scalar';

export const DEFAULT_DIGITS = 7;

/** Round-off must not hide that a number is exactly 1, or 0.15. */
export const isNear = (value: number, exact: number, tolerance = 2e-14): boolean =>
  Math.abs(value - exact) <= tolerance * Math.abs(exact);

export interface Decimal {
  readonly mantissa: string;
  /** The power of ten, or nothing. */
  readonly exponent: string;
}

/**
 * `digits` counts from the first digit that is not 0, and a units digit is free. So 0.60653 and
 * 1.55955 both have five. Only an exact number loses its last zeros: 1.00000 is merely close to 1.
 */
export function toDecimal(size: number, digits: number): Decimal {
  if (!Number.isFinite(size)) return { mantissa: 'undefined', exponent: '' };
  if (size < 1e10 && isNear(size, Math.round(size)))
    return { mantissa: String(Math.round(size)), exponent: '' };
  const count = size >= 1 && size < 10 ** digits ? digits + 1 : digits;
  const rounded = roundToDigits(size, count);
  const isPlain = rounded >= 1e-4 && rounded < 10 ** digits;
  const text = isPlain ? size.toPrecision(count) : size.toExponential(count - 1);
  const [mantissa, exponent = ''] = text.split(/e\+?/);
  return {
    mantissa: isNear(size, rounded) ? mantissa.replace(/\.?0*$/, '') : mantissa,
    exponent,
  };
}

const MAX_NUMERATOR = 999;
const MAX_DENOMINATOR = 99;

/** The short fraction that a number is, if any. Hardly any number is this close to one by chance. */
export function toFraction(
  size: number,
  tolerance?: number,
): [numerator: number, denominator: number] | undefined {
  // Euclid's algorithm gives the best fractions in turn.
  let [above, below, lastAbove, lastBelow] = [1, 0, 0, 1];
  for (let rest = size; ; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [above, lastAbove] = [whole * above + lastAbove, above];
    [below, lastBelow] = [whole * below + lastBelow, below];
    if (!(above <= MAX_NUMERATOR && below <= MAX_DENOMINATOR)) return undefined;
    if (isNear(size, above / below, tolerance)) return [above, below];
  }
}
