// The working of a stage: the pieces for its mask, for its analog filter and for its method.
import { stageFilter } from '../../design/kinds';
import { methodOf, type Stage } from '../../design/stage';
import { attempt, InputError } from '../../input-error';
import { analogWorking } from './analog';
import type { WorkedStep } from './board';
import { METHOD_WORKINGS } from './methods';
import type { AnalogWorking, Options } from './problem';
import { specificationWorking } from './specification/specification';
import { degreeOf } from './written';

export interface Working {
  readonly steps: readonly WorkedStep[];
  readonly canKeepNames: boolean;
  /** Says which steps are left out, and how to get them. It is for the page only. */
  readonly omission?: string;
}

/** Beyond this, coefficients in letters fill pages, and the poles have no formula. */
const MAX_DEGREE_IN_NAMES = 2;

/** Nothing for a stage that does not come from an H(s) with poles or zeros. */
export function workingOf(
  stage: Stage,
  sampleRateHz: number,
  options: Options,
): Working | undefined {
  const inNumbers = analogWorking(stage, sampleRateHz, false);
  if (!inNumbers || degreeOf(inNumbers.roots) === 0) return undefined;
  const method = METHOD_WORKINGS[methodOf(stage)];
  const filter = stageFilter(stage, sampleRateHz);
  const { steps: fromMask, omission } = specificationWorking(
    stage,
    sampleRateHz,
    options.specification,
  );
  const stepsFrom = (analog: AnalogWorking, keepsNames: boolean): WorkedStep[] => [
    ...fromMask,
    ...analog.steps,
    ...method.steps({ ...analog, ...options, keepsNames, filter }),
  ];

  const canKeepNames =
    method.canKeepNames &&
    inNumbers.written !== undefined &&
    degreeOf(inNumbers.roots) <= MAX_DEGREE_IN_NAMES;
  if (!canKeepNames || !options.keepsNames)
    return { steps: stepsFrom(inNumbers, false), canKeepNames, omission };
  const inNames = attempt(() =>
    stepsFrom(analogWorking(stage, sampleRateHz, true) ?? inNumbers, true),
  );
  if (!(inNames instanceof InputError)) return { steps: inNames, canKeepNames };
  const [first, ...rest] = stepsFrom(inNumbers, false);
  return {
    steps: [{ ...first, warning: `${inNames.message} So it is worked in numbers.` }, ...rest],
    canKeepNames,
  };
}
