import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { referencePath } from '@/tests/support/recordings';
import { compressedFormatOf } from './file-kind';
import { checkUnpackedSize } from './limits';
import { mp4RateHz } from './mp4-rate';
import { readRecording } from './read';

function wav({ format = 1, bits, wordBytes, data, isBig = false }) {
  const word = (value, size) => {
    const bytes = Buffer.alloc(size);
    bytes[isBig ? 'writeUIntBE' : 'writeUIntLE'](value, 0, size);
    return bytes;
  };
  const text = (name) => Buffer.from(name);
  return Buffer.concat([
    ...[text(isBig ? 'RIFX' : 'RIFF'), word(36 + data.length * wordBytes, 4), text('WAVEfmt ')],
    ...[word(16, 4), word(format, 2), word(1, 2), word(8000, 4), word(8000 * wordBytes, 4)],
    ...[word(wordBytes, 2), word(bits, 2), text('data'), word(data.length * wordBytes, 4)],
    ...data.map((value) => word(value, wordBytes)),
  ]);
}

test.each([
  [{ bits: 12, wordBytes: 2, data: [0x4000, 0xfff0] }, [0.5, -(2 ** -11)]],
  [{ bits: 20, wordBytes: 3, data: [0x400000, 0xfffff0] }, [0.5, -(2 ** -19)]],
  [{ bits: 20, wordBytes: 4, data: [0x40000000, 0xfffff000] }, [0.5, -(2 ** -19)]],
  [{ bits: 16, wordBytes: 2, data: [0x4000, 0xffff], isBig: true }, [0.5, -(2 ** -15)]],
  [{ bits: 24, wordBytes: 3, data: [0x400000, 0xffffff], isBig: true }, [0.5, -(2 ** -23)]],
  [{ format: 7, bits: 8, wordBytes: 1, data: [0x80, 0x7e] }, [32124 / 32768, -8 / 32768]],
  [{ format: 6, bits: 8, wordBytes: 1, data: [0xaa, 0x55] }, [32256 / 32768, -8 / 32768]],
])('the WAV %j holds %j', async (file, values) => {
  const { channels, rate } = await readRecording(wav(file));
  expect([[...channels[0].samples], rate.hz]).toEqual([values, 8000]);
});

test.each([
  [wav({ bits: 48, wordBytes: 6, data: [1, 2] }), /integer samples of 48 bits/],
  [wav({ format: 3, bits: 16, wordBytes: 2, data: [1, 2] }), /floating-point samples of 16 bits/],
  [wav({ format: 17, bits: 4, wordBytes: 2, data: [1, 2] }), /compressed as IMA ADPCM/],
  [Buffer.from('FORM\0\0\0\0AIFFCOMM'), /AIFF audio/],
  [Buffer.from('\0\0\0\x18ftypheic'), /picture/],
])('what cannot be read gets its true reason (%#)', async (file, cause) => {
  await expect(readRecording(file)).rejects.toThrow(cause);
});

test('compressed audio is known by its bytes, and text that starts alike is not', () => {
  const formatOf = (name) => compressedFormatOf(readFileSync(referencePath(`audio/${name}`)));
  expect(['tone.mp3', 'tone.flac', 'tone.opus', 'tone.m4a'].map(formatOf)).toEqual([
    'MP3',
    'FLAC',
    'Ogg',
    'M4A',
  ]);
  for (const text of [Buffer.from('ID3,value\n'), Buffer.from('\ufefft,v\n', 'utf16le')])
    expect(compressedFormatOf(text)).toBeUndefined();
});

test('an M4A above 65535 Hz has its rate in the clock of its track', () => {
  const bytes = readFileSync(referencePath('audio/tone-96k.m4a'));
  expect([0, 48_000, 30_464].map((hz) => mp4RateHz(bytes, hz))).toEqual([96_000, 96_000, 96_000]);
  expect(mp4RateHz(readFileSync(referencePath('audio/tone.m4a')), 32_000)).toBe(32_000);
});

test('compressed audio may unpack to 200 MB and no more', () => {
  expect(() => checkUnpackedSize(100_000_000)).not.toThrow();
  expect(() => checkUnpackedSize(100_000_001)).toThrow('201 MB, and the limit is 200 MB');
});
