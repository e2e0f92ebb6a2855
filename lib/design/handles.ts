// The way back from a point on a plot to the design that puts it there.
import { rootHz, rootsOf } from '../analysis/roots';
import { InputError } from '../input-error';
import { abs, conjugate, distance, multiply, type Complex } from '../math/complex';
import { clamp, fromDb, roundToDigits, toDb } from '../math/scalar';
import { padStart } from '../math/polynomial';
import { cookbookAnalog } from './analog-of';
import { unwarpHz, warp } from './bilinear';
import { amplitudeOf, COOKBOOK, type CookbookType } from './cookbook';
import { coefficientRoots } from './custom';
import { withQ } from './edit';
import { stageFilter } from './kinds';
import { METHODS } from './methods/methods';
import { methodOf, qOf, warpingRateHz, type Stage } from './stage';

/** A drag is no more precise than this, and round numbers make readable links. */
export const DRAG_DIGITS = 4;

/** The ends of a frequency axis are DC and Nyquist, where no filter can be. A handle stops just short. */
export const draggedHz = (hz: number, sampleRateHz: number, extraDigits = 0): number =>
  roundToDigits(clamp(hz, [sampleRateHz * 2e-6, sampleRateHz * 0.499]), DRAG_DIGITS + extraDigits);

export function withDraggedQ(stage: Stage, q: number, sampleRateHz: number): Stage {
  const { width } = withQ(stage, q, sampleRateHz);
  return { ...stage, width: { ...width, value: roundToDigits(width.value, DRAG_DIGITS) } };
}

/** The f₀ and Q that put a pole of a cookbook filter at `pole`. */
export function withPoleAt(
  stage: Stage,
  type: CookbookType,
  pole: Complex,
  sampleRateHz: number,
  extraDigits = 0,
): Stage {
  const method = methodOf(stage);
  // The prototype's s is measured in f₀, and may be brought to any other f₀.
  const s = METHODS[method].poleInS(pole, cookbookAnalog(type, stage, sampleRateHz), sampleRateHz);
  if (!(s.re < 0 && Number.isFinite(s.re))) {
    throw new InputError(
      METHODS[method].keepsAxis
        ? 'The poles of a cookbook filter stay inside the unit circle. To cross it, choose the type Custom coefficients.'
        : `By ${METHODS[method].name}, no stable analog filter has a pole there. To go anywhere, choose the type Custom coefficients.`,
    );
  }
  const [d2, , d0] = COOKBOOK[type].prototype(1, amplitudeOf(stage.gainDb)).denominator;
  // The prototype's own poles have the radius √(d0/d2).
  const rateHz = warpingRateHz(stage, sampleRateHz);
  const hz = unwarpHz((warp(stage.frequencyHz, rateHz) * abs(s)) / Math.sqrt(d0 / d2), rateHz);
  return withAnalogPoleAt(
    { ...stage, frequencyHz: roundToDigits(hz, DRAG_DIGITS + extraDigits) },
    type,
    s,
    sampleRateHz,
  );
}

/** The f₀ that turns a notch's zero to the angle of `to`. Where that is not in proportion, each move gets nearer. */
export function withNullTowards(
  stage: Stage,
  to: Complex,
  sampleRateHz: number,
  extraDigits: number,
): Stage {
  const [zero] = rootsOf(stageFilter(stage, sampleRateHz)).zeros;
  if (zero.im === 0) return stage;
  const hz = (stage.frequencyHz * rootHz(to, sampleRateHz)) / rootHz(zero, sampleRateHz);
  return { ...stage, frequencyHz: draggedHz(hz, sampleRateHz, extraDigits) };
}

/** In the normalised s-plane a pole can only change its angle, and that is Q. */
export function withAnalogPoleAt(
  stage: Stage,
  type: CookbookType,
  s: Complex,
  sampleRateHz: number,
): Stage {
  if (s.re >= 0)
    throw new InputError(
      'The poles of a prototype stay to the left of the frequency axis, where they are stable.',
    );
  const [d2, d1, d0] = COOKBOOK[type].prototype(1, amplitudeOf(stage.gainDb)).denominator;
  // The prototype's poles have a Q that is √(d0·d2)/d1 times the stage's.
  return withDraggedQ(stage, abs(s) / (-2 * s.re) / (Math.sqrt(d0 * d2) / d1), sampleRateHz);
}

/** The gain at f₀, for the types in which a slider sets it. */
export function heightDbOf(
  stage: Stage,
  type: CookbookType,
  sampleRateHz: number,
): number | undefined {
  const { height } = COOKBOOK[type];
  return (
    height &&
    { q: toDb(qOf(stage, sampleRateHz)), gain: stage.gainDb, 'half-gain': stage.gainDb / 2 }[height]
  );
}

export function withHeightDb(
  stage: Stage,
  type: CookbookType,
  db: number,
  sampleRateHz: number,
): Stage {
  const { height } = COOKBOOK[type];
  if (height === 'q') return withDraggedQ(stage, fromDb(db), sampleRateHz);
  if (!height) return stage;
  const gainDb = height === 'half-gain' ? 2 * db : db;
  return { ...stage, gainDb: Math.round(10 * gainDb) / 10 };
}

/** What an arrow key does: steps of 2% in frequency, 5% in Q and half a decibel in gain. */
export function withNudge(
  stage: Stage,
  { frequency = 0, q = 0, gain = 0 }: Partial<Record<'frequency' | 'q' | 'gain', number>>,
  sampleRateHz: number,
): Stage {
  if (frequency)
    return {
      ...stage,
      frequencyHz: roundToDigits(stage.frequencyHz * 1.02 ** frequency, DRAG_DIGITS),
    };
  if (gain) return { ...stage, gainDb: roundToDigits(stage.gainDb + gain / 2, 12) };
  return withDraggedQ(stage, qOf(stage, sampleRateHz) * 1.05 ** q, sampleRateHz);
}

/** Enough for a zero on the circle to leave a true null, and few enough to read in a link. */
const ROOT_DIGITS = 6;

/**
 * Moves the nearest root of a custom biquad to a point, and keeps the leading coefficient.
 * Off the real axis a root takes its conjugate along. On it, each of two real roots moves alone.
 */
export function withRootAt(
  stage: Stage,
  which: 'zeros' | 'poles',
  to: Complex,
  extraDigits = 0,
): Stage {
  const all = coefficientRoots(stage);
  const [, other] = all[which].toSorted((a, b) => distance(a, to) - distance(b, to));
  const twin = to.im === 0 && other?.im === 0 ? other : conjugate(to);
  const monic = other ? [1, -(to.re + twin.re), multiply(to, twin).re] : [1, -to.re];
  const leading = which === 'poles' ? stage.a[0] : all.gain * stage.a[0];
  const polynomial = padStart(monic, all.poles.length + 1).map((value) =>
    roundToDigits(leading * roundToDigits(value, Math.min(15, ROOT_DIGITS + extraDigits)), 15),
  );
  return which === 'poles' ? { ...stage, a: polynomial } : { ...stage, b: polynomial };
}
