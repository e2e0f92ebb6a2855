import { stabilityOf } from '../../analysis/roots';
import { customSections, responseUncertainty, roundOffOf } from '../../design/custom';
import { coefficientsOf, isPlainGain, type Section } from '../../filter/filter';
import { clamp, sum, type Range } from '../../math/scalar';
import type { Stage } from '../../design/stage';
import { fitClassical } from './classical';
import { fitCookbook } from './cookbook';
import { ROUND_OFF, rounded, type Fit } from './fit';
import { gaugeFor } from './warped';

/** A section, and how far rounding may have moved its response. */
export interface Piece {
  readonly section: Section;
  readonly uncertainty: number;
}

/** A run of sections with one name, or a section with none. */
export type Part =
  | ({ readonly kind: 'named' } & Fit)
  | { readonly kind: 'gain'; readonly gain: number }
  | { readonly kind: 'unnamed'; readonly section: Section; readonly nearest?: Fit };

/** A misfit below the first is never seen in a plot. One above the second is another filter. */
const TOLERANCE_RANGE: Range = [0.005, 0.1];

export const piecesOf = (stage: Stage, uncertainty: number): Piece[] =>
  customSections(stage).map((section) => ({ section, uncertainty }));

const isStable = (sections: readonly Section[]): boolean =>
  stabilityOf({ sampleRateHz: 1, sections }) === 'stable';

/** At the ends of the ranges, even a designed filter differs from itself by this much. */
function roundOffMisfit(section: Section): number {
  const { b, a } = coefficientsOf(section);
  return responseUncertainty({ b, a }, 2 * roundOffOf(b), 2 * roundOffOf(a));
}

/** How much better a family must fit a biquad, to take it from the cookbook. */
const FAR_CLOSER = 100;

/** With a gain of its own, almost any biquad is a Chebyshev or elliptic one. So only one without is called that. */
function fitBiquad(
  section: Section,
  sampleRateHz: number,
  uncertainty: number,
  tolerance: number,
): Fit | undefined {
  const isPlain = (fit?: Fit): fit is Fit =>
    fit !== undefined && Math.abs(fit.gain) === 1 && fit.misfit <= tolerance;
  const cookbook = fitCookbook(section, sampleRateHz, uncertainty);
  if (isPlain(cookbook) && cookbook.misfit <= uncertainty) return cookbook;
  const classical = fitClassical([section], sampleRateHz, uncertainty);
  if (!isPlain(classical)) return cookbook;
  return isPlain(cookbook) && cookbook.misfit < FAR_CLOSER * classical.misfit + ROUND_OFF
    ? cookbook
    : classical;
}

function nameRun(run: readonly Piece[], sampleRateHz: number): Part {
  const sections = run.map(({ section }) => section);
  const [section] = sections;
  const unnamed = { kind: 'unnamed', section } as const;
  if (!isStable(sections)) return unnamed;
  const uncertainty = sum(run.map((piece) => piece.uncertainty));
  const isBiquad = run.length === 1 && (section.a2 !== 0 || section.b2 !== 0);
  const roundOff = isBiquad ? roundOffMisfit(section) : 0;
  const tolerance = Math.max(clamp(uncertainty, TOLERANCE_RANGE), roundOff);
  const fit = isBiquad
    ? fitBiquad(section, sampleRateHz, uncertainty + roundOff, tolerance)
    : fitClassical(sections, sampleRateHz, uncertainty);
  if (!fit) return unnamed;
  return fit.misfit <= tolerance
    ? { kind: 'named', ...rounded(fit, gaugeFor(sections), sampleRateHz, uncertainty) }
    : { ...unnamed, nearest: fit };
}

/** Names the longest runs first, since every section of a Butterworth low-pass is a cookbook one. */
export function partsOf(pieces: readonly Piece[], sampleRateHz: number): Part[] {
  if (pieces.length === 0) return [];
  const [{ section }] = pieces;
  if (isPlainGain(section) && section.b0 !== 0)
    return [{ kind: 'gain', gain: section.b0 }, ...partsOf(pieces.slice(1), sampleRateHz)];
  for (let length = pieces.length; ; length--) {
    const part = nameRun(pieces.slice(0, length), sampleRateHz);
    if (part.kind === 'named' || length === 1)
      return [part, ...partsOf(pieces.slice(length), sampleRateHz)];
  }
}
