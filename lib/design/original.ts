// The analog filter that a whole design stands in for, at its true frequencies.
import {
  cascadeDb,
  cascadeDegrees,
  cascadeDelay,
  type AnalogCascade,
} from '../analysis/analog-response';
import { gainDb, groupDelaySamples, phaseDegrees } from '../analysis/response';
import { toRadPerSample, type Filter } from '../filter/filter';
import { polar, type Complex } from '../math/complex';
import { productOf, sum, toDb } from '../math/scalar';
import { memoize } from '../memoize';
import { periodOf, rescale } from './analog-filter';
import { activeStages, type Design } from './design';
import { analogOf, hasOriginal, stageFilter } from './kinds';
import { withMethod } from './method-choice';

/** Its s is in radians per sample, and so its time is in samples. */
export interface Original extends AnalogCascade {
  /** The stages that were given as coefficients. They have no other form, and count as they are. */
  readonly digital: Filter;
}

/** Nothing if no stage comes from an analog filter. */
export const originalOf = memoize((design: Design): Original | undefined => {
  const { sampleRateHz, preampDb } = design;
  const stages = activeStages(design);
  const parts = stages.flatMap((stage) => {
    // Prewarping moves the analog filter on purpose, so ask under a method that does not.
    const analog = analogOf(withMethod(stage, 'bilinear-plain'), sampleRateHz);
    return analog ? [rescale(analog, periodOf(analog, sampleRateHz))] : [];
  });
  if (parts.length === 0) return undefined;
  const sections = stages
    .filter((stage) => !hasOriginal(stage))
    .flatMap((stage) => stageFilter(stage, sampleRateHz).sections);
  return {
    zeros: parts.flatMap(({ zeros }) => zeros),
    poles: parts.flatMap(({ poles }) => poles),
    gainDb: preampDb + sum(parts.map(({ gain }) => toDb(Math.abs(gain)))),
    sign: productOf(parts.map(({ gain }) => Math.sign(gain))),
    digital: { sampleRateHz, sections },
  };
});

type Response<Of> = (of: Of, at: number) => number;

const ofBothParts =
  (analog: Response<AnalogCascade>, digital: Response<Filter>): Response<Original> =>
  (original, hz) =>
    analog(original, toRadPerSample(hz, original.digital.sampleRateHz)) +
    digital(original.digital, hz);

export const originalDb = ofBothParts(cascadeDb, gainDb);
export const originalDegrees = ofBothParts(cascadeDegrees, phaseDegrees);
export const originalDelaySamples = ofBothParts(cascadeDelay, groupDelaySamples);

/** z = e^(sT) for each root below Nyquist, which tells a grid of frequencies where to look closely. */
export const rootsInZ = ({ zeros, poles }: Original): Complex[] =>
  [...zeros, ...poles]
    .filter(({ re, im }) => Math.abs(im) <= Math.PI && re < 1)
    .map(({ re, im }) => polar(Math.exp(re), im));
