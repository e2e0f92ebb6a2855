// All that is done with an open recording. It runs in a worker, so that the page stays live.
import type { Filter } from '../filter/filter';
import { memoize } from '../memoize';
import type { Range } from '../math/scalar';
import { filterBothWays, filterForward } from '../signal/apply';
import { findHum } from '../signal/find-hum';
import { thin, type Series } from '../signal/series';
import { tonePower, welch } from '../signal/spectrum';
import { toCsv } from '../text/csv';
import { readRecording } from './read';
import type { Progress, Recording, TableOptions } from './recording';
import { synthesise } from './synthetic';
import { SYNTHETIC, type SyntheticId } from './synthetic-ids';
import { writeWav } from './wav';

export interface Summary extends Pick<Recording, 'rate' | 'notes' | 'preview'> {
  readonly length: number;
  readonly channelNames: readonly string[];
  readonly isAudio: boolean;
}

export interface Treatment {
  readonly filter: Filter;
  readonly bothWays: boolean;
}

export interface View extends Treatment {
  readonly channel: number;
  readonly toneHz?: number;
  readonly seconds?: Range;
  readonly hz?: Range;
}

export interface Comparison {
  /** Before and after: value against seconds, and dB against hertz. */
  readonly time: readonly Series[];
  readonly spectrum: readonly Series[];
  readonly removedDb?: number;
}

const ROWS_BETWEEN_REPORTS = 20_000;
/** Keeps the decibels of silence finite. */
const POWER_FLOOR = 1e-40;

const treat = (
  { filter, bothWays }: Treatment,
  samples: Float64Array,
  output?: Float64Array,
): Float64Array =>
  bothWays
    ? filterBothWays(filter.sections, samples)
    : filterForward(filter.sections, samples, output);

const scratchFor = memoize(
  ({ channels }: Recording) => new Float64Array(channels[0].samples.length),
);

const spectrumOf = memoize((samples: Float64Array) => welch(samples));

function thinned(
  values: Float64Array,
  unitsPerIndex: number,
  range: Range | undefined,
  show = (value: number) => value,
): Series {
  const { x, y } = thin(values, range && [range[0] / unitsPerIndex, range[1] / unitsPerIndex]);
  return { x: x.map((index) => index * unitsPerIndex), y: y.map(show) };
}

export class Session {
  private recording: Recording = { channels: [], notes: [] };

  constructor(private readonly progress: Progress) {}

  async open(source: Blob | SyntheticId | Recording, options?: TableOptions): Promise<Summary> {
    if (typeof source === 'string')
      this.recording = synthesise(source, SYNTHETIC[source].sampleRateHz);
    else if ('channels' in source) this.recording = source;
    else
      this.recording = await readRecording(
        new Uint8Array(await source.arrayBuffer()),
        options,
        this.progress,
      );
    const { channels, rate, notes, preview, wavDepth } = this.recording;
    return {
      rate,
      notes,
      preview,
      length: channels[0].samples.length,
      channelNames: channels.map(({ name }) => name),
      isAudio: Boolean(wavDepth),
    };
  }

  compare(view: View): Comparison {
    const { sampleRateHz } = view.filter;
    const before = this.recording.channels[view.channel].samples;
    const signals = [before, treat(view, before, scratchFor(this.recording))];
    const spectra = [spectrumOf(before), welch(signals[1])];
    const binHz = sampleRateHz / (2 * (spectra[0].length - 1));
    const [toneBefore, toneAfter] = spectra.map(
      (spectrum) => POWER_FLOOR + tonePower(spectrum, (view.toneHz ?? 0) / sampleRateHz),
    );
    return {
      time: signals.map((samples) => thinned(samples, 1 / sampleRateHz, view.seconds)),
      spectrum: spectra.map((spectrum) =>
        thinned(
          spectrum,
          binHz,
          view.hz,
          (power) => 10 * Math.log10(POWER_FLOOR + power / sampleRateHz),
        ),
      ),
      removedDb: view.toneHz === undefined ? undefined : 10 * Math.log10(toneBefore / toneAfter),
    };
  }

  findHum(channel: number): number[] {
    return findHum(this.recording.channels[channel].samples);
  }

  /** The start of a channel, about its mean and with a peak of 1. */
  excerpt(channel: number, maxSamples: number): Float64Array {
    const samples = this.recording.channels[channel].samples.subarray(0, maxSamples);
    const mean = samples.reduce((total, value) => total + value, 0) / samples.length;
    const peak = samples.reduce((most, value) => Math.max(most, Math.abs(value - mean)), 0) || 1;
    return samples.map((value) => (value - mean) / peak);
  }

  async save(treatment: Treatment): Promise<{ blob: Blob; clipped: number }> {
    const { channels, wavDepth } = this.recording;
    const { sampleRateHz } = treatment.filter;
    const filtered: Float64Array[] = [];
    for (const { samples } of channels) {
      await this.progress((0.2 * filtered.length) / channels.length);
      filtered.push(treat(treatment, samples));
    }
    if (wavDepth) {
      const { bytes, clipped } = writeWav(filtered, sampleRateHz, wavDepth);
      return { blob: new Blob([bytes as Uint8Array<ArrayBuffer>]), clipped };
    }
    const parts = [new Blob([toCsv([['time_s', ...channels.map(({ name }) => name)]])])];
    const { length } = filtered[0];
    for (let start = 0; start < length; start += ROWS_BETWEEN_REPORTS) {
      await this.progress(0.2 + (0.8 * start) / length);
      const rows = Array.from(
        { length: Math.min(ROWS_BETWEEN_REPORTS, length - start) },
        (_, index) => [
          (start + index) / sampleRateHz,
          ...filtered.map((samples) => samples[start + index]),
        ],
      );
      parts.push(new Blob([toCsv(rows)]));
    }
    return { blob: new Blob(parts), clipped: 0 };
  }
}
