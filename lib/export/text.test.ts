import fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeAddress, toAscii, wrap } from './header';
import { doubleLiteral, floatLiteral, plainDecimal } from './text';

const finite = { noNaN: true, noDefaultInfinity: true };

test('a double reads back exactly, as a plain decimal and as a C literal', () => {
  fc.assert(
    fc.property(fc.double(finite), (value) => {
      expect(plainDecimal(value)).toMatch(/^-?\d+(\.\d+)?$/);
      expect(Number(plainDecimal(value))).toBe(value + 0);
      expect(doubleLiteral(value)).toMatch(/[.e]/);
      expect(Number(doubleLiteral(value))).toBe(value + 0);
    }),
  );
});

test('a float literal reads back as the same float32, in few digits', () => {
  fc.assert(
    fc.property(fc.float(finite), (value) => {
      expect(floatLiteral(value)).toMatch(/[.e].*f$/);
      expect(Math.fround(parseFloat(floatLiteral(value)))).toBe(value + 0);
    }),
  );
  expect([0.1, 1, 1e-60].map(floatLiteral)).toEqual(['0.1f', '1.0f', '0.0f']);
});

test('an address keeps its meaning, and loses all that could end a comment', () => {
  const pieces = fc.constantFrom(
    '*/',
    '??/',
    '\n',
    '\r',
    '\u2028',
    '\\',
    '^^M',
    '`',
    'é',
    '😀',
    'a',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      expect(safeAddress(text)).not.toMatch(/[^!-~]|[*\\^`]|\?\?/);
      expect(decodeURIComponent(safeAddress(text))).toBe(text);
    }),
  );
});

test('sentences become ASCII, and wrap between words', () => {
  expect(toAscii('a₁ is −3\u00a0dB')).toBe('a1 is -3 dB');
  const text = 'some words of a long warning '.repeat(9).trim();
  expect(wrap(text).join(' ')).toBe(text);
  expect(Math.max(...wrap(text).map((line) => line.length))).toBeLessThanOrEqual(76);
});
