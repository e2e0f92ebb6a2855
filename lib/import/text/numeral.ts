/** A number as it was printed. */
export interface Numeral {
  readonly value: number;
  /** Half a unit in its last place. A number with no digits after the point is taken as exact. */
  readonly error: number;
  readonly digits: number;
  readonly line: number;
  /** Set if it was printed in hexadecimal. */
  readonly hexDigits?: number;
}

export const NUMBER = String.raw`[-+]?(?:0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][-+]?\d+)?)`;

const WHOLE_NUMBER = new RegExp(`^${NUMBER}$`, 'i');

export const isNumber = (word: string): boolean => WHOLE_NUMBER.test(word);

export const exact = (value: number, line: number): Numeral => ({
  value,
  error: 0,
  digits: 0,
  line,
});

/** Words of 16, 24 and 32 bits are in two's complement. */
function hexValue(text: string): number {
  const [sign, digits] = text.split('0x');
  const size = parseInt(digits, 16);
  const bits = 4 * digits.length;
  if (sign === '-') return -size;
  return [16, 24, 32].includes(bits) && size >= 2 ** (bits - 1) ? size - 2 ** bits : size;
}

/** Reads text that matches `NUMBER`. */
export function toNumeral(printed: string, line: number): Numeral {
  const text = printed.toLowerCase();
  if (text.includes('x'))
    return { ...exact(hexValue(text), line), hexDigits: text.split('x')[1].length };
  const [mantissa, exponent = '0'] = text.split(/[ed]/);
  const decimals = mantissa.split('.')[1]?.length ?? 0;
  const value = Number(`${mantissa}e${exponent}`);
  if (decimals === 0) return exact(value, line);
  const digits = mantissa.replace(/\D/g, '').replace(/^0+/, '').length;
  return {
    value,
    error: value === 0 && decimals === 1 ? 0 : 10 ** (Number(exponent) - decimals) / 2,
    digits,
    line,
  };
}

export const scaleNumeral = (numeral: Numeral, factor: number): Numeral => ({
  ...numeral,
  // Adding zero turns −0 into 0.
  value: numeral.value * factor + 0,
  error: numeral.error * Math.abs(factor),
});

export const valuesOf = (numerals: readonly Numeral[]): number[] =>
  numerals.map(({ value }) => value);
