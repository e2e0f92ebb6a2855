// The part of the z-plane in which a sharp filter does everything.
import { abs, add, distance, scale, type Complex } from '../math/complex';
import { leastBy, type Range } from '../math/scalar';
import type { ZerosPolesGain } from './roots';

export interface CloseUp {
  readonly x: Range;
  readonly y: Range;
}

/** A pole nearer than this is on the circle, and has no gap to show. */
const LEAST_GAP = 1e-10;
/** A zero belongs with the pole if it is within this many times the pole's gap. */
const NEAR_GAPS = 20;
const WIDEST_SPAN = 0.5;
const SPAN_WITHOUT_GAP = 0.1;

const gapOf = (root: Complex): number => Math.abs(1 - abs(root));

/** A square around the pole that is nearest to the unit circle, with its zero or else with the circle. */
export function closeUpOf({ zeros, poles }: Omit<ZerosPolesGain, 'gain'>): CloseUp | undefined {
  // A filter with no feedback has only its zeros to show.
  const upper = (poles.some(abs) ? poles : zeros).filter((root) => root.im >= 0 && abs(root) > 0);
  if (upper.length === 0) return undefined;
  const pole = leastBy(upper, (each) => (gapOf(each) < LEAST_GAP ? Infinity : gapOf(each)));
  const gap = gapOf(pole) < LEAST_GAP ? SPAN_WITHOUT_GAP : gapOf(pole);
  const near = zeros.filter(
    (zero) => distance(zero, pole) <= Math.min(WIDEST_SPAN, NEAR_GAPS * gap),
  );
  const zero = near.length > 0 ? leastBy(near, (each) => distance(each, pole)) : pole;
  const isParted = distance(zero, pole) >= LEAST_GAP;
  const partner = isParted ? zero : scale(pole, 1 / abs(pole));
  const span = isParted ? distance(zero, pole) : Math.min(WIDEST_SPAN, gap);

  // The view moves in steps, so that a small change moves the roots and not the axes.
  const reach = 2 ** Math.ceil(Math.log2(span));
  const around = (value: number): Range => {
    const centre = (Math.round((2 * value) / reach) * reach) / 2;
    return [centre - reach, centre + reach];
  };
  const middle = scale(add(pole, partner), 0.5);
  return { x: around(middle.re), y: around(middle.im) };
}
