// What the symbols of the chapters' displayed equations stand for, as scopes for the reader of TeX.
import { complex } from 'mathjs';
import { rootsOf } from '@/lib/analysis/roots';
import { leadSection } from '@/lib/control/loop';
import { integrated } from './bilinear';
import { cookbookCase, widthTruth } from './cookbook';
import {
  cookbookSection,
  crossing,
  notchEdgesRad,
  NOW,
  onCircle,
  pinning,
  responseAt,
  sAt,
  signalThrough,
  slopeAtZero,
} from './measure';
import { asPrinted } from './printed';

const toComplex = ({ re, im }) => complex(re, im);

const rootsOfSection = (section) => {
  const { zeros, poles } = rootsOf({ sampleRateHz: 1, sections: [section] });
  return { zeros: zeros.map(toComplex), poles: poles.map(toComplex) };
};

export const cookbook = (type) => (point) => asPrinted(cookbookCase(type, point).truth);

/** x, y, and the w between the poles and the zeros. */
function signalsOf(section, point) {
  const through = (each) => signalThrough((z) => responseAt([each], z), point);
  return {
    n: NOW,
    x: signalThrough(() => 1, point),
    w: through({ ...section, b0: 1, b1: 0, b2: 0 }),
    y: through(section),
  };
}

/** A section with no two coefficients alike, and complex poles. */
function anySection({ spare, w0 }) {
  const pole = onCircle(w0).mul(spare[7] / 3.1);
  const [a1, a2] = [-pole.add(pole.conjugate()).re, pole.mul(pole.conjugate()).re];
  return { b0: -spare[4], b1: spare[5], b2: spare[6], a1, a2 };
}

export function biquad(point) {
  const section = anySection(point);
  const { b0, b1, b2, a1, a2 } = section;
  const { zeros, poles } = rootsOfSection(section);
  const H = responseAt([section], point.z);
  const distances = (roots) => point.z.sub(roots[0]).abs() * point.z.sub(roots[1]).abs();
  return {
    ...{ b_0: b0, b_1: b1, b_2: b2, a_1: a1, a_2: a2, z: point.z, H, 'H(z)': H },
    ...{ z_1: zeros[0], z_2: zeros[1], p_1: poles[0], p_2: poles[1] },
    r: poles[0].abs(),
    θ: poles[0].arg(),
    'product of distances to the zeros': distances(zeros),
    'product of distances to the poles': distances(poles),
    ...signalsOf(section, point),
  };
}

/** v₁ is the part of an output that is known a sample before, and v₂ two samples before. */
export function transposedForm(point) {
  const scope = biquad(point);
  const { b_0, b_2, a_2, x, y } = scope;
  const v1 = (n) => y(n).sub(x(n).mul(b_0));
  const v2 = (n) =>
    x(n - 1)
      .mul(b_2)
      .sub(y(n - 1).mul(a_2));
  const next = { 'new v_1': v1(NOW + 1), 'new v_2': v2(NOW + 1) };
  return { ...scope, x: x(NOW), y: y(NOW), v_1: v1(NOW), v_2: v2(NOW), ...next };
}

/** The three outputs are those of the cookbook's filters. */
export function stateVariable(point) {
  const [high, band, low] = ['highpass', 'bandpass-skirt', 'lowpass'].map(
    (type) => signalsOf(cookbookSection(type, point), point).y,
  );
  const g = 1 / pinning(point.w0);
  const state = (output, input, n) => output(n).add(input(n).mul(g));
  return {
    ...{ g, Q: point.Q, high: high(NOW), band: band(NOW), low: low(NOW) },
    x: signalThrough(() => 1, point)(NOW),
    v_1: state(band, high, NOW - 1),
    v_2: state(low, band, NOW - 1),
    'new v_1': state(band, high, NOW),
    'new v_2': state(low, band, NOW),
  };
}

/** The mass on a spring is the cookbook's low-pass, with s in rad/s. It is driven by e^{st}. */
export function spring(point) {
  const { Hs, s: scaled } = cookbookCase('lowpass', point).truth;
  const Ω = 2 * Math.PI * point.f0;
  const [s, x] = [scaled.mul(Ω), point.spare[0]];
  const y = Hs.mul(x);
  const derivatives = { 'y˙': y.mul(s), 'y¨': y.mul(s).mul(s) };
  return { s, Ω_0: Ω, ζ: 0.5 / point.Q, Q: point.Q, 'H(s)': Hs, x, y, ...derivatives };
}

export function plant(point) {
  const { s, Ω_0, ζ, 'H(s)': resonance } = spring(point);
  return { s, Ω_r: Ω_0, ζ, 'P(s)': resonance.div(s) };
}

