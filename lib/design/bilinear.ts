import { normalise, toRadPerSample, type Coefficients, type Section } from '../filter/filter';
import { add, complex, divide, scale, subtract, type Complex } from '../math/complex';
import { padStart, type Polynomial } from '../math/polynomial';
import type { Prototype } from './cookbook';

// The bilinear transform is s = K·(1 − z⁻¹)/(1 + z⁻¹). Only the choice of K differs.

/** The K that puts s = j exactly at `hz`. */
export const prewarpFactor = (hz: number, sampleRateHz: number): number =>
  1 / Math.tan(toRadPerSample(hz, sampleRateHz) / 2);

export const toZ = (s: Complex, K: number): Complex =>
  divide(add(complex(K), s), subtract(complex(K), s));

export const toS = (z: Complex, K: number): Complex =>
  scale(divide(subtract(z, complex(1)), add(z, complex(1))), K);

/** Transforms an H(s) of degree two at most, before any division by a₀. */
export function bilinearCoefficients(
  { numerator, denominator }: Prototype,
  K: number,
): Coefficients {
  const transform = (polynomial: Polynomial): number[] => {
    const [p2, p1, p0] = padStart(polynomial, 3);
    if (denominator.length === 1) return [p0];
    if (denominator.length === 2) return [p1 * K + p0, p0 - p1 * K];
    return [p2 * K * K + p0 + p1 * K, 2 * (p0 - p2 * K * K), p2 * K * K + p0 - p1 * K];
  };
  return { b: transform(numerator), a: transform(denominator) };
}

export const bilinearSection = (prototype: Prototype, K: number): Section =>
  normalise(bilinearCoefficients(prototype, K));
