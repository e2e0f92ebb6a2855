// The first half of the chain: from a stage's settings to its analog filter.
import { quadraticRoots, trimStart } from '../math/polynomial';
import { formulaRoots, sUnitOf } from './analog';
import type { Analog } from './analog-filter';
import { placeBand, prewarpedPlace, truePlace } from './bands';
import { prewarpFactor } from './bilinear';
import { amplitudeOf, COOKBOOK, type CookbookType } from './cookbook';
import { FAMILIES, partsOf, type ClassicalType } from './families/families';
import { methodOf, qOf, tuningOf, type Stage } from './stage';

export function cookbookAnalog(type: CookbookType, stage: Stage, sampleRateHz: number): Analog {
  const { numerator, denominator } = COOKBOOK[type].prototype(
    qOf(stage, sampleRateHz),
    amplitudeOf(stage.gainDb),
  );
  return {
    zeros: quadraticRoots(numerator),
    poles: quadraticRoots(denominator),
    gain: trimStart(numerator)[0] / denominator[0],
    unitRadPerSecond: 2 * Math.PI * stage.frequencyHz,
    prewarpedK: prewarpFactor(stage.frequencyHz, sampleRateHz),
  };
}

export function classicalAnalog(type: ClassicalType, stage: Stage, sampleRateHz: number): Analog {
  const { family, band } = partsOf(type);
  const place = (methodOf(stage) === 'bilinear' ? prewarpedPlace : truePlace)(
    band,
    stage,
    sampleRateHz,
  );
  const { prototype, hasFrozenSections } = FAMILIES[family];
  return {
    ...placeBand(prototype(stage), band, place, sampleRateHz),
    wantsHeadroom: !hasFrozenSections,
  };
}

export function typedAnalog(stage: Stage, sampleRateHz: number): Analog {
  const { formula, mapping, frequencyHz } = stage;
  return {
    ...formulaRoots(formula.tree, tuningOf(stage, sampleRateHz), formula.definitions),
    unitRadPerSecond: mapping === 'normalised' ? 2 * Math.PI * frequencyHz : 1,
    prewarpedK: sUnitOf(mapping, frequencyHz) * prewarpFactor(frequencyHz, sampleRateHz),
  };
}
