import { normalise, toHz, toRadPerSample, type Coefficients, type Section } from '../filter/filter';
import type { Complex } from '../math/complex';
import type { Prototype } from './cookbook';
import { pointInS, pointInZ, substitute, type Substitution } from './substitution';

// The bilinear transform is s = K·(1 − z⁻¹)/(1 + z⁻¹). Only the choice of K differs.

/** With K = 1, the frequency `hz` lies at s = j times this. */
export const warp = (hz: number, sampleRateHz: number): number =>
  Math.tan(toRadPerSample(hz, sampleRateHz) / 2);

export const unwarpHz = (warped: number, sampleRateHz: number): number =>
  toHz(2 * Math.atan(warped), sampleRateHz);

/** The K that puts s = j exactly at `hz`. */
export const prewarpFactor = (hz: number, sampleRateHz: number): number =>
  1 / warp(hz, sampleRateHz);

export const bilinearRule = (K: number): Substitution => ({ K, now: 1, before: 1 });

export const toZ = (s: Complex, K: number): Complex => pointInZ(s, bilinearRule(K));

export const toS = (z: Complex, K: number): Complex => pointInS(z, bilinearRule(K));

/** Before any division by a₀. */
export const bilinearCoefficients = (prototype: Prototype, K: number): Coefficients =>
  substitute(prototype, bilinearRule(K));

export const bilinearSection = (prototype: Prototype, K: number): Section =>
  normalise(bilinearCoefficients(prototype, K));

/** The coefficients of s², s and 1. */
export type Quadratic = readonly [number, number, number];

/** What p0 + p1·z⁻¹ + p2·z⁻² came from with K = 1, but for a factor that a ratio cancels. */
export const undoBilinear = (p0: number, p1: number, p2: number): Quadratic => [
  p0 - p1 + p2,
  2 * (p0 - p2),
  p0 + p1 + p2,
];
