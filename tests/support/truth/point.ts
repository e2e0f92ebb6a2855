import fc from 'fast-check';
import { complex } from 'mathjs';
import { between, logBetween } from '../designs';

const anySign = (sizes) => fc.tuple(sizes, fc.boolean()).map(([size, up]) => (up ? size : -size));

/** A design, a z, and spare values. No two are tied, so no symbol can stand in for another. */
const anyPoint = fc
  .record({
    fs: logBetween(1, 20),
    cycles: between(0.02, 0.45),
    Q: logBetween(0.3, 10),
    gain: anySign(between(1, 18)),
    radius: between(0.5, 1.5),
    angle: between(0.2, 2.9),
    spare: fc.array(logBetween(0.3, 3), { minLength: 8, maxLength: 8 }),
    pick: fc.noBias(fc.nat(1e6)),
  })
  .map(({ cycles, radius, angle, ...point }) => ({
    ...point,
    f0: cycles * point.fs,
    w0: 2 * Math.PI * cycles,
    z: complex({ r: radius, phi: angle }),
  }));

const RANDOM = fc
  .sample(fc.noBias(anyPoint), 24)
  .map((point, index) => ({ ...point, order: 1 + (index % 8) }));

/** Here the page's numbers are so large and so small that they are printed with exponents. */
const AUDIO = { ...RANDOM[2], fs: 48_000, f0: 200, w0: (2 * Math.PI * 200) / 48_000 };

export const POINTS = [AUDIO, ...RANDOM];
