import { amplify, WIRE, type Filter } from '../filter/filter';
import { fromDb } from '../math/scalar';
import { memoize } from '../memoize';
import { roundFilter, type Arithmetic } from '../precision/word';
import { stageFilter } from './kinds';
import type { Stage } from './stage';

/** Everything that the reader chose about a filter. */
export interface Design {
  readonly sampleRateHz: number;
  readonly preampDb: number;
  readonly stages: readonly Stage[];
  readonly arithmetic: Arithmetic;
}

export const DEFAULT_SAMPLE_RATE_HZ = 44100;

export const activeStages = (design: Design): Stage[] =>
  design.stages.filter((stage) => !stage.bypassed);

/** The overall gain goes into the first section. */
export const filterOf = memoize((design: Design): Filter => {
  const { sampleRateHz, preampDb } = design;
  const [first = WIRE, ...rest] = activeStages(design).flatMap(
    (stage) => stageFilter(stage, sampleRateHz).sections,
  );
  return { sampleRateHz, sections: [amplify(first, fromDb(preampDb)), ...rest] };
});

/** The same with its coefficients as they are stored. In float64 it is the very same filter. */
export const roundedFilterOf = memoize((design: Design): Filter =>
  roundFilter(filterOf(design), design.arithmetic),
);

/** The design's only working stage, if that is all there is to it. */
export function soleStage(design: Design): Stage | undefined {
  const stages = activeStages(design);
  return stages.length === 1 ? stages[0] : undefined;
}
