import { toHz, type Filter } from '../filter/filter';
import { abs } from '../math/complex';
import { linearSteps, logSteps, within, type Range } from '../math/scalar';
import { memoize } from '../memoize';
import { countRepeats, rootHz, rootsOf } from './roots';

export type Spacing = 'log' | 'linear';

const EVEN_POINTS = 500;
/** Where to look around a root, in units of its distance from the circle. */
const OFFSETS = [0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.4, 2, 3, 4.5, 7, 12, 25, 60, 200, 1000];
const ON_CIRCLE = 1e-12;

/** The frequencies between DC and Nyquist at which a root lies on the circle and the phase jumps. */
export const phaseJumpsHz = memoize((filter: Filter): number[] => {
  const { zeros, poles } = rootsOf(filter);
  return countRepeats([...zeros, ...poles])
    .filter(({ root }) => root.im > 0 && Math.abs(1 - abs(root)) < ON_CIRCLE)
    .map(({ root }) => rootHz(root, filter.sampleRateHz));
});

/**
 * Even steps, and more points around each root whose peak or dip is too narrow for them.
 * Without those, a notch of high Q falls between two points and is drawn as a wire.
 */
export function frequencyGridHz(filter: Filter, rangeHz: Range, spacing: Spacing): number[] {
  const [lowHz, highHz] = rangeHz;
  const points = (spacing === 'log' ? logSteps : linearSteps)(rangeHz, EVEN_POINTS);
  points[EVEN_POINTS - 1] = highHz;

  const { zeros, poles } = rootsOf(filter);
  for (const { root } of countRepeats([...zeros, ...poles])) {
    if (root.im < 0) continue;
    const centreHz = rootHz(root, filter.sampleRateHz);
    const stepHz =
      (spacing === 'log' ? centreHz * Math.log(highHz / lowHz) : highHz - lowHz) / EVEN_POINTS;
    const gap = Math.abs(1 - abs(root));
    // A root on the circle has no width of its own, so close in on it from one even step.
    const widthHz = gap < ON_CIRCLE ? stepHz / 1000 : toHz(gap, filter.sampleRateHz);
    if (widthHz > 4 * stepHz) continue;
    const offsetsHz = OFFSETS.map((offset) => offset * widthHz).filter((hz) => hz < 4 * stepHz);
    const extra = [centreHz, ...offsetsHz.flatMap((hz) => [centreHz - hz, centreHz + hz])];
    points.push(...extra.filter((hz) => within(hz, rangeHz)));
  }
  return points.sort((a, b) => a - b);
}
