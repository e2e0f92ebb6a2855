// The symbols of the order formulas, measured on finished filters.
import { gainDb } from '@/lib/analysis/response';
import { fromDb } from '@/lib/math/scalar';
import { filter } from '../designs';
import { onCircle, sAt } from './measure';

/** A low-pass of the family, and the losses that it has at two frequencies beyond its corner. */
export const measuredEdges =
  (family) =>
  ({ fs, f0, order, spare }) => {
    const made = filter(
      `type=${family}-lowpass&fs=${fs}&f0=${f0}&order=${order}&ripple=${spare[0]}`,
    );
    // Chebyshev's pass edge is its corner, and Butterworth's may be anywhere.
    const f_p = family === 'butter' ? 0.9 * f0 : f0;
    const f_t = f0 + ((fs / 2 - f0) * spare[1]) / 30;
    const epsilonAt = (hz) => Math.sqrt(1 / fromDb(gainDb(made, hz)) ** 2 - 1);
    const analog = (hz) => sAt(onCircle((2 * Math.PI * hz) / fs), 1).im;
    return {
      N: order,
      f_s: fs,
      f_p,
      f_t,
      r: analog(f_t) / analog(f_p),
      L: -gainDb(made, f_t),
      ε: epsilonAt(f_t),
      ε_p: epsilonAt(f_p),
      ε_s: epsilonAt(f_t),
    };
  };
