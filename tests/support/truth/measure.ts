// Ways to find a true value by measuring a filter, so that no formula is held against its own copy.
import { complex } from 'mathjs';
import { filterOf } from '@/lib/design/design';
import { oneStage } from '../designs';

export const onCircle = (angleRad) => complex({ r: 1, phi: angleRad });

/** Highest power first. */
export const polynomial = (coefficients, x) =>
  coefficients.reduce((value, next) => value.mul(x).add(next), complex(0));

export const responseAt = (sections, z) =>
  sections.reduce(
    (value, { b0, b1, b2, a1, a2 }) =>
      value.mul(polynomial([b0, b1, b2], z)).div(polynomial([1, a1, a2], z)),
    complex(1),
  );

export const cookbookDesign = (type, { fs, f0, Q, gain }) =>
  oneStage(fs, { type, frequencyHz: f0, width: { unit: 'q', value: Q }, gainDb: gain });

export const cookbookSection = (type, point) => filterOf(cookbookDesign(type, point)).sections[0];

/** The s that a bilinear transform with the factor K sends to z. */
export const sAt = (z, K) => z.sub(1).div(z.add(1)).mul(K);

/** The K that puts s = j at this angle. */
export const pinning = (angleRad) => 1 / sAt(onCircle(angleRad), 1).im;

/** Where `f` changes sign, by bisection. */
export function crossing(f, low, high) {
  const middle = (low + high) / 2;
  if (middle === low || middle === high) return middle;
  return f(low) > 0 === f(middle) > 0 ? crossing(f, middle, high) : crossing(f, low, middle);
}

/** By central differences of the fourth order. */
export const slopeAtZero = (f, h = 1e-4) =>
  (8 * (f(h) - f(-h)) - (f(2 * h) - f(-2 * h))) / (12 * h);

/** Analog octaves for each digital octave. */
export const squeezeAt = (angleRad) =>
  slopeAtZero((h) => Math.log(sAt(onCircle(angleRad * Math.exp(h)), 1).im));

/** The two angles at which a notch halves the power. */
export function notchEdgesRad(point) {
  const notch = [cookbookSection('notch', point)];
  const excess = (w) => responseAt(notch, onCircle(w)).abs() - Math.SQRT1_2;
  return [crossing(excess, 0, point.w0), crossing(excess, point.w0, Math.PI)];
}

/**
 * A signal of three exponentials, as it leaves a filter whose response is `H`. With only one,
 * y[n] would be a multiple of y[n − 1], and a wrong difference equation could pass.
 */
export const signalThrough = (H, { z, spare }) => {
  const tones = [z, onCircle(spare[0]).mul(1.1), onCircle(-spare[1]).mul(0.9)];
  return (n) => tones.reduce((sum, tone) => sum.add(tone.pow(n).mul(H(tone))), complex(0));
};

/** The sample that a derivation calls n. */
export const NOW = 3;

export const samplesOf = (name, signal) =>
  Object.fromEntries([0, 1, 2].map((delay) => [name + delay, signal(NOW - delay)]));

/** What every derivation ends in: one section, and signals that go through it. */
export function sectionTruth(section, point) {
  const H = (z) => responseAt([section], z);
  const X = complex(point.spare[2], -point.spare[3]);
  const { b0, b1, b2, a1, a2 } = section;
  return {
    fs: point.fs,
    z: point.z,
    Hz: H(point.z),
    X,
    Y: X.mul(H(point.z)),
    ...{ b0n: b0, b1n: b1, b2n: b2, a1n: a1, a2n: a2 },
    ...samplesOf(
      'x',
      signalThrough(() => 1, point),
    ),
    ...samplesOf('y', signalThrough(H, point)),
  };
}

/** The six raw coefficients of a section, given its a₀. */
export const rawTruth = (section, a0) => ({
  a0,
  ...Object.fromEntries(['b0', 'b1', 'b2', 'a1', 'a2'].map((name) => [name, a0 * section[name]])),
});
