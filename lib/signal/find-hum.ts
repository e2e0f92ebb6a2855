import { leastBy, times } from '../math/scalar';
import { segmentLengthFor, segmentSpectra } from './spectrum';

/** How far above its surroundings a line must stand, as a ratio of powers. */
const PROMINENCE = 30;
const SURROUNDING_BINS = 25;
const MAX_HARMONIC = 8;
const MAX_SAMPLES = 2 ** 20;

const quantile = (values: ArrayLike<number>, fraction: number): number =>
  Float64Array.from(values).sort()[Math.floor(fraction * (values.length - 1))];

/** The strongest steady tone and those of its harmonics that are there, in cycles a sample. */
export function findHum(signal: Float64Array): number[] {
  const samples = signal.subarray(0, MAX_SAMPLES);
  const length = segmentLengthFor(samples.length / 2);
  const spectra = [...segmentSpectra(samples, length)];
  // What is there nearly all the time. A note or a heartbeat comes and goes.
  const steady = times(length / 2 + 1, (bin) =>
    quantile(
      spectra.map((power) => power[bin]),
      0.25,
    ),
  );

  const lines = times(steady.length, (bin) => bin).filter(
    (bin) =>
      bin >= 4 &&
      steady[bin] > steady[bin - 1] &&
      steady[bin] >= steady[bin + 1] &&
      [
        steady.slice(Math.max(1, bin - SURROUNDING_BINS), bin),
        steady.slice(bin + 1, bin + SURROUNDING_BINS),
      ].every((side) => steady[bin] > PROMINENCE * quantile(side, 0.5)),
  );
  if (lines.length === 0) return [];

  // For a Hann window, the ratio of a bin to its neighbours gives the place between them exactly.
  const strongest = leastBy(lines, (bin) => -steady[bin]);
  const [below, top, above] = [-1, 0, 1].map((offset) => Math.sqrt(steady[strongest + offset]));
  const place = strongest + (2 * (above - below)) / (below + 2 * top + above);
  return times(MAX_HARMONIC, (index) => (index + 1) * place)
    .filter((bin) => lines.some((line) => Math.abs(line - bin) <= 1.5))
    .map((bin) => bin / length);
}
