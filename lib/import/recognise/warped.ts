// Undoing the bilinear transform, with s = (1 − z⁻¹)/(1 + z⁻¹), turns recognising a filter into
// reading off an analog prototype. The frequency f lies at s = j·tan(πf/fs), its warped frequency.
import { undoBilinear, type Quadratic } from '../../design/bilinear';
import type { Section } from '../../filter/filter';
import {
  abs,
  complex,
  distance,
  divide,
  multiply,
  ONE,
  scale,
  type Complex,
} from '../../math/complex';
import { extent, logSteps } from '../../math/scalar';

export { unwarpHz } from '../../design/bilinear';

/** Warped frequencies that stand for DC and Nyquist. */
export const DC = 0;
export const NYQUIST = 1e12;

export const numeratorOf = ({ b0, b1, b2 }: Section): Quadratic => undoBilinear(b0, b1, b2);

export const denominatorOf = ({ a1, a2 }: Section): Quadratic => undoBilinear(1, a1, a2);

export const centreOf = ([high, , low]: Quadratic): number => Math.sqrt(low / high);

export const qualityOf = ([high, middle, low]: Quadratic): number =>
  Math.sqrt(low * high) / Math.abs(middle);

const evaluate = ([high, middle, low]: Quadratic, warped: number): Complex =>
  complex(low - high * warped ** 2, middle * warped);

export const responseAt = (sections: readonly Section[], warped: number): Complex =>
  sections.reduce(
    (value, section) =>
      multiply(
        value,
        divide(evaluate(numeratorOf(section), warped), evaluate(denominatorOf(section), warped)),
      ),
    ONE,
  );

/** In bandwidths from a resonance. */
const OFFSETS = [-2, -1, -0.5, -0.2, 0, 0.2, 0.5, 1, 2];
const SPREAD = logSteps([1e-7, 1e7], 43);

function gridFor(sections: readonly Section[]): number[] {
  const quadratics = sections.flatMap((section) => [numeratorOf(section), denominatorOf(section)]);
  const near = quadratics.flatMap((quadratic) => {
    const step = Math.min(1, 1 / qualityOf(quadratic));
    return OFFSETS.map((offset) => centreOf(quadratic) * Math.exp(offset * step));
  });
  return [...SPREAD, ...new Set(near.filter((warped) => warped > 0 && warped < Infinity))];
}

/** The largest distance of other sections, times a gain, from a response, as a fraction of its peak. */
export type Gauge = (sections: readonly Section[], gain: number) => number;

/** Compares magnitude and phase at once. */
export function gaugeFor(target: readonly Section[]): Gauge {
  const grid = gridFor(target);
  const wanted = grid.map((warped) => responseAt(target, warped));
  const [, peak] = extent(wanted.map(abs));
  return (sections, gain) => {
    const gaps = grid.map((warped, index) =>
      distance(scale(responseAt(sections, warped), gain), wanted[index]),
    );
    const misfit = Math.max(...gaps) / peak;
    return Number.isNaN(misfit) ? Infinity : misfit;
  };
}
