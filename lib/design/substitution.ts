// Methods that replace s by a ratio in z. This is the only place where that is carried out.
import type { ZerosPolesGain } from '../analysis/roots';
import type { Coefficients } from '../filter/filter';
import { abs, add, complex, divide, ONE, scale, subtract, type Complex } from '../math/complex';
import { padStart, product, type Polynomial } from '../math/polynomial';
import { times } from '../math/scalar';
import type { Prototype } from './cookbook';
import { gainRatio, rootAt, type Digital, type DigitalRoot } from './digital-roots';

/** s = K·(1 − z⁻¹)/(now + before·z⁻¹). The two weights are those of a rule for integrating. */
export interface Substitution {
  readonly K: number;
  readonly now: number;
  readonly before: number;
}

/** Each factor s − r becomes (leading·z − trailing)/(now·z + before). */
const leadingOf = (r: Complex, { K, now }: Substitution): Complex =>
  subtract(complex(K), scale(r, now));
const trailingOf = (r: Complex, { K, before }: Substitution): Complex =>
  add(complex(K), scale(r, before));

export const pointInZ = (s: Complex, rule: Substitution): Complex =>
  divide(trailingOf(s, rule), leadingOf(s, rule));

export const pointInS = (z: Complex, { K, now, before }: Substitution): Complex =>
  scale(divide(subtract(z, ONE), add(scale(z, now), complex(before))), K);

export function substituteRoots(
  { zeros, poles, gain }: ZerosPolesGain,
  rule: Substitution,
): Digital {
  const { now, before } = rule;
  const staysFinite = (r: Complex): boolean => abs(leadingOf(r, rule)) > 0;
  const image = (r: Complex): DigitalRoot => ({
    ...pointInZ(r, rule),
    offset: divide(scale(r, now + before), leadingOf(r, rule)),
  });
  const factor = (r: Complex): Complex =>
    staysFinite(r) ? leadingOf(r, rule) : scale(trailingOf(r, rule), -1);
  // What is left of the denominators: s = ∞ lands on its root, if it has one.
  const excess = poles.length - zeros.length;
  const fromInfinity = (count: number): DigitalRoot[] =>
    times(now === 0 ? 0 : count, () => rootAt(complex(0 - before / now)));
  return {
    zeros: [...zeros.filter(staysFinite).map(image), ...fromInfinity(excess)],
    poles: [...poles.map(image), ...fromInfinity(-excess)],
    gain: gain * (now || before) ** excess * gainRatio(zeros.map(factor), poles.map(factor)),
  };
}

/** What each power of s becomes, from s⁰ up, once a ratio of this degree is cleared of fractions. */
export const powersOfS = (degree: number, { now, before }: Omit<Substitution, 'K'>): number[][] =>
  times(degree + 1, (power) =>
    product(times(degree, (index) => (index < power ? [1, -1] : [now, before]))),
  );

/** Substitutes into a ratio of polynomials, before any division by a₀. */
export function substitute(
  { numerator, denominator }: Prototype,
  rule: Substitution,
): Coefficients {
  const leadingZeros = Math.max(
    0,
    numerator.findIndex((value) => value !== 0),
  );
  const degree = Math.max(numerator.length - leadingZeros, denominator.length) - 1;
  const rows = powersOfS(degree, rule);
  // The even powers are added first, so that the outer coefficients of a notch come out equal.
  const powers = rows.map((_, power) => power).sort((a, b) => (a % 2) - (b % 2));
  const transform = (polynomial: Polynomial): number[] => {
    const weights = padStart(polynomial, degree + 1)
      .toReversed()
      .map((value, power) => times(power, () => rule.K).reduce((a, b) => a * b, value));
    return times(degree + 1, (delay) =>
      powers.reduce((total, power) => total + weights[power] * rows[power][delay], 0),
    );
  };
  return { b: transform(numerator), a: transform(denominator) };
}
