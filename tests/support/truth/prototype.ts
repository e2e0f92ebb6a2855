// The true value of each symbol in the working of a prototype, by measuring it. Butterworth's poles
// come from their definition. Those of the other families are lib's, which other tests hold to SciPy's.
import { complex } from 'mathjs';
import { familyOf } from '@/lib/design/families/families';
import { onCircle } from './measure';

/** Where a test that is false at `low` turns true on the way to `high`. */
export function turningPoint(isPast, low, high) {
  for (let k = 0; k < 100; k++) {
    const middle = Math.sqrt(low * high);
    [low, high] = isPast(middle) ? [low, middle] : [middle, high];
  }
  return low;
}

/** ∫ dx/√((1 + x²)(1 + c²x²)) from 0 to ∞, by trapezoids in ln x. That is K(k) if c² = 1 − k². */
function integral(c) {
  let total = 0;
  for (let step = -400; step <= 600; step++) {
    const x = Math.exp(step / 10);
    total += x / Math.sqrt((1 + x * x) * (1 + (c * x) ** 2));
  }
  return total / 10;
}

export const modulusTruth = (name, k) => ({
  [name]: k,
  [`K(${name})`]: integral(Math.sqrt(1 - k * k)),
  [`K'(${name})`]: integral(k),
});

/** Butterworth's poles are the left half of the roots of 1 + (−u²)ᴺ. */
function rootsOf({ type, order, ripple, atten }) {
  if (!type.startsWith('butter'))
    return familyOf(type).prototype({ order, rippleDb: ripple, attenuationDb: atten });
  const poles = Array.from({ length: 4 * order }, (_, k) =>
    onCircle((Math.PI * k) / (2 * order)),
  ).filter((u) => u.re < -1e-9 && u.mul(u).neg().pow(order).add(1).abs() < 1e-9);
  return { zeros: [], poles, gain: 1 };
}

const product = (roots, u) =>
  roots.reduce((value, { re, im }) => value.mul(u.sub(complex(re, im))), complex(1));

/** The ellipse through a point that has its foci at ±j. */
function ellipseThrough({ re, im }) {
  const b = (Math.hypot(re, im - 1) + Math.hypot(re, im + 1)) / 2;
  const a = Math.sqrt(b * b - 1);
  return { a, b, μ: Math.log(a + b) };
}

/** By its recurrence, which lib does not use. */
function besselAt(order, q) {
  let [before, now] = [complex(1), q.add(1)];
  for (let n = 2; n <= order; n++)
    [before, now] = [now, now.mul(2 * n - 1).add(before.mul(q).mul(q))];
  return now;
}

function besselTruth(order, u) {
  const sizeAt = (frequency) => besselAt(order, complex(0, frequency)).abs();
  const λ_c = turningPoint((frequency) => sizeAt(frequency) > Math.SQRT2 * sizeAt(0), 0.1, 100);
  return { λ_c, q: u.mul(λ_c), 'θ(q)': besselAt(order, u.mul(λ_c)) };
}

export function prototypeTruth(keys) {
  const { type, order, ripple = 1, atten = 40 } = keys;
  const { zeros, poles, gain } = rootsOf({ type, order, ripple, atten });
  const H = (u) => product(zeros, u).div(product(poles, u)).mul(gain);
  const firstNull = Math.min(1e9, ...zeros.map(({ im }) => Math.abs(im)));
  // The hair keeps the bottom of a ripple from counting as past it.
  const [λ_pass, λ_stop] = [ripple, atten].map((lossDb) =>
    turningPoint(
      (frequency) => H(complex(0, frequency)).abs() < 10 ** (-lossDb / 20) * (1 - 1e-14),
      1e-6,
      firstNull,
    ),
  );
  const [ε_pass, ε_stop] = [ripple, atten].map((lossDb) => Math.sqrt(10 ** (lossDb / 10) - 1));
  const levels = { order, A_pass: ripple, A_stop: atten, ε_pass, ε_stop, λ_pass, λ_stop };
  const ofFamily = {
    cheby1: () => ({ ...ellipseThrough(poles[0]), g_p: gain }),
    cheby2: () => ellipseThrough(complex(poles[0].re, poles[0].im).inverse()),
    ellip: () => ({ ...modulusTruth('k_1', ε_pass / ε_stop), ...modulusTruth('k_N', 1 / λ_stop) }),
    bessel: (u) => besselTruth(order, u),
  }[type.split('-')[0]];
  return {
    zeros,
    poles,
    H,
    levels,
    at: (u) => ({ ...levels, ...ofFamily?.(u), u, 'H_p(u)': H(u) }),
  };
}
