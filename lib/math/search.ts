import type { Range } from './scalar';

/** Where `test` changes its answer, given that it differs at the two ends. */
export function bisect(test: (x: number) => boolean, [low, high]: Range): number {
  const atLow = test(low);
  for (let round = 0; round < 44; round++) {
    const middle = (low + high) / 2;
    if (test(middle) === atLow) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Where a function with a single hump in the range is greatest. */
export function climb(height: (x: number) => number, [low, high]: Range): number {
  for (let round = 0; round < 30; round++) {
    const middle = (low + high) / 2;
    const nudge = (high - low) / 20;
    if (height(middle - nudge) < height(middle + nudge)) low = middle - nudge;
    else high = middle + nudge;
  }
  return (low + high) / 2;
}
