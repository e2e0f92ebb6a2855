import { InputError } from '../input-error';
import { decodeText } from '../text/decode';
import { checkFileSize } from './limits';
import type { Progress, Recording, TableOptions } from './recording';
import { readTable } from './table/table';
import { readWav } from './wav';

const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP)/s, 'a picture'],
  [/^%PDF/, 'a PDF'],
  [/^(PK\x03\x04|\xd0\xcf\x11\xe0)/, 'a workbook or an archive'],
  [/^(ID3|OggS|fLaC|....ftyp)/s, 'compressed audio'],
];

export async function readRecording(
  bytes: Uint8Array,
  options: TableOptions = {},
  progress: Progress = () => {},
): Promise<Recording> {
  checkFileSize(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (/^(RIFF|RIFX|RF64)....WAVE/s.test(start)) return readWav(bytes);
  const [, kind] = OTHER_FILES.find(([signature]) => signature.test(start)) ?? [];
  if (kind)
    throw new InputError(`This file is ${kind}. Save the signal as CSV, text or uncompressed WAV.`);
  return readTable(decodeText(bytes).text, options, progress);
}
