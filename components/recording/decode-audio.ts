// Unpacks MP3, FLAC, Ogg and M4A with the browser's decoder. It is loaded only for such a file.
import { parseBuffer, type IFormat } from 'music-metadata';
import { InputError } from '@/lib/input-error';
import { times } from '@/lib/math/scalar';
import { checkChannelCount, checkUnpackedSize } from '@/lib/recording/limits';
import { mp4RateHz } from '@/lib/recording/mp4-rate';
import type { Recording } from '@/lib/recording/recording';
import { formatHz } from '@/lib/text/format';

/** Opus always runs at this rate. Its header names only the rate of what was fed to the encoder. */
const OPUS_HZ = 48_000;

async function headerOf(bytes: Uint8Array): Promise<Partial<IFormat>> {
  // With no name or type to go by, the parser is chosen by the bytes, which cannot be mislabelled.
  const parsed = parseBuffer(bytes, undefined, { skipCovers: true, duration: true });
  return parsed.then(
    ({ format }) => format,
    () => ({}),
  );
}

/** The decoder resamples to the rate of its context, so the context gets the file's own. */
function contextAt(sampleRateHz: number, format: string): OfflineAudioContext {
  try {
    return new OfflineAudioContext(1, 1, sampleRateHz);
  } catch {
    throw new InputError(
      `This browser cannot unpack ${format} at ${formatHz(sampleRateHz)}, and another rate would change the signal. Save it as WAV.`,
    );
  }
}

export async function decodeAudio(file: Blob, format: string): Promise<Recording> {
  const bytes = await file.arrayBuffer();
  const header = await headerOf(new Uint8Array(bytes));
  const {
    codec = format,
    numberOfChannels = 1,
    duration = 0,
    bitsPerSample = 16,
    lossless,
  } = header;
  const isOpus = /opus/i.test(codec);
  const statedHz = isOpus ? OPUS_HZ : (header.sampleRate ?? 0);
  const hz = format === 'M4A' ? mp4RateHz(new Uint8Array(bytes), statedHz) : statedHz;
  if (!hz)
    throw new InputError(
      `This ${format} file is cut off or damaged, or holds no sound: no sample rate was found in it.`,
    );
  checkChannelCount(numberOfChannels);
  checkUnpackedSize(duration * hz * numberOfChannels);

  const sound = await contextAt(hz, format)
    .decodeAudioData(bytes)
    .catch(() => {
      throw new InputError(
        `This browser could not unpack this ${format} file. Either it has no decoder for ${codec}, or the file is damaged. Save it as WAV.`,
      );
    });
  checkUnpackedSize(sound.length * sound.numberOfChannels);
  return {
    channels: times(sound.numberOfChannels, (index) => ({
      name: `Channel ${index + 1}`,
      samples: new Float64Array(sound.getChannelData(index)),
    })),
    rate: { hz, source: isOpus ? 'the Opus codec, which has no other' : `the ${format} header` },
    notes: lossless
      ? []
      : [
          'Lossy compression has changed the signal a little, and may have added silence at its ends.',
        ],
    wavDepth: lossless && bitsPerSample > 16 ? '24' : '16',
  };
}
