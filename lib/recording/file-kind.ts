// What a file is, by its first bytes.
type Signatures = readonly (readonly [RegExp, string])[];

export const SIGNATURE_BYTES = 12;

const COMPRESSED: Signatures = [
  // After a first byte of 255, the values 254 and 255 would be the mark of UTF-16.
  [/^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, 'MP3'],
  [/^fLaC/, 'FLAC'],
  [/^OggS/, 'Ogg'],
  [/^\0...ftyp(?!hei|mif1|avif)/s, 'M4A'],
];

const UNREAD: Signatures = [
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|\0...ftyp)/s, 'a picture'],
  [/^%PDF/, 'a PDF'],
  [/^(PK\x03\x04|\xd0\xcf\x11\xe0|\x1f\x8b)/, 'a workbook or an archive'],
  [/^FORM....AIF/s, 'AIFF audio'],
  [/^\.snd/, 'AU audio'],
  [/^caff\0/, 'CAF audio'],
  [/^riff\x2e\x91/, 'Wave64 audio'],
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'AAC audio with no container'],
  [/^\x30\x26\xb2\x75/, 'Windows Media'],
  [/^\x1a\x45\xdf\xa3/, 'WebM or Matroska'],
  [/^(MATLAB \d|\x89HDF|\x93NUMPY|TDSm)/, 'binary data of MATLAB, HDF5, NumPy or LabVIEW'],
];

const startOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));

const kindIn = (signatures: Signatures, bytes: Uint8Array): string | undefined =>
  signatures.find(([signature]) => signature.test(startOf(bytes)))?.[1];

export const isWav = (bytes: Uint8Array): boolean =>
  /^(RIFF|RIFX|RF64)....WAVE/s.test(startOf(bytes));

/** The name of the format, if this is audio that a browser can unpack. */
export const compressedFormatOf = (bytes: Uint8Array): string | undefined =>
  kindIn(COMPRESSED, bytes);

/** What the file is, if it is known and cannot be read. */
export const unreadKindOf = (bytes: Uint8Array): string | undefined => kindIn(UNREAD, bytes);
