// An M4A has 16 bits for its sample rate, so a rate above 65535 Hz stands there as 0, or halved.

function findBox(bytes: Uint8Array, name: string, from: number): number {
  const codes = new TextEncoder().encode(name);
  let at = bytes.indexOf(codes[0], from);
  while (at >= 0 && !codes.every((code, index) => bytes[at + index] === code))
    at = bytes.indexOf(codes[0], at + 1);
  return at;
}

/** Puts that right from the clock of the first track, which ticks once for each sample. */
export function mp4RateHz(bytes: Uint8Array, statedHz: number): number {
  const at = findBox(bytes, 'mdhd', Math.max(0, findBox(bytes, 'mvhd', 0)));
  if (at < 0 || at + 28 > bytes.length) return statedHz;
  // After the name come a version and flags, and two dates whose size depends on the version.
  const clockAt = at + (bytes[at + 4] === 1 ? 24 : 16);
  const clockHz = new DataView(bytes.buffer, bytes.byteOffset).getUint32(clockAt);
  const isMisstated = statedHz === 0 || clockHz % statedHz === 0 || clockHz % 2 ** 16 === statedHz;
  return clockHz >= 2 ** 16 && isMisstated ? clockHz : statedHz;
}
