import { expect, test } from 'vitest';
import { csvCell } from './csv';
import { formatCount, formatDb, formatGain, formatHz, formatNumber } from './format';
import { readFrequency, readSampleRate } from './read-frequency';
import { readNumber, readQuantity } from './read-number';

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
  ['3/5', 0.6],
  ['Q=5', 5],
  ['f₀ = 1.33 kHz;', 1330],
  ['2*cos(pi/4)', 2 * Math.cos(Math.PI / 4)],
  ['1000/pi*atan(pi*300/1000)', (1000 / Math.PI) * Math.atan((Math.PI * 300) / 1000)],
  ['10^(6/20)', 10 ** 0.3],
  ['2√2', 2 * Math.SQRT2],
  ['\\frac{1}{2\\pi}', 1 / (2 * Math.PI)],
  ['100n', 1e-7],
  ['1.5×10⁻³', 1.5 * 10 ** -3],
  ['100 rad/s', 50 / Math.PI],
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
  ['1000/2pi', /\(1000\/2\)pi or 1000\/\(2pi\)/],
  ['sqrt(-1)', /not a number/],
  ['5 mhz', /mHz or MHz/],
])('refuses “%s”, and says why', (text, cause) => {
  expect(() => readNumber(text, 'Hz')).toThrow(cause);
});

test('log is natural, says so, and offers the other', () => {
  expect(readQuantity('20log(10)')).toMatchObject({
    value: 20 * Math.LN10,
    note: expect.stringContaining('natural'),
    other: { value: 20 },
  });
});

test.each([
  ['0.2π', 100],
  ['3pi/4', 375],
  ['0.2*pi rad/sample', 100],
  ['1 rad', 500 / Math.PI],
  ['2π·50 rad/s', 50],
  ['0.2π Hz', 0.2 * Math.PI],
  ['300/(2*pi)', 150 / Math.PI],
])('at 1000 Hz, a frequency of %s is %d Hz', (text, hz) => {
  expect(readFrequency(text, 1000)).toMatchObject({ value: expect.closeTo(hz, 10) });
  expect(readFrequency(text, 1000).other).toBeUndefined();
});

test.each([
  ['pi/4', Math.PI / 4, 125],
  ['2*pi*50', 100 * Math.PI, 50],
  ['ω0 = 100', 100, 50 / Math.PI],
])('a frequency of %s stays in hertz, and the angle is offered', (text, value, other) => {
  expect(readFrequency(text, 1000)).toMatchObject({
    value: expect.closeTo(value, 10),
    other: { value: expect.closeTo(other, 10) },
  });
});

test.each([
  ['50 ms', 20],
  ['T=0.05', 20],
  ['Ts = 20 µs', 50_000],
  ['0,1 s', 10],
  ['dt=1/360', 360],
  ['T=0.03', 1 / 0.03],
  ['fs=48k', 48_000],
  ['1 MS/s', 1e6],
  ['50 m', 0.05],
])('a sample rate of %s is %d Hz', (text, hz) => {
  expect(readSampleRate(text).value).toBe(hz);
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
