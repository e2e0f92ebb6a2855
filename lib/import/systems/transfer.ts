// Ratios of polynomials in s or z whose factors stay apart, so that a cascade keeps its sections.
import { InputError } from '../../input-error';
import { MAX_SECTIONS } from '../../design/limits';
import { padEnd, product, trimEnd, trimStart, type Polynomial } from '../../math/polynomial';
import { sum, times } from '../../math/scalar';

/** gain · v^power · Π above / Π below, where v is the variable and each factor is c₀ + c₁/v + c₂/v² + … */
export interface Transfer {
  readonly gain: number;
  readonly power: number;
  readonly above: readonly Polynomial[];
  readonly below: readonly Polynomial[];
}

export const MAX_ORDER = 2 * MAX_SECTIONS;
/** What is left of two numbers that should cancel, as a fraction of them. */
const ROUND_OFF = 2e-14;

export const TOO_MUCH_STATE = `this filter keeps more state than the limit of ${MAX_SECTIONS} sections.`;

export const monomial = (gain: number, power = 0): Transfer => ({
  gain,
  power,
  above: [],
  below: [],
});

export const degreeOf = (factors: readonly Polynomial[]): number =>
  sum(factors.map(({ length }) => length - 1));

/** From coefficients that start at v^power and fall. */
export function fromCoefficients(coefficients: Polynomial, power = 0): Transfer {
  const started = trimStart(coefficients);
  const factor = trimEnd(started);
  const shifted = power - (coefficients.length - started.length);
  if (factor.length > MAX_ORDER + 1) throw new InputError(TOO_MUCH_STATE);
  return factor.length > 1
    ? { gain: 1, power: shifted, above: [factor], below: [] }
    : monomial(factor[0] ?? 0, shifted);
}

const difference = (a: number, b: number): number =>
  Math.abs(a - b) <= ROUND_OFF * Math.abs(a) ? 0 : a - b;

/** Parts two lists of factors into those that both have, and the rest of each. */
function share(
  first: readonly Polynomial[],
  second: readonly Polynomial[],
): [both: Polynomial[], first: Polynomial[], second: Polynomial[]] {
  const [both, onlyFirst, onlySecond]: Polynomial[][] = [[], [], [...second]];
  for (const factor of first) {
    const index = onlySecond.findIndex(
      (other) =>
        other.length === factor.length && other.every((c, k) => difference(c, factor[k]) === 0),
    );
    if (index >= 0) onlySecond.splice(index, 1);
    (index < 0 ? onlyFirst : both).push(factor);
  }
  return [both, onlyFirst, onlySecond];
}

export function inSeries(a: Transfer, b: Transfer): Transfer {
  const [, above, below] = share([...a.above, ...b.above], [...a.below, ...b.below]);
  const power = a.power + b.power;
  if (Math.max(degreeOf(above), degreeOf(below), Math.abs(power)) > 2 * MAX_ORDER)
    throw new InputError(TOO_MUCH_STATE);
  return { gain: a.gain * b.gain, power, above, below };
}

export function inverse({ gain, power, above, below }: Transfer): Transfer {
  if (gain === 0) throw new InputError('this divides by zero.');
  return { gain: 1 / gain, power: -power, above: below, below: above };
}

export const over = (a: Transfer, b: Transfer): Transfer => inSeries(a, inverse(b));

export const scaled = (a: Transfer, factor: number): Transfer => ({ ...a, gain: a.gain * factor });

export function raised(base: Transfer, exponent: number): Transfer {
  if (!Number.isInteger(exponent))
    throw new InputError('a power of s or z must be a whole number.');
  if (Math.abs(exponent) > MAX_ORDER) throw new InputError(TOO_MUCH_STATE);
  const factor = exponent < 0 ? inverse(base) : base;
  return times(Math.abs(exponent), () => factor).reduce(inSeries, monomial(1));
}

/** The quotient, if nothing remains. */
function exactQuotient(top: Polynomial, factor: Polynomial): Polynomial | undefined {
  const rest = [...top];
  const quotient = times(Math.max(0, top.length - factor.length + 1), (index) => {
    const digit = rest[index] / factor[0];
    factor.forEach((c, k) => (rest[index + k] = difference(rest[index + k], digit * c)));
    return digit;
  });
  return rest.every((c) => c === 0) ? quotient : undefined;
}

export function inParallel(a: Transfer, b: Transfer): Transfer {
  if (a.gain === 0 || b.gain === 0) return a.gain === 0 ? b : a;
  const [above, aboveA, aboveB] = share(a.above, b.above);
  const [shared, belowA, belowB] = share(a.below, b.below);
  const power = Math.max(a.power, b.power);
  const [first, second] = [
    product([[a.gain], ...aboveA, ...belowB, [...times(power - a.power, () => 0), 1]]),
    product([[b.gain], ...aboveB, ...belowA, [...times(power - b.power, () => 0), 1]]),
  ];
  let top: Polynomial = padEnd(first, Math.max(first.length, second.length)).map((c, k) =>
    difference(c, -(second[k] ?? 0)),
  );
  // A loop inside a loop leaves its own denominator both above and below.
  const below = [...shared, ...belowA, ...belowB].filter((factor) => {
    const quotient = exactQuotient(top, factor);
    top = quotient ?? top;
    return !quotient;
  });
  return inSeries({ gain: 1, power: 0, above, below }, fromCoefficients(top, power));
}
