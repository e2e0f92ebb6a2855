import { expand } from '../filter/filter';
import { passes } from '../input-error';
import { clamp, roundToDigits } from '../math/scalar';
import { prewarpedPlace } from './bands';
import type { Design } from './design';
import { isClassicalType, partsOf } from './families/families';
import { hasField, KINDS, stageFilter } from './kinds';
import { checkSectionCount, FIELD_CHECKS, orderRangeOf, Q_RANGE } from './limits';
import { withMethod } from './method-choice';
import { defaultStage, methodOf, qOf, widthContextOf, type FilterType, type Stage } from './stage';
import { bandEdgesHz, WIDTH_UNITS, type WidthUnit } from './width';

export const withStage = (design: Design, index: number, stage: Stage): Design => ({
  ...design,
  stages: design.stages.with(index, stage),
});

/** A copy of a stage goes in right after it, which is the shortest way to a second notch or band. */
export const withCopyOfStage = (design: Design, index: number): Design => ({
  ...design,
  stages: design.stages.toSpliced(index + 1, 0, { ...design.stages[index], bypassed: false }),
});

export const withoutStage = (design: Design, index: number): Design => ({
  ...design,
  stages: design.stages.toSpliced(index, 1),
});

export const withStageMoved = (design: Design, from: number, to: number): Design => ({
  ...design,
  stages: design.stages.toSpliced(from, 1).toSpliced(to, 0, design.stages[from]),
});

/** Sets Q, and keeps it in whichever unit the reader chose. */
export function withQ(
  stage: Stage,
  q: number,
  sampleRateHz: number,
  unit = stage.width.unit,
): Stage {
  return {
    ...stage,
    width: { unit, value: WIDTH_UNITS[unit].fromQ(q, widthContextOf(stage, sampleRateHz)) },
  };
}

/** The same filter, with its width given another way. */
export const withWidthUnit = (stage: Stage, unit: WidthUnit, sampleRateHz: number): Stage =>
  // The clamp undoes round-off alone: the stage's Q was already within its limits.
  withQ(stage, clamp(qOf(stage, sampleRateHz), Q_RANGE), sampleRateHz, unit);

/** The frequency that a stage is about, if it has one. */
export function centreHzOf(stage: Stage, sampleRateHz: number): number | undefined {
  if (hasField(stage, 'frequency')) return stage.frequencyHz;
  return isClassicalType(stage.type)
    ? prewarpedPlace(partsOf(stage.type).band, stage, sampleRateHz).centreHz
    : undefined;
}

/** One family's order or attenuation may be more than another can have. */
function withShapeAllowed(stage: Stage, sampleRateHz: number): Stage {
  if (!hasField(stage, 'order')) return stage;
  const next = { ...stage, order: clamp(stage.order, orderRangeOf(stage.type)) };
  return !hasField(next, 'attenuation') ||
    passes(() => FIELD_CHECKS.attenuation(next, sampleRateHz))
    ? next
    : { ...next, attenuationDb: defaultStage(sampleRateHz).attenuationDb };
}

/** Changes the type, and carries over as much of the filter as the new type can express. */
export function withType(stage: Stage, type: FilterType, sampleRateHz: number): Stage {
  const { widthUnits, fields } = KINDS[type];
  let next: Stage = {
    ...(widthUnits.includes(stage.width.unit) ? stage : withWidthUnit(stage, 'q', sampleRateHz)),
    type,
  };

  next = withMethod(next, type === 'custom' ? 'bilinear' : methodOf(next));
  next = withShapeAllowed(next, sampleRateHz);
  if (type === 'custom') next = { ...next, ...expand(stageFilter(stage, sampleRateHz).sections) };
  if (hasField(stage, 'edges') && !hasField(next, 'edges')) {
    next = {
      ...next,
      frequencyHz: roundToDigits(centreHzOf(stage, sampleRateHz) ?? stage.frequencyHz, 6),
    };
  }
  if (hasField(next, 'edges') && hasField(stage, 'frequency')) {
    const edgesHz = bandEdgesHz(stage.frequencyHz, qOf(stage, sampleRateHz), sampleRateHz);
    next = {
      ...next,
      lowEdgeHz: roundToDigits(edgesHz[0], 6),
      highEdgeHz: roundToDigits(edgesHz[1], 6),
    };
  }

  // A setting that lay unused may no longer fit the sample rate.
  const stale = fields.some(
    (field) =>
      (field === 'frequency' || field === 'edges') &&
      !passes(() => FIELD_CHECKS[field](next, sampleRateHz)),
  );
  if (!stale) return next;
  const { frequencyHz, lowEdgeHz, highEdgeHz } = defaultStage(sampleRateHz);
  return { ...next, frequencyHz, lowEdgeHz, highEdgeHz };
}

/** With the highest order, up to the stage's own, for which the cascade has room. */
function withRoomFor(design: Design, index: number, stage: Stage): Design {
  const next = withStage(design, index, stage);
  return stage.order === 1 || passes(() => checkSectionCount(next))
    ? next
    : withRoomFor(design, index, { ...stage, order: stage.order - 1 });
}

/** As `withType`, but custom coefficients get a stage for each section: multiplied out, they could fail. */
export function withStageType(design: Design, index: number, type: FilterType): Design {
  const stage = design.stages[index];
  const { sampleRateHz } = design;
  const next = withType(stage, type, sampleRateHz);
  // An order that the reader could not see must not stand in the way.
  if (hasField(next, 'order') && !hasField(stage, 'order')) return withRoomFor(design, index, next);
  const parts =
    type === 'custom'
      ? stageFilter(stage, sampleRateHz).sections.map((section) => ({
          ...next,
          ...expand([section]),
        }))
      : [next];
  return { ...design, stages: design.stages.toSpliced(index, 1, ...parts) };
}
