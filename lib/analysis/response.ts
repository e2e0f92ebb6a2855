import { toRadPerSample, type Filter, type Section } from '../filter/filter';
import { NOISE_FLOOR_DB, toDegrees } from '../math/scalar';

/** The sine and cosine of ω/2, from which everything here follows without losing digits. */
interface HalfAngle {
  readonly sin: number;
  readonly cos: number;
}

function halfAngle(hz: number, sampleRateHz: number): HalfAngle {
  if (2 * hz === sampleRateHz) return { sin: 1, cos: 0 };
  const half = toRadPerSample(hz, sampleRateHz) / 2;
  return { sin: Math.sin(half), cos: Math.cos(half) };
}

// On the unit circle, z·(p0 + p1·z⁻¹ + p2·z⁻²) = (p0 + p2)·cos ω + p1 + j·(p0 − p2)·sin ω.
// The extra z is the same above and below the line, so it cancels.

function realPart(p0: number, p1: number, p2: number, { sin, cos }: HalfAngle): number {
  return sin < cos
    ? p0 + p1 + p2 - 2 * (p0 + p2) * sin * sin
    : p1 - p0 - p2 + 2 * (p0 + p2) * cos * cos;
}

const imaginaryPart = (p0: number, p2: number, { sin, cos }: HalfAngle): number =>
  2 * (p0 - p2) * sin * cos;

const squaredSize = (p0: number, p1: number, p2: number, half: HalfAngle): number =>
  realPart(p0, p1, p2, half) ** 2 + imaginaryPart(p0, p2, half) ** 2;

/** Equal outer coefficients put a pair of roots on the circle. Round-off must not hide that. */
export const isSymmetric = (p0: number, p2: number): boolean =>
  Math.abs(p0 - p2) <= 4 * Number.EPSILON * Math.abs(p0);

/** The imaginary part keeps one sign from DC to Nyquist, so this never needs unwrapping. */
function angle(p0: number, p1: number, p2: number, half: HalfAngle): number {
  const real = realPart(p0, p1, p2, half);
  if (isSymmetric(p0, p2)) return real < 0 ? Math.PI : 0;
  return Math.atan2(imaginaryPart(p0, p2, half), real);
}

/** The derivative of `angle` with respect to ω. */
function angleSlope(p0: number, p1: number, p2: number, half: HalfAngle): number {
  if (isSymmetric(p0, p2)) return 0;
  return ((p0 - p2) * realPart(p1 / 2, p0 + p2, p1 / 2, half)) / squaredSize(p0, p1, p2, half);
}

function powerGain(sections: readonly Section[], half: HalfAngle): number {
  let power = 1;
  for (const { b0, b1, b2, a1, a2 } of sections)
    power *= squaredSize(b0, b1, b2, half) / squaredSize(1, a1, a2, half);
  return power;
}

/** The greatest finite gain on a grid: of the first section, of the first two, and so on. */
export function partialPeaksDb(
  { sections, sampleRateHz }: Filter,
  gridHz: readonly number[],
): number[] {
  const peaks = sections.map(() => 0);
  for (const hz of gridHz) {
    const half = halfAngle(hz, sampleRateHz);
    let power = 1;
    for (let index = 0; index < sections.length; index++) {
      const { b0, b1, b2, a1, a2 } = sections[index];
      power *= squaredSize(b0, b1, b2, half) / squaredSize(1, a1, a2, half);
      if (power > peaks[index] && power < Infinity) peaks[index] = power;
    }
  }
  return peaks.map((power) => 10 * Math.log10(power));
}

// Released from here.
export { NOISE_FLOOR_DB };
/** Terms that cancel to this fraction of their size leave nothing but round-off. */
export const CANCELLED = 1e-13;

function cancels({ b0, b1, b2 }: Section, half: HalfAngle): boolean {
  const roundOff = CANCELLED * (Math.abs(b0) + Math.abs(b1) + Math.abs(b2));
  return squaredSize(b0, b1, b2, half) <= roundOff ** 2;
}

/** −∞ at a null, where a numerator cancels. A filter that is only very quiet keeps its number. */
export function gainDb({ sections, sampleRateHz }: Filter, hz: number): number {
  const half = halfAngle(hz, sampleRateHz);
  const db = 10 * Math.log10(powerGain(sections, half));
  // Where a zero lies on a pole the formula is 0/0, and the gain is what it tends to.
  if (Number.isNaN(db))
    return 10 * Math.log10(powerGain(sections, halfAngle(hz + sampleRateHz * 1e-9, sampleRateHz)));
  return db < NOISE_FLOOR_DB && sections.some((section) => cancels(section, half)) ? -Infinity : db;
}

/** Continuous, but for the true jumps of 180° at roots on the unit circle. */
export function phaseDegrees({ sections, sampleRateHz }: Filter, hz: number): number {
  const half = halfAngle(hz, sampleRateHz);
  let phaseRad = 0;
  for (const { b0, b1, b2, a1, a2 } of sections) {
    phaseRad += angle(b0, b1, b2, half) - angle(1, a1, a2, half);
  }
  return toDegrees(phaseRad);
}

export function groupDelaySamples({ sections, sampleRateHz }: Filter, hz: number): number {
  const half = halfAngle(hz, sampleRateHz);
  let delay = 0;
  for (const { b0, b1, b2, a1, a2 } of sections) {
    delay += angleSlope(1, a1, a2, half) - angleSlope(b0, b1, b2, half);
  }
  return delay;
}
