export type Range = readonly [low: number, high: number];

export const toDb = (gain: number): number => 20 * Math.log10(gain);

export const fromDb = (db: number): number => 10 ** (db / 20);

/** The "3 dB" of every data sheet: half the power. */
export const HALF_POWER_DB = toDb(Math.SQRT1_2);

/** Below this, a gain may be the round-off of doubles and not a property of the filter. */
export const NOISE_FLOOR_DB = -200;

export const toDegrees = (angleRad: number): number => (angleRad * 180) / Math.PI;

export const clamp = (value: number, [low, high]: Range): number =>
  Math.min(high, Math.max(low, value));

export const within = (value: number, [low, high]: Range): boolean => value >= low && value <= high;

export const roundToDigits = (value: number, digits: number): number =>
  Number(value.toPrecision(digits));

/** `value` in the fewest significant digits that will do, or unrounded if `maxDigits` are too few. */
export function roundShortest(
  value: number,
  maxDigits: number,
  willDo: (rounded: number) => boolean,
): number {
  for (let digits = 1; digits <= maxDigits; digits++) {
    const rounded = roundToDigits(value, digits);
    if (willDo(rounded)) return rounded;
  }
  return value;
}

/** The number with the fewest significant digits in a range, and of those the most central. */
export const roundestIn = (range: Range): number =>
  roundShortest((range[0] + range[1]) / 2, 15, (value) => within(value, range));

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export const productOf = (values: readonly number[]): number => values.reduce((a, b) => a * b, 1);

export const times = <T>(count: number, make: (index: number) => T): T[] => {
  const items: T[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
};

export const linearSteps = ([low, high]: Range, count: number): number[] =>
  times(count, (index) => low + ((high - low) * index) / (count - 1));

export const logSteps = ([low, high]: Range, count: number): number[] =>
  times(count, (index) => low * Math.exp((Math.log(high / low) * index) / (count - 1)));

/** The least and the greatest of the finite values. */
export function extent(values: ArrayLike<number>): Range {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  return [low, high];
}

/** The item with the lowest cost, or the first of several that tie. */
export function leastBy<T>(items: readonly T[], cost: (item: T) => number): T {
  const costs = items.map(cost);
  return items[costs.reduce((best, value, index) => (value < costs[best] ? index : best), 0)];
}

/** The first of 1, 2, 5, 10, 20, … (or of their tenths) that is at least `value`. */
export function niceAbove(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([1, 2, 5].find((step) => step * decade >= value) ?? 10);
}
