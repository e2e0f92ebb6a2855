// The working of a stage: the piece for its analog filter, and then the piece for its method.
import {
  hasTwoEdges,
  isButterworthType,
  transformBand,
  warpedBand,
  butterworthPrototype,
} from '../../design/butterworth';
import { formulaValues } from '../../design/analog';
import { stageFilter } from '../../design/kinds';
import { tuningOf, typedDesign, type Stage } from '../../design/stage';
import { attempt, InputError } from '../../input-error';
import { bandWorking } from './band';
import type { WorkedStep } from './board';
import { butterworthWorking } from './butterworth';
import { METHOD_WORKINGS, type Method } from './methods';
import type { AnalogWorking, Options } from './problem';
import { degreeOf, writtenWorking } from './written';

export interface Working {
  readonly steps: readonly WorkedStep[];
  readonly canKeepNames: boolean;
}

/** Beyond this, coefficients in letters fill pages, and the poles have no formula. */
const MAX_DEGREE_IN_NAMES = 2;

const methodOf = (stage: Stage): Method =>
  stage.type === 'analog' && stage.mapping === 'plain' ? 'bilinear-plain' : 'bilinear';

function analogWorking(
  stage: Stage,
  sampleRateHz: number,
  keepsNames: boolean,
): AnalogWorking | undefined {
  const isPrewarped = methodOf(stage) === 'bilinear';
  if (isButterworthType(stage.type)) {
    return bandWorking(butterworthWorking(stage.order), {
      band: stage.type.slice(7) as 'lowpass',
      edgesHz: hasTwoEdges(stage.type) ? [stage.lowEdgeHz, stage.highEdgeHz] : [stage.frequencyHz],
      sampleRateHz,
      isPrewarped,
      roots: transformBand(
        stage.type,
        butterworthPrototype(stage.order),
        warpedBand(stage.type, stage, sampleRateHz).B,
      ),
    });
  }
  if (stage.type !== 'analog') return undefined;
  return writtenWorking({
    tree: stage.formula.tree,
    values: formulaValues(stage.formula, tuningOf(stage, sampleRateHz)),
    roots: typedDesign(stage, sampleRateHz).roots,
    reason: 'This is your $H(s)$, as it was understood.',
    frequencyHz: stage.frequencyHz,
    sampleRateHz,
    isNormalised: stage.mapping === 'normalised',
    isPrewarped,
    keepsNames,
  });
}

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
  const stepsFrom = (analog: AnalogWorking, keepsNames: boolean): WorkedStep[] => [
    ...analog.steps,
    ...method.steps({ ...analog, ...options, keepsNames, filter }),
  ];

  const canKeepNames =
    method.canKeepNames &&
    inNumbers.written !== undefined &&
    degreeOf(inNumbers.roots) <= MAX_DEGREE_IN_NAMES;
  if (!canKeepNames || !options.keepsNames)
    return { steps: stepsFrom(inNumbers, false), canKeepNames };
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
