// What a family's filter costs. Every step of a drag asks this of four filters, so none is surveyed in full.
import { gainDb, groupDelaySamples } from '../../analysis/response';
import { rootHz, rootsOf } from '../../analysis/roots';
import { stepMeasuresOf } from '../../analysis/step';
import type { Filter } from '../../filter/filter';
import { leastBy, linearSteps, times, type Range } from '../../math/scalar';
import { climb } from '../../math/search';
import { filterOf, type Design } from '../design';
import { designedOf } from '../designed';
import type { Fit } from './fit';
import { EDGE_PROPERTIES, otherSide, SIDES_OF, stretchesOf, type Side, type Specification } from './specification';
import { toleranceDb } from './verdict';

export interface Costs {
  /** The longest group delay in the pass band. */
  readonly delaySamples: number;
  /** Absent where DC is stopped, so that a step has no level to overshoot, or where it cannot be measured. */
  readonly overshoot?: number;
  /**
   * In the band whose edge is not met exactly. It is 0 where that band's ripple touches the mask,
   * and absent where even doubles are too coarse to keep the filter inside.
   */
  readonly spareDb?: number;
}

const STEPS_BETWEEN_ROOTS = 6;

/** A classical filter has its humps at or between its roots, so a few points find the highest. */
function greatestIn(filter: Filter, rangeHz: Range, height: (hz: number) => number): number {
  const { zeros, poles } = rootsOf(filter);
  const [lowHz, highHz] = rangeHz;
  const rootsHz = [...zeros, ...poles]
    .map((root) => rootHz(root, filter.sampleRateHz))
    .filter((hz) => hz > lowHz && hz < highHz);
  const marksHz = [...new Set([...rangeHz, ...rootsHz])].sort((a, b) => a - b);
  const gridHz = marksHz
    .slice(1)
    .flatMap((hz, index) => linearSteps([marksHz[index], hz], STEPS_BETWEEN_ROOTS + 1).slice(0, -1))
    .concat(highHz);
  const heights = gridHz.map(height);
  const at = (index: number): number => heights[index] ?? -Infinity;
  const humps = times(heights.length, (index) => index)
    .filter((index) => at(index) >= at(index - 1) && at(index) >= at(index + 1));
  const last = heights.length - 1;
  const highestInside = leastBy(humps.filter((index) => index > 0 && index < last), (index) => -at(index));
  // A hump may also hide between an end and the point next to it.
  const tops = humps
    .filter((index) => index === 0 || index === last || index === highestInside)
    .map((index) => height(climb(height, [gridHz[index - 1] ?? lowHz, gridHz[index + 1] ?? highHz])));
  return Math.max(at(0), at(last), ...tops);
}

export function costsOf(design: Design, fit: Fit, specification: Specification): Costs {
  const filter = filterOf(design);
  const greatest = (side: Side, height: (hz: number) => number): number =>
    Math.max(
      ...stretchesOf(specification, design.sampleRateHz)
        .filter((stretch) => stretch.side === side)
        .map(({ rangeHz }) => greatestIn(filter, rangeHz, height)),
    );
  const excessDb = {
    pass: (hz: number) => -specification.rippleDb - gainDb(filter, hz),
    stop: (hz: number) => gainDb(filter, hz) + specification.attenuationDb,
  };
  const loose = otherSide(fit.exact);
  const spareDb = -greatest(loose, excessDb[loose]);
  const exactMissesDb = specification[EDGE_PROPERTIES[fit.exact]].map(excessDb[fit.exact]);
  const passesDc = SIDES_OF[fit.reduction.band][0] === 'pass';
  return {
    delaySamples: greatest('pass', (hz) => groupDelaySamples(filter, hz)),
    overshoot: passesDc ? stepMeasuresOf(designedOf(design)).overshoot : undefined,
    spareDb: Math.max(-spareDb, ...exactMissesDb) <= toleranceDb(specification) ? spareDb : undefined,
  };
}
