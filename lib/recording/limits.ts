import { InputError } from '../input-error';
import { MAX_CHANNELS, MAX_RECORDING_BYTES } from './recording';

export function checkFileSize(bytes: number): void {
  if (bytes === 0) throw new InputError('The file is empty.');
  if (bytes > MAX_RECORDING_BYTES) {
    throw new InputError(
      `The file has ${Math.ceil(bytes / 1e6)} MB, and the limit is ${MAX_RECORDING_BYTES / 1e6} MB.`,
    );
  }
}

/** Compressed audio may hold as much as the largest WAV of 16 bits. */
export function checkUnpackedSize(samples: number): void {
  if (2 * samples > MAX_RECORDING_BYTES) {
    throw new InputError(
      `Unpacked to 16 bits, this audio has ${Math.ceil((2 * samples) / 1e6)} MB, and the limit is ${MAX_RECORDING_BYTES / 1e6} MB. Save a shorter part of it.`,
    );
  }
}

export function checkChannelCount(count: number): void {
  if (count > MAX_CHANNELS)
    throw new InputError(`The file has ${count} channels, and the limit is ${MAX_CHANNELS}.`);
}
