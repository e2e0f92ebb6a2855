// Ranges that move in large steps, so that the axes hold still for most of a drag.
import { FLOOR_DB } from '@/lib/analysis/curves';
import { extent, niceAbove, type Range } from '@/lib/math/scalar';
import { memoize } from '@/lib/memoize';
import type { Axis, Curve } from './types';

/** A pole on the unit circle has no top. Its spike leaves the plot, a little above the rest of the curve. */
const extentOfValues = memoize((values: readonly number[]): Range => {
  const [low, high] = extent(values);
  if (high !== -FLOOR_DB) return [low, high];
  const rising = values.filter(Number.isFinite).sort((a, b) => a - b);
  return [low, Math.min(high, rising[Math.floor(0.8 * rising.length)] + 20)];
});

export const extentOf = (curves: readonly Pick<Curve, 'y'>[]): Range => {
  const [low, high] = extent(curves.flatMap((curve) => extentOfValues(curve.y)));
  return low <= high ? [low, high] : [0, 0];
};

function padded([low, high]: Range, step: number): Range {
  // A curve that only touches a step, give or take round-off, should not push the axis past it.
  const [bottom, top] = [
    Math.floor(low / step + 0.01) * step,
    Math.ceil(high / step - 0.01) * step,
  ];
  const pad = 0.05 * (top - bottom || 20 * step);
  return [bottom - pad, top + pad];
}

/** Always holds zero. */
export function linearRange([low, high]: Range): Range {
  const [bottom, top] = [Math.min(0, low), Math.max(0, high)];
  return padded([bottom, top], niceAbove((top - bottom || 1) / 5));
}

/** A null has no bottom, so the axis stops 70 dB or so below the top. */
export function decibelRange([lowDb, highDb]: Range): Range {
  const top = 10 * Math.ceil((highDb + 3) / 10);
  return [Math.max(Math.min(top - 70, -30), 10 * Math.floor((lowDb - 3) / 10)), top];
}

/** From above a pass band to below a stop band. */
export const stopBandRange = (attenuationDb: number): Range => [
  -10 * Math.ceil(attenuationDb / 10 + 1.5),
  10,
];

export function degreeRange([low, high]: Range): Pick<Axis, 'range' | 'tickStep'> {
  const step = 45 * 2 ** Math.max(0, Math.ceil(Math.log2((high - low) / 200)));
  return {
    range: padded([low, high], high - low > 80 ? Math.max(90, step) : step),
    tickStep: step,
  };
}
