import type { Filter } from '../filter/filter';
import { runSections } from '../filter/run';
import { fromDb, times } from '../math/scalar';
import { levelsDb } from '../signal/level';
import { createNoise } from '../signal/noise';
import type { Series } from '../signal/series';

const SAMPLES = 4000;
const READINGS = 100;

const NOISE = Float64Array.from({ length: SAMPLES }, createNoise(1));

/**
 * What a level meter shows behind a filter when a tone of unit power is switched on, with noise
 * `noiseDb` below it: decibels against time in samples.
 */
export function meterReadings(
  { sections, sampleRateHz }: Filter,
  toneHz: number,
  noiseDb: number,
): Series {
  const noiseLevel = fromDb(noiseDb);
  // Whole cycles are taken off before the sine, which would lose digits on a large angle.
  const input = NOISE.map(
    (noise, n) =>
      Math.SQRT2 * Math.sin((2 * Math.PI * ((n * toneHz) % sampleRateHz)) / sampleRateHz) +
      noiseLevel * noise,
  );
  const output = runSections(sections, input);
  const length = SAMPLES / READINGS;
  return {
    x: times(READINGS, (index) => (index + 0.5) * length),
    y: levelsDb(output, length),
  };
}
