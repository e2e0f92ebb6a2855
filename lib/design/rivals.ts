// The same design by each method in turn.
import { attempt, InputError } from '../input-error';
import { memoize } from '../memoize';
import { activeStages, type Design } from './design';
import { analogOf, hasOriginal } from './kinds';
import { checkDesign } from './limits';
import { withMethod } from './method-choice';
import { METHOD_IDS, METHODS, type Method } from './methods/methods';
import { methodOf, type Stage } from './stage';

/** A design, or a few words on why the method cannot make one. */
export type Rival = { readonly method: Method } & (
  | { readonly design: Design; readonly refusal?: undefined }
  | { readonly design?: undefined; readonly refusal: string }
);

/** Remembered, so that dragging one stage of a cascade does not design the others eight times more. */
const variantsOf = memoize((stage: Stage) => {
  const isFixed = stage.bypassed || !hasOriginal(stage);
  return new Map(
    METHOD_IDS.map((method) => [
      method,
      isFixed || method === methodOf(stage) ? stage : withMethod(stage, method),
    ]),
  );
});

/** The very same object, if every working stage has that method already. */
export function designBy(design: Design, method: Method): Design {
  const stages = design.stages.map((stage) => variantsOf(stage).get(method) ?? stage);
  return stages.every((stage, index) => stage === design.stages[index])
    ? design
    : { ...design, stages };
}

function reasonFor(design: Design, method: Method, error: InputError): string {
  const { maxExcessZeros } = METHODS[method];
  const hasTooManyZeros = activeStages(design).some((stage) => {
    const analog = analogOf(stage, design.sampleRateHz);
    return analog && analog.zeros.length - analog.poles.length > maxExcessZeros;
  });
  if (!hasTooManyZeros) return error.message.replace(/(?<=\.) [^]*/, '');
  return `Needs ${maxExcessZeros < 0 ? 'fewer' : 'no more'} zeros than poles.`;
}

export const rivalsOf = memoize((design: Design): Rival[] =>
  METHOD_IDS.map((method) => {
    const other = designBy(design, method);
    const error = attempt(() => checkDesign(other));
    return error instanceof InputError
      ? { method, refusal: reasonFor(other, method, error) }
      : { method, design: other };
  }),
);
