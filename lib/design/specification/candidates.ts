// The filter that each family offers for a specification.
import { attempt, InputError } from '../../input-error';
import { DOUBLE } from '../../precision/word';
import { BANDS } from '../bands';
import type { Design } from '../design';
import { FAMILY_IDS } from '../families/families';
import { checkDesign } from '../limits';
import { fitFamily, type Fit } from './fit';
import type { Side, Specification } from './specification';

export interface Candidate {
  readonly fit: Fit;
  readonly sectionCount: number;
  /** Or why there can be none, such as an order past the limit. */
  readonly design: Design | InputError;
}

/** One for each family that has an order for the specification, however high. */
export function candidatesFor(
  specification: Specification,
  sampleRateHz: number,
  exact: Side = 'pass',
): Candidate[] {
  return FAMILY_IDS.flatMap(
    (family) => fitFamily(family, specification, sampleRateHz, exact) ?? [],
  ).map((fit) => ({
    fit,
    sectionCount: BANDS[fit.reduction.band].hasTwoEdges ? fit.order : Math.ceil(fit.order / 2),
    design: attempt(() => {
      const design = { sampleRateHz, preampDb: 0, stages: [fit.stage], arithmetic: DOUBLE };
      checkDesign(design);
      return design;
    }),
  }));
}
