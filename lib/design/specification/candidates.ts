// The filter that each family offers for a specification, and what it costs.
import { groupDelaySamples } from '../../analysis/response';
import { stepMeasuresOf } from '../../analysis/step';
import type { Filter } from '../../filter/filter';
import { attempt, InputError } from '../../input-error';
import { leastBy } from '../../math/scalar';
import { climb } from '../../math/search';
import { DOUBLE } from '../../precision/word';
import { BANDS } from '../bands';
import { filterOf, type Design } from '../design';
import { designedOf } from '../designed';
import { FAMILY_IDS } from '../families/families';
import { checkDesign } from '../limits';
import { fitFamily, type Fit } from './fit';
import { SIDES_OF, type Side, type Specification } from './specification';
import { judge, pointsIn, type Verdict } from './verdict';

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

export interface Costs {
  /** The longest group delay in the pass band. */
  readonly delaySamples: number;
  /** Absent where DC is stopped, so that a step has no level to overshoot, or where it cannot be measured. */
  readonly overshoot?: number;
  readonly verdict: Verdict;
  /** In the band whose edge is not met exactly. It is 0 where that band's ripple touches the mask. */
  readonly spareDb: number;
}

function longestDelaySamples(filter: Filter, specification: Specification): number {
  const passedHz = pointsIn(filter, specification, 'pass').map(({ hz }) => hz);
  const delayAt = (hz: number): number => groupDelaySamples(filter, hz);
  const best = passedHz.indexOf(leastBy(passedHz, (hz) => -delayAt(hz)));
  const isEnd = [0, filter.sampleRateHz / 2, ...specification.passHz].includes(passedHz[best]);
  return delayAt(isEnd ? passedHz[best] : climb(delayAt, [passedHz[best - 1], passedHz[best + 1]]));
}

export function costsOf(design: Design, fit: Fit, specification: Specification): Costs {
  const verdict = judge(filterOf(design), specification);
  const passesDc = SIDES_OF[fit.reduction.band][0] === 'pass';
  return {
    delaySamples: longestDelaySamples(filterOf(design), specification),
    overshoot: passesDc ? stepMeasuresOf(designedOf(design)).overshoot : undefined,
    verdict,
    spareDb: verdict.margins[fit.exact === 'pass' ? 'attenuation' : 'ripple'].spareDb,
  };
}
