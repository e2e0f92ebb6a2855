import { InputError } from '../input-error';
import { decodeText } from '../text/decode';
import { compressedFormatOf, isWav, unreadKindOf } from './file-kind';
import { checkFileSize } from './limits';
import type { Progress, Recording, TableOptions } from './recording';
import { readTable, readTop } from './table/table';
import { readWav } from './wav';

/** A much longer file is judged by so many bytes, before all of it is decoded. */
const TOP_BYTES = 2_000_000;

export async function readRecording(
  bytes: Uint8Array,
  options: TableOptions = {},
  progress: Progress = () => {},
): Promise<Recording> {
  checkFileSize(bytes.length);
  if (isWav(bytes)) return readWav(bytes);
  const format = compressedFormatOf(bytes);
  if (format)
    throw new InputError(
      `This file is compressed audio (${format}), which only a browser can unpack. Open it in the notebook, or save it as WAV.`,
    );
  const kind = unreadKindOf(bytes);
  if (kind)
    throw new InputError(
      `This file is ${kind}, which cannot be read here. Save the signal as CSV, text or WAV.`,
    );
  if (bytes.length > 10 * TOP_BYTES)
    readTop(decodeText(bytes.subarray(0, TOP_BYTES)).text, options);
  return readTable(decodeText(bytes).text, options, progress);
}