/** Both poles of the low-pass, mapped back. Below Q = ½ they are real, and j√… is negative. */
export function prototypePoles(point) {
  const poles = rootsOfSection(cookbookSection('lowpass', point))
    .poles.map((pole) => sAt(pole, pinning(point.w0)))
    .toSorted((a, b) => b.im - a.im || a.re - b.re);
  return poles.map((s, index) => ({ s, Q: point.Q, '±': index === 0 ? 1 : -1 }));
}

export const trapezoid = (point) => ({ ...integrated(point), T: 1 / point.fs });

export function weightedStrips(point) {
  const β = point.spare[0] / 3;
  return { ...integrated(point, β), T: 1 / point.fs, β };
}

export const digitalWidths = (point) => asPrinted(widthTruth(point));

export const analogWidth = (point) => ({ Q: point.Q, BW: widthTruth(point).analogOctaves });

export function notchOnCircle(point) {
  const ω = point.z.arg();
  const H = responseAt([cookbookSection('notch', point)], onCircle(ω));
  return { ...cookbook('notch')(point), ω, H };
}

export const notchEdges = (point) =>
  notchEdgesRad(point).map((ω, index) => ({ ω, ω_0: point.w0, Q: point.Q, '±': index ? 1 : -1 }));

/** The signal is sent round the loop until it settles. */
export function closedLoop({ z, spare }) {
  const [L, X] = [z.mul(0.5), complex(spare[0], spare[1])];
  let Y = complex(0);
  for (let round = 0; round < 200; round++) Y = L.mul(X.sub(Y));
  return { L, X, Y };
}

export function lead({ f0, fs, w0, z, spare }) {
  const m = 1 + spare[0];
  const section = leadSection({ centreHz: f0, ratio: m }, fs);
  return { m, s: sAt(z, pinning(w0)), 'C(s)': responseAt([section], z) };
}

/** Zeros on the circle, and poles behind them. */
export function adaptiveNotch(point) {
  const r = point.spare[0] / 3.1;
  const pair = (root) => [-root.add(root.conjugate()).re, root.abs() ** 2];
  const [[b1, b2], [a1, a2]] = [1, r].map((radius) => pair(onCircle(point.w0).mul(radius)));
  const section = { b0: 1, b1, b2, a1, a2 };
  const H = responseAt([section], point.z);
  return { r, b_1: b1, z: point.z, 'H(z)': H, ...signalsOf(section, point) };
}

/** The best b₁ before and after a sample, found by searching the weighted sum of y². */
export function leastSquares({ spare }) {
  const [λ, n] = [0.5 + spare[0] / 6, spare.length - 1];
  const w = (k) => spare[k] ?? NaN;
  const output = (k, b1) => w(k) + b1 * w(k - 1) + w(k - 2);
  const weighted = (last, term) =>
    spare.reduce((sum, _w, k) => (k < 2 || k > last ? sum : sum + λ ** (last - k) * term(k)), 0);
  const slope = (last, b1) => slopeAtZero((h) => weighted(last, (k) => output(k, b1 + h) ** 2), 1);
  const best = (last) => crossing((b1) => slope(last, b1), -100, 100);
  const sums = (last) => {
    const E = weighted(last, (k) => w(k - 1) ** 2);
    return { E, V: -best(last) * E };
  };
  const y = (k) => output(k, best(n - 1));
  return { λ, n, w, y, before: sums(n - 1), after: sums(n), b_1: best(n - 1), 'new b_1': best(n) };
}

export function runningSums(point) {
  const { λ, n, w, before, after } = leastSquares(point);
  return { λ, n, w, ...before, 'new E': after.E, 'new V': after.V };
}

export function bestSoFar(point) {
  const scope = leastSquares(point);
  return { ...scope, E: scope.after.E };
}

/** z is measured, as the ratio of one sample of the wave to the one before. */
export function sampledMode({ spare, w0, order }) {
  const T = spare[0];
  const s = complex(-spare[1], w0 / T);
  const waveAt = (t) => complex({ r: Math.exp(s.re * t), phi: s.im * t });
  return { s, T, n: order, z: waveAt(3 * T).div(waveAt(2 * T)) };
}

/** The lag a/(s + a) behind a hold, whose step response is 1 − e^(−at). */
export function heldLag({ spare, z }) {
  const pole = Math.exp(-spare[0] * spare[1]);
  return {
    z,
    'Y(z)': z.div(z.sub(1)).sub(z.div(z.sub(pole))),
    'H(z)': complex(1 - pole).div(z.sub(pole)),
  };
}
