import type { Complex } from '../math/complex';
import { roundToDigits, within } from '../math/scalar';

// Released from here.
export { NOISE_FLOOR_DB as NULL_DB } from '../math/scalar';

const withMinus = (text: string): string => text.replaceAll('-', '−');

/** For people: a true minus sign, no trailing zeros, and words in place of NaN. */
export function formatNumber(value: number, digits = 4): string {
  if (Number.isNaN(value)) return 'undefined';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const rounded = roundToDigits(value, digits);
  const plain = value === 0 || within(Math.abs(rounded), [1e-4, 1e9]);
  return withMinus(plain ? String(rounded) : rounded.toExponential().replace('+', ''));
}

export function formatFixed(value: number, decimals: number): string {
  if (!(Math.abs(value) < 1e9)) return formatNumber(value);
  return withMinus(value.toFixed(decimals).replace(/^-(?=[0.]+$)/, ''));
}

/** For tables: always the same count of digits, so that a column holds still. */
export function formatCoefficient(value: number, decimals = 9): string {
  if (value === 0 || within(Math.abs(value), [1e-3, 99])) return formatFixed(value, decimals);
  return Number.isFinite(value)
    ? withMinus(value.toExponential(decimals - 3))
    : formatNumber(value);
}

const PREFIXES: readonly (readonly [string, number])[] = [
  ['T', 1e12],
  ['G', 1e9],
  ['M', 1e6],
  ['k', 1e3],
  ['', 1],
  ['m', 1e-3],
  ['µ', 1e-6],
  ['n', 1e-9],
];

function formatWithPrefix(value: number, unit: string, digits: number): string {
  const size = Math.abs(roundToDigits(value, digits));
  const [prefix, factor] = PREFIXES.find(([, factor]) => size >= factor) ?? ['', 1];
  return `${formatNumber(value / factor, digits)}\u00a0${prefix}${unit}`;
}

/** Frequencies stay in plain hertz for as long as those are easy to read. */
export const formatHz = (hz: number, digits = 5): string =>
  hz < 1e5
    ? `${formatNumber(hz, hz < 1e4 ? digits : Math.max(5, digits))}\u00a0Hz`
    : formatWithPrefix(hz, 'Hz', digits);

export const formatSeconds = (seconds: number, digits = 3): string =>
  seconds >= 1 ? `${formatNumber(seconds, digits)}\u00a0s` : formatWithPrefix(seconds, 's', digits);

/** With a sign, unless it rounds to zero. */
export const formatDb = (db: number, decimals = 2): string =>
  `${formatFixed(db, decimals).replace(/^(?=\d)(?![0.]+$)/, '+')}\u00a0dB`;

/** A filter's gain, with words where there is no number to give. */
export function formatGain(db: number, decimals = 2): string {
  if (db === -Infinity) return 'zero (a null)';
  return db === Infinity ? 'infinite' : formatDb(db, decimals);
}

export const formatDegrees = (degrees: number, decimals = 1): string =>
  `${formatFixed(degrees, decimals)}°`;

export const formatPercent = (fraction: number, decimals = 1): string =>
  `${formatFixed(100 * fraction, decimals)}%`;

/** Thousands are marked from five digits on. */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  const digits = formatNumber(count, 15);
  const marked = count > 9999 ? digits.replace(/\B(?=(\d{3})+$)/g, ',') : digits;
  return `${marked}\u00a0${count === 1 ? noun : plural}`;
}

export function formatComplex({ re, im }: Complex, decimals = 4): string {
  if (im === 0) return formatFixed(re, decimals);
  return `${formatFixed(re, decimals)} ${im < 0 ? '−' : '+'} ${formatFixed(Math.abs(im), decimals)}j`;
}

/** "a", "a and b", "a, b and c". */
export const formatList = (items: readonly string[], joiner = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}`;

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);
