// For a method that substitutes, the roots can be paired in s, where they lie well apart.
import type { ZerosPolesGain } from '../analysis/roots';
import { normalise } from '../filter/filter';
import { InputError } from '../input-error';
import { scalePolynomial } from '../math/polynomial';
import type { Prototype } from './cookbook';
import { pairRoots, poleRadiusOf, shareGain } from './pairing';
import { substitute, type Substitution } from './substitution';

/** H(s) as factors of degree two at most, in the order and with the gains that their sections will have. */
export function factorsFor(
  { zeros, poles, gain }: ZerosPolesGain,
  rule: Substitution,
): Prototype[] {
  const parts = pairRoots(zeros, poles).map((prototype) => ({
    prototype,
    section: normalise(substitute(prototype, rule)),
  }));
  if (
    !parts.every(({ section }) => Object.values(section).every((value) => Math.abs(value) < 1e15))
  ) {
    throw new InputError(
      rule.now === rule.before
        ? 'A pole of H(s) lies at s = K, which the bilinear transform sends to infinity. Move the pole, or change f₀ or the sample rate.'
        : 'This method sends a root of H(s) too far out in the z-plane to compute with. Change the sample rate, or use the bilinear transform.',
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
