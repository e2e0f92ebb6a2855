// Impulse invariance and the holds. Each samples one response of the filter, and gives the
// digital filter that very response. The poles are known, so only the zeros have to be found.
import type { ZerosPolesGain } from '../../analysis/roots';
import { InputError } from '../../input-error';
import { abs, add, complex, distance, expm1, polar, scale, type Complex } from '../../math/complex';
import { ratioAt, rationalZeros } from '../../math/rational-zeros';
import { clamp, times } from '../../math/scalar';
import { exponentialRoot, rootAtOffset, type Digital } from '../digital-roots';
import { samplesOf, type Roots, type Samples, type Transform } from './sampled-transform';

/** Turning by this, no two guesses lie in one direction, and none on the real axis. */
const GOLDEN_ANGLE_RAD = 2.39996;

/** A zero near the image of each analog zero, and the others along the negative axis. */
function guessZeros({ zeros, poles }: Roots, poleOffsets: readonly Complex[]): Complex[] {
  const images = zeros.map(({ re, im }, index) => {
    const image = expm1(complex(Math.min(re, 5), im));
    const room = Math.min(1, ...poleOffsets.map((pole) => distance(pole, image) || 1));
    return add(image, polar(room / 3, GOLDEN_ANGLE_RAD * (index + 1)));
  });
  // Far above the poles, F is 1/s^excess, and its two nearest aliases cancel at these places.
  const excess = poles.length - zeros.length;
  const ofSampling = times(excess - 2, (index) => {
    const growth = Math.PI / Math.tan((Math.PI * (index + 1.5)) / excess);
    const z = polar(-Math.exp(clamp(growth, [-0.7 * excess, 0.7 * excess]) + index / 100), 0.01);
    return complex(z.re - 1, z.im);
  });
  return [...images, ...ofSampling];
}

/** As fractions of the response. The second is a thousandth of a decibel. */
const GOOD_FIT = 1e-9;
const TOLERABLE_FIT = 1e-4;

/** The zeros, and by how much they miss the transform just outside the poles, where it is large. */
function fitZeros(
  roots: Roots,
  { first, delay }: Samples,
  transform: Transform,
): { offsets: Complex[]; miss: number } {
  const poles = roots.poles.map(expm1);
  const monicAt = (offset: Complex): Complex => scale(transform(offset), 1 / first);
  const guesses = guessZeros(roots, poles).slice(0, poles.length - 1 - delay);
  const offsets = rationalZeros(monicAt, poles, guesses);
  const misses = roots.poles.map((pole) => {
    const probe = expm1(
      complex(Math.min(1, 2 * Math.abs(pole.re) || abs(pole) / 10 || 1), pole.im),
    );
    const value = monicAt(probe);
    return distance(value, ratioAt(probe, offsets, poles)) / abs(value);
  });
  return { offsets, miss: Math.max(...misses) };
}

function zerosOfSamples(roots: Roots): { offsets: Complex[]; gain: number } {
  const samples = samplesOf(roots);
  if (samples.first === 0) {
    throw new InputError(
      'This filter’s response has died away before its first sample, so nothing is left to keep. Raise the sample rate, or use the bilinear transform.',
    );
  }
  let best = { offsets: [] as Complex[], miss: Infinity };
  for (const transform of samples.transforms) {
    const fit = best.miss > GOOD_FIT ? fitZeros(roots, samples, transform) : best;
    if (fit.miss < best.miss) best = fit;
  }
  if (best.miss < TOLERABLE_FIT) return { offsets: best.offsets, gain: samples.first };
  throw new InputError(
    'Double precision cannot find the zeros of this filter’s sampled response. Lower the order, bring the sample rate nearer to its frequencies, or use the bilinear transform.',
  );
}

/**
 * (z − 1)ᵐ/z times the transform of the samples of H(s)/sᵐ, where m is `integrations`.
 * The unit of time is one sample.
 */
export function keepResponse(
  { zeros, poles, gain }: ZerosPolesGain,
  integrations: number,
): Digital {
  // A zero at s = 0 takes away one of the integrations, and leaves a zero at exactly z = 1.
  const byOrigin = zeros.toSorted((a, b) => abs(a) - abs(b));
  const cancelled = byOrigin.slice(0, integrations).filter((zero) => abs(zero) === 0).length;
  const found = zerosOfSamples({
    zeros: byOrigin.slice(cancelled),
    poles: [...poles, ...times(integrations - cancelled, () => complex(0))],
  });
  return {
    zeros: [...found.offsets, ...times(cancelled, () => complex(0))].map(rootAtOffset),
    poles: poles.map(exponentialRoot),
    gain: gain * found.gain,
  };
}
