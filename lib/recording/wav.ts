import { WaveFile } from 'wavefile';
import { InputError } from '../input-error';
import { clamp, times } from '../math/scalar';
import { checkChannelCount } from './limits';
import type { Recording, WavDepth } from './recording';

/** What wavefile leaves untyped. */
interface Chunks {
  readonly container: string;
  readonly fmt: Record<
    'audioFormat' | 'numChannels' | 'sampleRate' | 'bitsPerSample' | 'blockAlign',
    number
  > & {
    subformat: number[];
  };
  readonly data: { chunkSize: number; samples: Uint8Array };
}

type SampleReader = (view: DataView, at: number, isLittleEndian: boolean) => number;

interface Encoding {
  readonly sampleBytes: number;
  readonly read: SampleReader;
  /** How it is saved again. */
  readonly wavDepth: WavDepth;
}

const [PCM, FLOAT, A_LAW, MU_LAW, EXTENSIBLE] = [1, 3, 6, 7, 0xfffe];
const COMPRESSIONS: Readonly<Record<number, string>> = {
  2: 'ADPCM',
  17: 'IMA ADPCM',
  49: 'GSM',
  80: 'MP2',
  85: 'MP3',
};
/** A program that writes to a pipe cannot go back for the length, and leaves about this. */
const UNKNOWN_LENGTH = 0x7f000000;

// wavefile finds the chunks. Its own decoding takes float in an extensible header for integers.
const SAMPLE_READERS: Readonly<Record<WavDepth, SampleReader>> = {
  '8': (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
  '16': (view, at, little) => view.getInt16(at, little) / 2 ** 15,
  '24': (view, at, little) =>
    (view.getInt8(little ? at + 2 : at) * 2 ** 16 + view.getUint16(little ? at : at + 1, little)) /
    2 ** 23,
  '32': (view, at, little) => view.getInt32(at, little) / 2 ** 31,
  '32f': (view, at, little) => view.getFloat32(at, little),
  '64': (view, at, little) => view.getFloat64(at, little),
};

// In both laws of G.711 a byte is a sign, a segment of three bits, and one of 16 steps within it.
const readMuLaw: SampleReader = (view, at) => {
  const byte = ~view.getUint8(at);
  const size = ((8 * (byte & 15) + 132) << ((byte >> 4) & 7)) - 132;
  return (byte & 128 ? -size : size) / 2 ** 15;
};

const readALaw: SampleReader = (view, at) => {
  const byte = view.getUint8(at) ^ 0x55;
  const [segment, step] = [(byte >> 4) & 7, 16 * (byte & 15) + 8];
  const size = segment === 0 ? step : (step + 256) << (segment - 1);
  return (byte & 128 ? size : -size) / 2 ** 15;
};

function chunksOf(bytes: Uint8Array): Chunks {
  try {
    const file = new WaveFile();
    file.fromBuffer(bytes);
    return file as unknown as Chunks;
  } catch {
    throw new InputError('This WAV file is cut off or damaged: its header cannot be read.');
  }
}

function encodingOf({ container, fmt }: Chunks): Encoding {
  const [code = 0] = fmt.audioFormat === EXTENSIBLE ? fmt.subformat : [fmt.audioFormat];
  // Big-endian writers disagree on which half of the word holds the code.
  const format = container === 'RIFX' ? code >>> 16 || code : code;
  if (format === MU_LAW || format === A_LAW)
    return { sampleBytes: 1, read: format === MU_LAW ? readMuLaw : readALaw, wavDepth: '16' };
  if (format !== PCM && format !== FLOAT)
    throw new InputError(
      `This WAV file is compressed as ${COMPRESSIONS[format] ?? `format ${format}`}, which cannot be read here. Save it as PCM or floating point.`,
    );
  // Samples of 12 or 20 bits stand at the top of a wider word, and read as that word does.
  const wordBytes = fmt.blockAlign / fmt.numChannels;
  const leastBytes = Math.ceil(fmt.bitsPerSample / 8);
  const sampleBytes =
    wordBytes === leastBytes + 1 && fmt.bitsPerSample % 8 ? wordBytes : leastBytes;
  const depths: Record<number, WavDepth> =
    format === PCM ? { 1: '8', 2: '16', 3: '24', 4: '32' } : { 4: '32f', 8: '64' };
  const wavDepth = depths[sampleBytes];
  if (!wavDepth)
    throw new InputError(
      `This WAV file has ${format === PCM ? 'integer' : 'floating-point'} samples of ${fmt.bitsPerSample} bits. Integers of up to 32 bits can be read, and floating point of 32 or 64.`,
    );
  return { sampleBytes, read: SAMPLE_READERS[wavDepth], wavDepth };
}

export function readWav(bytes: Uint8Array): Recording {
  const chunks = chunksOf(bytes);
  const { fmt, data } = chunks;
  const { sampleBytes, read, wavDepth } = encodingOf(chunks);
  checkChannelCount(fmt.numChannels);
  if (data.samples.length < data.chunkSize && data.chunkSize < UNKNOWN_LENGTH) {
    throw new InputError(
      `This WAV file is cut off: it promises ${data.chunkSize} bytes of sound, and has ${data.samples.length}.`,
    );
  }
  const length = Math.floor(
    Math.min(data.samples.length, data.chunkSize) / (sampleBytes * fmt.numChannels),
  );
  if (!(length > 0 && Number.isFinite(length) && fmt.sampleRate > 0))
    throw new InputError('This WAV file holds no samples.');

  const view = new DataView(data.samples.buffer, data.samples.byteOffset);
  const isLittleEndian = chunks.container !== 'RIFX';
  const channels = times(fmt.numChannels, (channel) => {
    const samples = new Float64Array(length);
    for (let n = 0; n < length; n++) {
      samples[n] = read(view, (n * fmt.numChannels + channel) * sampleBytes, isLittleEndian);
      if (!Number.isFinite(samples[n]))
        throw new InputError(`Sample ${n + 1} of channel ${channel + 1} is not a finite number.`);
    }
    return { name: `Channel ${channel + 1}`, samples };
  });
  return { channels, wavDepth, notes: [], rate: { hz: fmt.sampleRate, source: 'the WAV header' } };
}

/** Scales the channels in place, and counts the samples that integers could not hold. */
export function writeWav(
  channels: Float64Array[],
  sampleRateHz: number,
  depth: WavDepth,
): { bytes: Uint8Array; clipped: number } {
  let clipped = 0;
  if (depth !== '32f' && depth !== '64') {
    const fullScale = 2 ** (Number(depth) - 1);
    for (const samples of channels) {
      samples.forEach((value, n) => {
        const wanted = Math.round(value * fullScale);
        const held = clamp(wanted, [-fullScale, fullScale - 1]);
        clipped += Number(held !== wanted);
        samples[n] = depth === '8' ? held + fullScale : held;
      });
    }
  }
  const file = new WaveFile();
  file.fromScratch(
    channels.length,
    Math.round(sampleRateHz),
    depth,
    channels.length === 1 ? channels[0] : channels,
  );
  return { bytes: file.toBuffer(), clipped };
}
