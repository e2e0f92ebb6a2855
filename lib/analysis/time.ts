import type { Filter } from '../filter/filter';
import { runSections } from '../filter/run';
import { niceAbove } from '../math/scalar';
import { memoize } from '../memoize';
import { thin, type Series } from '../signal/series';
import { factoredOf } from './factored';
import { largestPoleRadius, rootsOf, stabilityOf } from './roots';
import { stepMeasuresOf, type StepMeasures } from './step';

// Released from here.
export { SETTLING_BAND, type StepMeasures } from './step';

export interface TimeResponse {
  readonly samples: Float64Array;
  /** The filter is stable, and is still ringing where the samples end. */
  readonly cutShort: boolean;
}

const MIN_SAMPLES = 20;
/** Samples times sections: what one frame can afford. The extremes would need 1e10. */
const WORK_LIMIT = 500_000;
/** Nothing dies away and nothing grows, so any length will do. */
const MARGINAL_SAMPLES = 200;
const OVERFLOW = 1e100;

/** Long enough for the slowest pole to die away, or for an unstable one to show itself. */
function samplesNeeded(filter: Filter): number {
  const { poles } = rootsOf(filter);
  if (stabilityOf(filter) === 'marginal') return MARGINAL_SAMPLES;
  const timeConstant = 1 / Math.abs(Math.log(largestPoleRadius(filter)));
  // Poles in a row delay one another, so each section adds to the five time constants of one.
  const needed = timeConstant * (4.5 + filter.sections.length / 2) + poles.length;
  return niceAbove(Math.min(1e15, Math.max(MIN_SAMPLES, needed)));
}

function respond(filter: Filter, fillInput: (samples: Float64Array) => void): TimeResponse {
  const needed = samplesNeeded(filter);
  const input = new Float64Array(Math.min(needed, niceAbove(WORK_LIMIT / filter.sections.length)));
  fillInput(input);
  const samples = runSections(filter.sections, input);
  if (stabilityOf(filter) === 'stable') return { samples, cutShort: samples.length < needed };
  const overflowAt = samples.findIndex((value) => !(Math.abs(value) < OVERFLOW));
  return { samples: overflowAt < 0 ? samples : samples.subarray(0, overflowAt), cutShort: false };
}

/** A whole response, thinned for drawing. */
export const outlineOf = memoize((samples: Float64Array): Series => thin(samples));

export const stepResponse = memoize((filter: Filter) => respond(filter, (input) => input.fill(1)));

export const impulseResponse = memoize((filter: Filter) =>
  respond(filter, (input) => input.fill(1, 0, 1)),
);

/** From the coefficients alone. For a design, `stepMeasuresOf(designedOf(design))` knows more. */
export const measureStep = (filter: Filter): StepMeasures => stepMeasuresOf(factoredOf(filter));
