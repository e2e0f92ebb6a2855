import type { Range } from '../math/scalar';

/** Points to draw. A NaN in `y` is a gap in the line. */
export interface Series {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

const BUCKETS = 400;

/**
 * The samples in a range against their index. A long run is thinned to the least and the greatest
 * sample of each stretch, so that no spike is lost.
 */
export function thin(samples: ArrayLike<number>, [from, to]: Range = [0, Infinity]): Series {
  const first = Math.max(0, Math.floor(from));
  const end = Math.min(samples.length, Math.ceil(to) + 1);
  const stride = Math.max(1, Math.ceil((end - first) / BUCKETS));
  const x: number[] = [];
  const keep = (index: number): void => {
    if (x.length === 0 || index > x[x.length - 1]) x.push(index);
  };

  for (let start = first; start < end; start += stride) {
    let [least, greatest] = [start, start];
    const stop = Math.min(end, start + stride);
    for (let index = start + 1; index < stop; index++) {
      if (samples[index] < samples[least]) least = index;
      if (samples[index] > samples[greatest]) greatest = index;
    }
    if (start === first) keep(first);
    keep(Math.min(least, greatest));
    keep(Math.max(least, greatest));
    if (stop === end) keep(end - 1);
  }
  return { x, y: x.map((index) => samples[index]) };
}
