import { expect } from 'vitest';
import { gainDb } from '@/lib/analysis/response';
import { filterOf } from '@/lib/design/design';
import { importFilter } from '@/lib/import/import';
import { DOUBLE } from '@/lib/precision/word';

export const read = (text, answers = {}, sampleRateHz = 44100) =>
  importFilter(text, { sampleRateHz, arithmetic: DOUBLE }, answers);
export const sectionsOf = (reading) =>
  filterOf(reading.design).sections.map(({ b0, b1, b2, a1, a2 }) => [b0, b1, b2, a1, a2]);
export const choice = (reading, id) => reading.choices.find((entry) => entry.id === id);
export const dbAt = (reading, hz) => gainDb(filterOf(reading.design), hz);
export const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

// The notch at fs 44100, f0 1000, Q 1/√2, from mpmath.
export const [B0, B1, A2] = ['0.908756201692', '-1.799096409485', '0.817512403385'];
export const NOTCH = [B0, B1, B0, B1, A2].map(Number);
export const [NA1, NA2] = [B1.slice(1), `-${A2}`];
export const MINIDSP = `biquad1,\nb0=${B0},\nb1=${B1},\nb2=${B0},\na1=${NA1},\na2=${NA2}`;

/** [re, im] of a cascade of [b, a] pairs, worked out apart from the notebook's own code. */
export function responseOf(pairs, cycles) {
  const at = (terms) =>
    [Math.cos, Math.sin].map((part) =>
      terms.reduce((total, term, delay) => total + term * part(-2 * Math.PI * delay * cycles), 0),
    );
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const inverse = ([re, im]) => [re, -im].map((part) => part / (re * re + im * im));
  return pairs.reduce((all, [b, a]) => times(all, times(at(b), inverse(at(a)))), [1, 0]);
}
export const responseAt = (reading, cycles) =>
  responseOf(
    sectionsOf(reading).map((row) => [row.slice(0, 3), [1, ...row.slice(3)]]),
    cycles,
  );
