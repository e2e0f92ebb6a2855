// What a change of the sample rate does to the frequencies of a design.
import { passes } from '../input-error';
import { roundToDigits } from '../math/scalar';
import type { Design } from './design';
import { isIdle } from './kinds';
import { checkStage, FIELD_CHECKS } from './limits';
import { withMapping } from './method-choice';
import { defaultStage, type Stage } from './stage';

/** An f₀ that is not on the page must never be the reason for a refusal. */
export function withIdleFrequencyFitted(stage: Stage, sampleRateHz: number): Stage {
  const isInTheWay =
    isIdle(stage, 'frequency') && !passes(() => FIELD_CHECKS.frequency(stage, sampleRateHz));
  return isInTheWay ? { ...stage, frequencyHz: defaultStage(sampleRateHz).frequencyHz } : stage;
}

/** Every frequency that the reader can see stays as it is, and so the result may not be allowed. */
export const atSampleRate = (design: Design, sampleRateHz: number): Design => ({
  ...design,
  sampleRateHz,
  stages: design.stages.map((stage) => withIdleFrequencyFitted(stage, sampleRateHz)),
});

/** A typed H(s) that uses neither Q nor A was likely meant in rad/s, and then it needs no f₀. */
export const mayBeInRadPerSecond = (stage: Stage): boolean =>
  stage.type === 'analog' &&
  stage.mapping === 'normalised' &&
  isIdle(stage, 'width') &&
  isIdle(stage, 'gain');

export const inRadPerSecond = (design: Design): Design => ({
  ...design,
  stages: design.stages.map((stage) =>
    mayBeInRadPerSecond(stage) ? withMapping(stage, 'plain') : stage,
  ),
});

function scaleFrequencies(stage: Stage, ratio: number): Stage {
  const scaled = (hz: number): number => roundToDigits(hz * ratio, 12);
  const { width } = stage;
  return {
    ...stage,
    frequencyHz: scaled(stage.frequencyHz),
    lowEdgeHz: scaled(stage.lowEdgeHz),
    highEdgeHz: scaled(stage.highEdgeHz),
    width: width.unit === 'bwhz' ? { ...width, value: scaled(width.value) } : width,
  };
}

/** A stage that no longer fits keeps its share of the sample rate. The others stay as they are. */
export function scaledToSampleRate(design: Design, sampleRateHz: number): Design {
  const next = atSampleRate(design, sampleRateHz);
  const stages = next.stages.map((stage) =>
    passes(() => checkStage(stage, sampleRateHz))
      ? stage
      : scaleFrequencies(stage, sampleRateHz / design.sampleRateHz),
  );
  return { ...next, stages };
}
