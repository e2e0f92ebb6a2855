import { clamp } from '../math/scalar';

/** The level in each of some equal stretches, in decibels. */
export function levelsDb(samples: Float64Array, stretch: number): number[] {
  return Array.from({ length: Math.floor(samples.length / stretch) }, (_, index) => {
    const energy = samples
      .subarray(index * stretch, (index + 1) * stretch)
      .reduce((total, value) => total + value ** 2, 0);
    return clamp(10 * Math.log10(Number.isNaN(energy) ? Infinity : energy / stretch), [-400, 400]);
  });
}
