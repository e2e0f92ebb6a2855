// The true value of every symbol in a derivation, at random designs and values of z. It comes from
// the coefficients that lib computes and from measuring them, never from the steps.
import { DERIVATIONS } from '@/lib/derivation/derivations';
import { FORMS } from '@/lib/derivation/forms';
import { numbersOf } from '@/lib/derivation/scope';
import { WIDTH_FORMS } from '@/lib/derivation/widths';
import { isCookbookType } from '@/lib/design/cookbook';
import { trapezoidTruth, warpingTruth } from './bilinear';
import { butterworthCases } from './butterworth';
import { cookbookCase, widthTruth } from './cookbook';
import { POINTS } from './point';
import { typedCases } from './typed';

/** Every derivation, and the lines that stand outside one, as [id, steps]. */
export const ALL_DERIVATIONS = [
  ...Object.entries(DERIVATIONS),
  ['forms', [{ id: 'forms', reason: '', lines: Object.values(FORMS) }]],
  ['widths', [{ id: 'widths', reason: '', lines: Object.values(WIDTH_FORMS) }]],
];

function casesAt(id, point) {
  const [family, order, mapping] = id.split('-');
  if (isCookbookType(id)) return [cookbookCase(id, point)];
  if (family === 'butter') return butterworthCases(id, point);
  if (family === 'typed') return typedCases(Number(order), mapping, point);
  if (id === 'forms') return typedCases(2, 'plain', point);
  if (id === 'widths') return [{ truth: widthTruth(point) }];
  if (id === 'trapezoid') return [{ truth: trapezoidTruth(point) }];
  if (id === 'warping' || id === 'squeeze') return [{ truth: warpingTruth(point, false) }];
  if (id === 'prewarp') return [{ truth: warpingTruth(point, true) }];
  throw new Error(`Say in tests/support/truth what the symbols of “${id}” stand for.`);
}

const cases = new Map();

/**
 * The cases in which a step must hold. Each has `truth`, and the `numbers` that fill its slots.
 * Where it has a `design`, those are the page's own numbers for that design.
 */
export function casesFor(derivationId, stepId?) {
  const id = stepId === 'prewarp' ? stepId : derivationId;
  if (!cases.has(id)) {
    const withNumbers = ({ design, section, truth }) => ({
      design,
      truth,
      numbers: design ? numbersOf(design.stages[0], design.sampleRateHz, section) : truth,
    });
    cases.set(id, POINTS.flatMap((point) => casesAt(id, point)).map(withNumbers));
  }
  return cases.get(id);
}
