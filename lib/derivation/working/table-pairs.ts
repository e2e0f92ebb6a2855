// The rows of a table of transforms: in s, in time, and in z once sampled.
import type { Expression } from '../../expression/expression';
import { productOf as numberProduct, times } from '../../math/scalar';
import { transforms, type Line } from './board';
import { sample } from './closing';
import { delay, inDelays } from './shapes';
import { literal, math, productOf, raised, symbol } from './terms';

export const factorial = (k: number): number => numberProduct(times(k, (i) => i + 1));

/** Σ nᵏxⁿ is this polynomial in x, from its constant up, over (1 − x)ᵏ⁺¹. These are Euler's numbers. */
export function powerSumNumerator(k: number): number[] {
  if (k === 0) return [1];
  const last = powerSumNumerator(k - 1);
  return times(k + 1, (i) => i * (last[i] ?? 0) + (k - i + 1) * (last[i - 1] ?? 0));
}

/** For 1/(s + a)ᵏ⁺¹, where `a` is a letter or 0. */
export function exponentialPair(k: number, a: Expression, T: Expression): Line {
  const decay = (samples: number): Expression => math`exp(-${literal(samples)}*${a}*${T})`;
  const above = inDelays(
    powerSumNumerator(k).map((count, i) => productOf([literal(count), decay(i)])),
  );
  const divisor = literal(factorial(k));
  return transforms(
    math`1/${raised(math`s + ${a}`, k + 1)}`,
    math`${raised(math`t`, k)}/${divisor}*${math`exp(-${a}*t)`}`,
    math`(${raised(T, k)}*${above})/(${divisor}*${raised(math`1 - ${decay(1)}*z^-1`, k + 1)})`,
  );
}

export function dampedWavePairs(T: Expression): Line[] {
  const ω = symbol('ω');
  const inS = math`(s + a)^2 + ${ω}^2`;
  const inZ = math`1 - 2*exp(-a*${T})*cos(${ω}*${T})*z^-1 + exp(-2*a*${T})*z^-2`;
  return [
    transforms(
      math`(s + a)/${inS}`,
      math`exp(-a*t)*cos(${ω}*t)`,
      math`(1 - exp(-a*${T})*cos(${ω}*${T})*z^-1)/${inZ}`,
    ),
    transforms(
      math`${ω}/${inS}`,
      math`exp(-a*t)*sin(${ω}*t)`,
      math`(exp(-a*${T})*sin(${ω}*${T})*z^-1)/${inZ}`,
    ),
  ];
}

export const pulsePair = (): Line => transforms(math`z^-k`, symbol('δ[n-k]'));

export const pulse = (samples: number): Expression => sample('δ', samples);

/** For z⁻ᵏ/(1 − p·z⁻¹)ᵏ⁺¹. */
export function geometricPair(k: number): Line {
  const falling = productOf(times(k, (i) => math`n - ${literal(i)}`));
  return transforms(
    math`${delay(k)}/${raised(math`1 - p*z^-1`, k + 1)}`,
    math`${falling}/${literal(factorial(k))}*p^(n - ${literal(k)})`,
  );
}

export function conjugatePair(): Line {
  const [θ, A, B] = ['θ', 'A', 'B'].map(symbol);
  const r = symbol('r');
  return transforms(
    math`(${A} + ${B}*j)/(1 - ${r}*exp(j*${θ})*z^-1) + (${A} - ${B}*j)/(1 - ${r}*exp(-j*${θ})*z^-1)`,
    math`2*${r}^n*(${A}*cos(${θ}*n) - ${B}*sin(${θ}*n))`,
  );
}
