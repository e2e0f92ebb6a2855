// What a family's filter costs. Every step of a drag asks this of four filters, so none is surveyed in full.
import { gainDb, groupDelaySamples } from '../../analysis/response';
import { rootHz, rootsOf } from '../../analysis/roots';
import { stepMeasuresOf } from '../../analysis/step';
import type { Filter } from '../../filter/filter';
import { leastBy, linearSteps, times, type Range } from '../../math/scalar';
import { climb } from '../../math/search';
import { unwarpHz } from '../bilinear';
import { filterOf, type Design } from '../design';
import { designedOf } from '../designed';
import type { Fit } from './fit';
import { warpedEdgesOf } from './reduction';
import {
  EDGE_PROPERTIES,
  otherSide,
  SIDES_OF,
  stretchesOf,
  type Side,
  type Specification,
} from './specification';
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

const POINTS_PER_ORDER = 4;

/** Points that crowd towards the edge as a family's ripples do, and the poles, where the delay peaks. */
function probesHz(filter: Filter, { order, reduction }: Fit, side: Side): number[] {
  const { sampleRateHz } = filter;
  const cosines = linearSteps([0, Math.PI / 2], POINTS_PER_ORDER * (order + 3))
    .slice(1, -1)
    .map(Math.cos);
  return [
    ...cosines
      .flatMap((cosine) =>
        warpedEdgesOf(reduction, side === 'pass' ? cosine : reduction.ratio / cosine),
      )
      .map((warped) => unwarpHz(warped, sampleRateHz)),
    ...rootsOf(filter)
      .poles.filter(({ im }) => im > 0)
      .map((pole) => rootHz(pole, sampleRateHz)),
  ].sort((a, b) => a - b);
}

/** The humps of a classical filter are equal, or grow towards an end, so only a few need climbing. */
function greatestIn(
  [lowHz, highHz]: Range,
  allHz: readonly number[],
  height: (hz: number) => number,
): number {
  const gridHz = [lowHz, ...allHz.filter((hz) => hz > lowHz && hz < highHz), highHz];
  const heights = gridHz.map(height);
  const at = (index: number): number => heights[index] ?? -Infinity;
  const humps = times(heights.length, (index) => index).filter(
    (index) => at(index) >= at(index - 1) && at(index) >= at(index + 1),
  );
  const last = heights.length - 1;
  const highestInside = leastBy(
    humps.filter((index) => index > 0 && index < last),
    (index) => -at(index),
  );
  // A hump may also hide between an end and the point next to it.
  const tops = humps
    .filter((index) => index === 0 || index === last || index === highestInside)
    .map((index) =>
      height(climb(height, [gridHz[index - 1] ?? lowHz, gridHz[index + 1] ?? highHz])),
    );
  return Math.max(at(0), at(last), ...tops);
}

export function costsOf(design: Design, fit: Fit, specification: Specification): Costs {
  const filter = filterOf(design);
  const greatest = (side: Side, height: (hz: number) => number): number =>
    Math.max(
      ...stretchesOf(specification, design.sampleRateHz)
        .filter((stretch) => stretch.side === side)
        .map(({ rangeHz }) => greatestIn(rangeHz, probesHz(filter, fit, side), height)),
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
    spareDb:
      Math.max(-spareDb, ...exactMissesDb) <= toleranceDb(specification) ? spareDb : undefined,
  };
}
