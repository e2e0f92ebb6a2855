import { expect, test } from 'vitest';
import { toDecimal, toFraction } from './decimal';

test.each([
  [2, 5, '2'],
  [0.1 + 0.05, 5, '0.15'],
  [48000, 3, '48000'],
  [Math.exp(-0.5), 5, '0.60653'],
  [1.559549, 5, '1.55955'],
  [0.00205858, 5, '0.0020586'],
  [0.714896, 5, '0.71490'],
  [0.9999999, 5, '1.0000'],
  [100.5, 5, '100.5'],
  [12345.678, 3, '1.23e4'],
  [999.99, 3, '1.000e3'],
  [1e-9, 5, '1e-9'],
  [1 / 48000, 4, '2.083e-5'],
  [2.5e20, 7, '2.5e20'],
])('%d to %d digits is %s', (size, digits, text) => {
  const { mantissa, exponent } = toDecimal(size, digits);
  expect(mantissa + (exponent && `e${exponent}`)).toBe(text);
});

test.each([
  [38 / 60, [19, 30]],
  [1 - 2 / 3, [1, 3]],
  [7, [7, 1]],
  [0.6333333, undefined],
  [Math.PI, undefined],
  [1 / 1001, undefined],
  [NaN, undefined],
])('%d as a short fraction is %j', (size, fraction) => {
  expect(toFraction(size)).toEqual(fraction);
});
