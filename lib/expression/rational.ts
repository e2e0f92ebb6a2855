import { InputError, quote } from '../input-error';
import {
  addPolynomials,
  product,
  scalePolynomial,
  trimStart,
  type Polynomial,
} from '../math/polynomial';
import { roundToDigits, sum, times } from '../math/scalar';
import { without } from './cancel';
import {
  evaluate,
  FUNCTIONS,
  symbolsIn,
  type Expression,
  type FunctionName,
  type Scope,
} from './expression';

export const MAX_DEGREE = 16;
/** Room for terms that cancel on the way, but no more than can be multiplied out at once. */
const MAX_WORKING_DEGREE = 64;

/**
 * A gain times monic factors. Products and powers keep their factors apart, so that the eight
 * poles of 1/(s+1)^8 are never multiplied out and found again.
 */
export interface Rational {
  readonly gain: number;
  readonly above: readonly Polynomial[];
  readonly below: readonly Polynomial[];
}

export const degreeOf = (factors: readonly Polynomial[]): number =>
  sum(factors.map((factor) => factor.length - 1));

const constant = (gain: number): Rational => ({ gain, above: [], below: [] });

const tooHigh = (degree: number): InputError =>
  new InputError(`H(s) reaches degree ${degree}, and the limit is ${MAX_DEGREE}.`);

function multiply(a: Rational, b: Rational): Rational {
  const above = [...a.above, ...b.above];
  const below = [...a.below, ...b.below];
  const degree = Math.max(degreeOf(above), degreeOf(below));
  if (degree > MAX_WORKING_DEGREE) throw tooHigh(degree);
  return { gain: a.gain * b.gain, above: without(above, below), below: without(below, above) };
}

function invert({ gain, above, below }: Rational): Rational {
  if (gain === 0) throw new InputError('H(s) has a denominator that is zero.');
  return { gain: 1 / gain, above: below, below: above };
}

function add(a: Rational, b: Rational): Rational {
  const missingFromA = without(b.below, a.below);
  const missingFromB = without(a.below, b.below);
  const top = trimStart(
    addPolynomials(
      scalePolynomial(product([...a.above, ...missingFromA]), a.gain),
      scalePolynomial(product([...b.above, ...missingFromB]), b.gain),
    ),
  );
  if (top.length === 0) return constant(0);
  const above = top.length > 1 ? [top.map((value) => value / top[0])] : [];
  return multiply(constant(top[0]), { gain: 1, above, below: [...a.below, ...missingFromA] });
}

function raise(base: Rational, exponent: number): Rational {
  const degree = Math.max(degreeOf(base.above), degreeOf(base.below)) * Math.abs(exponent);
  if (degree > MAX_WORKING_DEGREE) throw tooHigh(degree);
  const factor = exponent < 0 ? invert(base) : base;
  if (degree === 0) return constant(base.gain ** exponent);
  return times(Math.abs(exponent), () => factor).reduce(multiply, constant(1));
}

const hasS = (node: Expression): boolean => symbolsIn(node).includes('s');

const NOT_RATIONAL = 'which is not a ratio of polynomials';
const DELAY = `s in an exponent makes a delay, ${NOT_RATIONAL}. For a delay of T seconds, try (1-sT/2)/(1+sT/2).`;

function real(value: number, what: string): Rational {
  if (Number.isNaN(value)) throw new InputError(`H(s) takes ${what}, which is not real.`);
  return constant(value);
}

function walkCall(name: FunctionName, inner: Expression, scope: Scope): Rational {
  if (name === 'exp' && hasS(inner)) throw new InputError(DELAY);
  if (hasS(inner)) throw new InputError(`H(s) takes ${name} of s, ${NOT_RATIONAL}.`);
  const { gain } = walk(inner, scope);
  return real(FUNCTIONS[name](gain), `${name} of ${roundToDigits(gain, 4)}`);
}

function walkPower(base: Expression, exponent: Expression, scope: Scope): Rational {
  if (hasS(exponent)) throw new InputError(DELAY);
  const [left, { gain: power }] = [walk(base, scope), walk(exponent, scope)];
  if (Number.isInteger(power)) return raise(left, power);
  if (hasS(base)) throw new InputError('A power of s must be a whole number, as in s^2.');
  return real(left.gain ** power, `a root of ${roundToDigits(left.gain, 4)}`);
}

function walk(node: Expression, scope: Scope): Rational {
  switch (node.kind) {
    case 'number':
      return constant(node.value);
    case 'symbol': {
      if (node.name === 's') return { gain: 1, above: [[1, 0]], below: [] };
      const value = evaluate(node, scope).re;
      if (Number.isFinite(value)) return constant(value);
      throw new InputError(`The value of ${quote(node.name)} is not a finite, real number.`);
    }
    case 'negate':
      return multiply(constant(-1), walk(node.inner, scope));
    case 'call':
      return walkCall(node.name, node.inner, scope);
    case 'binary': {
      if (node.operator === '^') return walkPower(node.left, node.right, scope);
      const left = walk(node.left, scope);
      const right = walk(node.right, scope);
      if (node.operator === '+') return add(left, right);
      if (node.operator === '-') return add(left, multiply(constant(-1), right));
      return multiply(left, node.operator === '*' ? right : invert(right));
    }
    default:
      return walk(node.inner, scope);
  }
}

/** Walks a typed H(s) with polynomial arithmetic, and refuses what no filter can be. */
export function toRational(tree: Expression, scope: Scope): Rational {
  const rational = walk(tree, scope);
  const zeros = degreeOf(rational.above);
  const poles = degreeOf(rational.below);
  const numbers = [rational.gain, ...rational.above.flat(), ...rational.below.flat()];
  if (!numbers.every((value) => value === 0 || Math.abs(Math.log10(Math.abs(value))) < 120)) {
    throw new InputError('The numbers in H(s) are too large or too small to compute with.');
  }
  if (rational.gain === 0) throw new InputError('H(s) is zero at every frequency.');
  if (Math.max(zeros, poles) > MAX_DEGREE) throw tooHigh(Math.max(zeros, poles));
  return rational;
}
