import { toHz, type Filter } from '../filter/filter';
import { abs, type Complex } from '../math/complex';
import { linearSteps, logSteps, within, type Range } from '../math/scalar';
import { memoize } from '../memoize';
import { countRepeats, rootHz, rootsOf } from './roots';

export type Spacing = 'log' | 'linear';

const EVEN_POINTS = 500;
/** For where many filters are looked at in one frame. Narrow peaks and dips still get their own points. */
export const FEW_POINTS = 120;
/** Where to look around a root, in units of its distance from the circle. */
const OFFSETS = [0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.4, 2, 3, 4.5, 7, 12, 25, 60, 200, 1000];
/** A root on the circle has no width of its own, so these are in even steps. */
const NULL_OFFSETS = [1e-4, 0.01, 0.06, 0.2, 0.5];
const ON_CIRCLE = 1e-12;

/** The frequencies between DC and Nyquist at which a root lies on the circle and the phase jumps. */
export const phaseJumpsHz = memoize((filter: Filter): number[] => {
  const { zeros, poles } = rootsOf(filter);
  return countRepeats([...zeros, ...poles])
    .filter(({ root }) => root.im > 0 && Math.abs(1 - abs(root)) < ON_CIRCLE)
    .map(({ root }) => rootHz(root, filter.sampleRateHz));
});

/** None for a root so far from the circle that even steps of `stepHz` draw it well. */
function offsetsAroundHz(root: Complex, stepHz: number, sampleRateHz: number): number[] {
  const gap = Math.abs(1 - abs(root));
  if (gap < ON_CIRCLE) return NULL_OFFSETS.map((offset) => offset * stepHz);
  const widthHz = toHz(gap, sampleRateHz);
  if (widthHz >= 2 * stepHz) return [];
  return OFFSETS.map((offset) => offset * widthHz).filter((hz) => hz < 3 * stepHz);
}

/**
 * Even steps, and more points around each root whose peak or dip is too narrow for them.
 * Without those, a notch of high Q falls between two points and is drawn as a wire.
 */
export function gridAroundHz(
  roots: readonly Complex[],
  sampleRateHz: number,
  rangeHz: Range,
  spacing: Spacing,
  evenPoints = EVEN_POINTS,
): number[] {
  const [lowHz, highHz] = rangeHz;
  const points = (spacing === 'log' ? logSteps : linearSteps)(rangeHz, evenPoints);
  points[evenPoints - 1] = highHz;

  for (const root of roots) {
    if (root.im < 0) continue;
    const centreHz = rootHz(root, sampleRateHz);
    const stepHz =
      (spacing === 'log' ? centreHz * Math.log(highHz / lowHz) : highHz - lowHz) / evenPoints;
    const offsetsHz = offsetsAroundHz(root, stepHz, sampleRateHz);
    if (within(centreHz, rangeHz)) points.push(centreHz);
    for (const offsetHz of offsetsHz) {
      if (within(centreHz - offsetHz, rangeHz)) points.push(centreHz - offsetHz);
      if (within(centreHz + offsetHz, rangeHz)) points.push(centreHz + offsetHz);
    }
  }
  return points.sort((a, b) => a - b);
}

export function frequencyGridHz(
  filter: Filter,
  rangeHz: Range,
  spacing: Spacing,
  evenPoints?: number,
): number[] {
  const { zeros, poles } = rootsOf(filter);
  const roots = countRepeats([...zeros, ...poles]).map(({ root }) => root);
  return gridAroundHz(roots, filter.sampleRateHz, rangeHz, spacing, evenPoints);
}

/** DC, and then a logarithmic grid from `lowestCycles` times the sample rate up to Nyquist. */
export function wholeBandHz(filter: Filter, lowestCycles = 1e-7): number[] {
  const { sampleRateHz } = filter;
  return [0, ...frequencyGridHz(filter, [sampleRateHz * lowestCycles, sampleRateHz / 2], 'log')];
}
