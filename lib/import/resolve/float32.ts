import { largestPoleRadius, stabilityOf } from '../../analysis/roots';
import { customSections } from '../../design/custom';
import type { Filter } from '../../filter/filter';
import { trimEnd, type Polynomial } from '../../math/polynomial';
import { formatFixed } from '../../text/format';
import type { ReadStage } from '../source';

const polesOf = (a: Polynomial): Filter => ({
  sampleRateHz: 1,
  sections: customSections({ b: [1], a }),
});

/** The notebook factors a long polynomial into sections, but whoever pasted it runs it whole. */
export function float32Warning({ stage: { type, a }, line }: ReadStage): string[] {
  const order = trimEnd(a).length - 1;
  if (type !== 'custom' || order <= 2 || stabilityOf(polesOf(a)) !== 'stable') return [];
  const rounded = a.map(Math.fround);
  if (rounded[0] === 0 || !rounded.every(Number.isFinite)) return [];
  const filter = polesOf(rounded);
  if (stabilityOf(filter) === 'stable') return [];
  return [
    `In float32, run as one polynomial of order ${order}, the filter on line ${line} is unstable: rounding moves a pole to radius ${formatFixed(largestPoleRadius(filter), 3)}. The notebook runs it as second-order sections. Export those, or keep to double precision.`,
  ];
}
