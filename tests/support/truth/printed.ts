// What a reader takes each printed symbol to mean. This is kept apart from the printer's table, so
// that a symbol printed as another one is found out.
import { NOW } from './measure';

const LOOKS = {
  w: 'ω',
  W: 'Ω',
  w0: 'ω_0',
  fs: 'f_s',
  df: 'Δf',
  alpha: 'α',
  theta: 'θ',
  phi: 'φ',
  s1: 's_a',
  s2: 's_b',
  z1: 'z_a',
  z1c: 'z_a*',
  order: 'N',
  N: 'num',
  D: 'den',
  Hs: 'H(s)',
  Hz: 'H(z)',
  X: 'X(z)',
  Y: 'Y(z)',
};

const lookOf = (name) =>
  LOOKS[name] ?? name.replace(/^(.)(\d)$/, '$1_$2').replace(/^(.)(\d)n$/, "$1_$2'");

/** True values, as a scope for the reader of TeX. */
export const asPrinted = (truth) => ({
  ...Object.fromEntries(
    Object.entries(truth)
      .filter(([name]) => !/^[xy]\d$/.test(name))
      .map(([name, value]) => [lookOf(name), value]),
  ),
  n: NOW,
  x: (n) => truth[`x${NOW - n}`] ?? NaN,
  y: (n) => truth[`y${NOW - n}`] ?? NaN,
});
