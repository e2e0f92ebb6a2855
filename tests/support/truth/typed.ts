import { filterOf } from '@/lib/design/design';
import { readFormula } from '@/lib/expression/read-formula';
import { oneStage } from '../designs';
import { pinning, polynomial, rawTruth, sAt, sectionTruth } from './measure';

const numbered = (letter, coefficients) =>
  Object.fromEntries(coefficients.toReversed().map((value, power) => [letter + power, value]));

const written = (coefficients) =>
  coefficients.map((value, index) => `${value}*s^${coefficients.length - 1 - index}`).join(' + ');

/**
 * The page's own sections have a denominator that starts with 1, which would hide a lost d₂. So
 * there is a second case, with the H(s) as it was typed.
 */
export function typedCases(order, mapping, point) {
  const { fs, f0, w0, z, spare } = point;
  const [top, bottom] = [spare.slice(0, order + 1), spare.slice(4, order + 5)];
  const formula = readFormula(`(${written(top)})/(${written(bottom)})`);
  const design = oneStage(fs, { type: 'analog', frequencyHz: f0, formula, mapping });
  const [section] = filterOf(design).sections;
  const K = { normalised: pinning(w0), prewarped: w0 * fs * pinning(w0), plain: 2 * fs }[mapping];
  const s = sAt(z, K);

  function truthOver(divisor) {
    const [n, d] = [top, bottom].map((side) => side.map((value) => value / divisor));
    // As z grows, s tends to K, and only a₀ is left of the denominator.
    const raw = rawTruth(section, polynomial(d, K).re);
    const D = polynomial(d, s);
    const M = polynomial([raw.a2, raw.a1, raw.a0], z.inverse()).div(D);
    const truth = { ...sectionTruth(section, point), ...raw, f0, w0, K, s, D, M };
    // A first-order section has no such terms, and a line that has them must not pass as + 0.
    const absent = order === 1 ? ['b2', 'a2', 'b2n', 'a2n'] : [];
    return {
      ...Object.fromEntries(Object.entries(truth).filter(([name]) => !absent.includes(name))),
      ...numbered('n', n),
      ...numbered('d', d),
      Hs: truth.Hz,
      N: polynomial(n, s),
    };
  }

  return [{ design, truth: truthOver(bottom[0]) }, { truth: truthOver(1) }];
}
