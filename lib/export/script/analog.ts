// A cookbook stage or a typed H(s), as lists of factors whose coefficients keep their names.
import { WRITTEN } from '../../derivation/cookbook-forms';
import { formulaValues } from '../../design/analog';
import type { CookbookType } from '../../design/cookbook';
import { isIdle } from '../../design/kinds';
import { methodOf, tuningOf, type Stage } from '../../design/stage';
import { evaluateReal } from '../../expression/expression';
import { freeDefinitions } from '../../expression/formula';
import { toRational } from '../../expression/rational';
import {
  coefficientsOfName,
  factorsOfRatio,
  sumToExpression,
  symbolicRatio,
} from '../../expression/symbolic';
import { attempt, InputError } from '../../input-error';
import { codeName, toCode } from './names';

export interface Parameter {
  readonly name: string;
  readonly value: number;
  readonly note?: string;
}

type Factors = readonly (readonly string[])[];

export interface AnalogRecipe {
  /** What is computed from the parameters first. */
  readonly assignments: readonly string[];
  /** Each factor runs from its highest power of s down. */
  readonly numerator: Factors;
  readonly denominator: Factors;
  /** The sampling period, in the unit of time that goes with s. */
  readonly period: string;
}

export const AMPLITUDE = 'A = 10^(gain_db/40)';

/** A frequency in radians per sample, moved beforehand if the method prewarps. */
export const inRadians = (hz: string, stage: Stage): string =>
  methodOf(stage) === 'bilinear' ? `2*tan(pi*${hz}/fs)` : `2*pi*${hz}/fs`;

export const cookbookFactors = (
  type: CookbookType,
): Pick<AnalogRecipe, 'numerator' | 'denominator'> => ({
  numerator: [WRITTEN[type].numerator.powers],
  denominator: [WRITTEN[type].denominator.powers],
});

const namerOf =
  (stage: Stage) =>
  (name: string): string =>
    codeName(name, isIdle(stage, 'frequency') ? [] : ['f0']);

/** The values that have a slider. A unit is one of a few that the reader knows, and so is safe in a comment. */
export const namedParameters = (stage: Stage): Parameter[] =>
  freeDefinitions(stage.formula).map(({ name, tree, unit }) => ({
    name: namerOf(stage)(name),
    value: evaluateReal(tree),
    note: unit.replace(/[^ -~]/, 'ohm') || undefined,
  }));

/** In names; or in numbers, if multiplied out in names it would fill pages. */
function typedFactors(stage: Stage, sampleRateHz: number): Factors[] {
  const { formula } = stage;
  const values = formulaValues(formula, tuningOf(stage, sampleRateHz));
  const named = attempt(() => factorsOfRatio(symbolicRatio(formula.tree, values)));
  if (named instanceof InputError) {
    const { gain, above, below } = toRational(formula.tree, values);
    return [[[gain], ...above], below].map((side) => side.map((factor) => factor.map(String)));
  }
  return named.map((side) =>
    side.map((factor) =>
      coefficientsOfName(factor, 's').map((sum) => toCode(sumToExpression(sum), namerOf(stage))),
    ),
  );
}

export function typedRecipe(stage: Stage, sampleRateHz: number): AnalogRecipe {
  const { formula, mapping } = stage;
  const free = freeDefinitions(formula);
  const derived = (formula.definitions ?? []).filter((definition) => !free.includes(definition));
  const [numerator, denominator] = typedFactors(stage, sampleRateHz).map((side) =>
    side.length > 0 ? side : [['1']],
  );
  const nameOf = namerOf(stage);
  const periods = {
    normalised: inRadians('f0', stage),
    prewarped: 'tan(pi*f0/fs)/(pi*f0)',
    plain: '1/fs',
  };
  return {
    assignments: [
      ...(isIdle(stage, 'gain') ? [] : [AMPLITUDE]),
      ...derived.map(({ name, tree }) => `${nameOf(name)} = ${toCode(tree, nameOf)}`),
    ],
    numerator,
    denominator,
    period: periods[mapping],
  };
}
