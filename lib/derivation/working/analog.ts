// The piece of a working that leads to the analog filter, for each kind of stage.
import { formulaValues } from '../../design/analog';
import { rescale } from '../../design/analog-filter';
import { BANDS } from '../../design/bands';
import { isCookbookType, type CookbookType } from '../../design/cookbook';
import { partsOf, type Family } from '../../design/families/families';
import { analogOf } from '../../design/kinds';
import { methodOf, tuningOf, type Stage } from '../../design/stage';
import type { Formula } from '../../expression/formula';
import { parseExpression } from '../../expression/parse';
import { WRITTEN } from '../cookbook-forms';
import { bandWorking } from './band';
import type { WorkedStep } from './board';
import type { AnalogWorking } from './problem';
import { besselSteps } from './prototypes/bessel';
import { butterworthSteps } from './prototypes/butterworth';
import { chebyshev1Steps, chebyshev2Steps } from './prototypes/chebyshev';
import { ellipticSteps } from './prototypes/elliptic';
import { writtenWorking } from './written';

/** The steps to each family's low-pass prototype. The compiler asks for a row for every family. */
const PROTOTYPE_STEPS: Readonly<Record<Family, (stage: Stage) => WorkedStep[]>> = {
  butter: butterworthSteps,
  cheby1: chebyshev1Steps,
  cheby2: chebyshev2Steps,
  ellip: ellipticSteps,
  bessel: besselSteps,
};

function cookbookFormula(type: CookbookType): Pick<Formula, 'tree'> {
  const { numerator, denominator } = WRITTEN[type];
  return { tree: parseExpression(`(${numerator.analog})/(${denominator.analog})`) };
}

/** Nothing for bare coefficients. */
export function analogWorking(
  stage: Stage,
  sampleRateHz: number,
  keepsNames: boolean,
): AnalogWorking | undefined {
  const { type, frequencyHz } = stage;
  const analog = analogOf(stage, sampleRateHz);
  if (!analog || type === 'custom') return undefined;
  const isPrewarped = methodOf(stage) === 'bilinear';
  const roots = isPrewarped ? analog : rescale(analog, analog.unitRadPerSecond);
  const shared = { roots, sampleRateHz, isPrewarped };

  if (type === 'analog' || isCookbookType(type)) {
    const formula: Pick<Formula, 'tree' | 'definitions'> =
      type === 'analog' ? stage.formula : cookbookFormula(type);
    return writtenWorking({
      ...shared,
      tree: formula.tree,
      values: formulaValues(formula, tuningOf(stage, sampleRateHz)),
      reason: type === 'analog' ? 'This is your $H(s)$, as it was understood.' : WRITTEN[type].idea,
      frequencyHz,
      isNormalised: type !== 'analog' || stage.mapping === 'normalised',
      keepsNames,
    });
  }
  const { family, band } = partsOf(type);
  const edgesHz = BANDS[band].hasTwoEdges ? [stage.lowEdgeHz, stage.highEdgeHz] : [frequencyHz];
  return bandWorking(PROTOTYPE_STEPS[family](stage), { ...shared, band, edgesHz });
}
