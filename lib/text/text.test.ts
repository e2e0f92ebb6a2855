import { expect, test } from 'vitest';
import { csvCell } from './csv';
import { formatCount, formatDb, formatGain, formatHz, formatNumber } from './format';
import { readNumber } from './read-number';

test.each([
  ['1k', 1000],
  ['44.1 kHz', 44100],
  ['1.1k', 1100],
  ['500MHz', 5e8],
  ['5 mHz', 0.005],
  ['0,707', 0.707],
  ['1/sqrt(2)', 1 / Math.sqrt(2)],
  ['−3', -3],
  ['-2^2 + 2*(pi - 1)', -4 + 2 * (Math.PI - 1)],
  ['1e+21', 1e21],
])('reads %s', (text, value) => {
  expect(readNumber(text, 'Hz')).toBe(value);
});

test.each([
  ['', /empty/],
  ['abc', /not a number/],
  ['1/0', /not a number/],
  ['1 2', /not a number/],
  ['0x10', /not a number/],
  ['3 dB', /not a number/],
  ['44,100', /44100 or 44.100/],
  ['5 mhz', /mHz or MHz/],
])('refuses “%s”, and says why', (text, cause) => {
  expect(() => readNumber(text, 'Hz')).toThrow(cause);
});

test('numbers are shown with a true minus, and never as NaN or −0', () => {
  const shown = [
    formatNumber(-1.23456),
    formatNumber(NaN),
    formatDb(-1e-9),
    formatDb(6),
    formatGain(-Infinity),
    formatHz(5e8),
    formatCount(12345, 'row'),
  ];
  expect(shown.join('|').replaceAll('\u00a0', ' ')).toBe(
    '−1.235|undefined|0.00 dB|+6.00 dB|zero (a null)|500 MHz|12,345 rows',
  );
});

test('text in a CSV stays text', () => {
  expect(['=1+1', 'a,"b"', -1].map(csvCell)).toEqual(["'=1+1", '"a,""b"""', '-1']);
});
