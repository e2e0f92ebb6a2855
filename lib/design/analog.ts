import type { ZerosPolesGain } from '../analysis/roots';
import type { Expression } from '../expression/expression';
import { valuesOf, type Formula, type Values } from '../expression/formula';
import { toRational } from '../expression/rational';
import { polynomialRoots } from '../math/polynomial-roots';
import { bilinearRule, prewarpFactor } from './bilinear';
import { amplitudeOf, type Prototype, type Tuning } from './cookbook';
import { factorsFor } from './factors';

/** What s means: 1 at f₀, or rad/s with or without prewarping at f₀. */
export type Mapping = 'normalised' | 'prewarped' | 'plain';

/** The K of the bilinear transform. */
export function mappingFactor(mapping: Mapping, frequencyHz: number, sampleRateHz: number): number {
  if (mapping === 'plain') return 2 * sampleRateHz;
  return sUnitOf(mapping, frequencyHz) * prewarpFactor(frequencyHz, sampleRateHz);
}

/** The size of s at f₀. */
export const sUnitOf = (mapping: Mapping, frequencyHz: number): number =>
  mapping === 'normalised' ? 1 : 2 * Math.PI * frequencyHz;

/** The value of each name in a formula. */
export const formulaValues = (
  formula: Pick<Formula, 'definitions'>,
  { q, gainDb }: Tuning,
): Values => valuesOf(formula, { Q: q, A: amplitudeOf(gainDb) });

export function formulaRoots(
  tree: Expression,
  tuning: Tuning,
  definitions?: Formula['definitions'],
): ZerosPolesGain {
  const { gain, above, below } = toRational(tree, formulaValues({ definitions }, tuning));
  return { zeros: above.flatMap(polynomialRoots), poles: below.flatMap(polynomialRoots), gain };
}

export const analogSections = (roots: ZerosPolesGain, K: number): Prototype[] =>
  factorsFor(roots, bilinearRule(K));
