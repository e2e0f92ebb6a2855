import type { ZerosPolesGain } from '../analysis/roots';
import type { Expression } from '../expression/expression';
import { valuesOf, type Formula, type Values } from '../expression/formula';
import { toRational } from '../expression/rational';
import { InputError } from '../input-error';
import { scalePolynomial } from '../math/polynomial';
import { polynomialRoots } from '../math/polynomial-roots';
import { bilinearSection, prewarpFactor } from './bilinear';
import { amplitudeOf, type Prototype, type Tuning } from './cookbook';
import { pairRoots, poleRadiusOf, shareGain } from './pairing';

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

/** Factoring comes first, in s, where the roots lie well apart. In z they crowd around 1. */
export function analogSections({ zeros, poles, gain }: ZerosPolesGain, K: number): Prototype[] {
  const parts = pairRoots(zeros, poles).map((prototype) => ({
    prototype,
    section: bilinearSection(prototype, K),
  }));
  if (
    !parts.every(({ section }) => Object.values(section).every((value) => Math.abs(value) < 1e15))
  ) {
    throw new InputError(
      'A pole of H(s) lies at s = K, which the bilinear transform sends to infinity. Move the pole, or change f₀ or the sample rate.',
    );
  }
  parts.sort((a, b) => poleRadiusOf(a.section) - poleRadiusOf(b.section));
  const shares = shareGain(
    parts.map(({ section }) => section),
    gain,
  );
  return parts.map(({ prototype }, index) => ({
    ...prototype,
    numerator: scalePolynomial(prototype.numerator, shares[index]),
  }));
}
