// The piece of a working that leads from a mask to the order and the corner of a stage.
import { BANDS } from '../../../design/bands';
import { FAMILIES, isClassicalType, partsOf } from '../../../design/families/families';
import { LEVEL_PROPERTIES } from '../../../design/families/family';
import { fitFamily, type Fit } from '../../../design/specification/fit';
import {
  checkSpecification,
  type Specification,
} from '../../../design/specification/specification';
import { methodOf, type Stage } from '../../../design/stage';
import { attempt, InputError } from '../../../input-error';
import { isNear } from '../../decimal';
import type { WorkedStep } from '../board';
import { cornerStep, prewarpStep, reductionStep } from './edges';
import { crossingOf, orderStep } from './order';

/** A fit rounds its own corner about this finely. */
const SAME_SETTING = 1e-9;

function leadsTo({ family, reduction, stage: fitted }: Fit, stage: Stage): boolean {
  const settings = [
    'order',
    ...FAMILIES[family].levels.map((level) => LEVEL_PROPERTIES[level]),
    ...(BANDS[reduction.band].hasTwoEdges
      ? (['lowEdgeHz', 'highEdgeHz'] as const)
      : (['frequencyHz'] as const)),
  ] as const;
  return (
    stage.type === fitted.type &&
    methodOf(stage) === methodOf(fitted) &&
    settings.every((setting) => isNear(stage[setting], fitted[setting], SAME_SETTING))
  );
}

export interface SpecificationWorking {
  readonly steps: readonly WorkedStep[];
  /** Why there are no steps, where the reader would expect some. */
  readonly omission?: string;
}

/**
 * There are steps only if they end at this very stage. Which edge is met exactly is read from the
 * stage, since the reader may have changed that choice after using it.
 */
export function specificationWorking(
  stage: Stage,
  sampleRateHz: number,
  specification?: Specification,
): SpecificationWorking {
  if (!specification || !isClassicalType(stage.type)) return { steps: [] };
  if (attempt(() => checkSpecification(specification, sampleRateHz)) instanceof InputError)
    return { steps: [] };
  const { family } = partsOf(stage.type);
  const fit = (['pass', 'stop'] as const)
    .flatMap((exact) => fitFamily(family, specification, sampleRateHz, exact) ?? [])
    .find((each) => leadsTo(each, stage));
  if (!fit) {
    return {
      steps: [],
      omission:
        'This filter is not one that the mask gives, so the steps start from its own settings. To see how an order and a corner follow from the mask, press Use in the table of orders.',
    };
  }
  return {
    steps: [
      prewarpStep(specification, fit.reduction, sampleRateHz),
      reductionStep(fit.reduction),
      orderStep(fit),
      cornerStep(fit, sampleRateHz, crossingOf(fit)),
    ],
  };
}
