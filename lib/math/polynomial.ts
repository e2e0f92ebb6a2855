import { add, complex, multiply, type Complex } from './complex';
import { times } from './scalar';

/** Coefficients from the highest power down, as SciPy and MATLAB write them. */
export type Polynomial = readonly number[];

export function convolve(p: Polynomial, q: Polynomial): number[] {
  const product = times(p.length + q.length - 1, () => 0);
  p.forEach((a, i) => q.forEach((b, j) => (product[i + j] += a * b)));
  return product;
}

export const product = (factors: readonly Polynomial[]): number[] =>
  factors.reduce<number[]>(convolve, [1]);

/** A polynomial with complex coefficients, times x + constant. */
export const timesLinear = (p: readonly Complex[], constant: Complex): Complex[] =>
  [...p, complex(0)].map((c, k) => (k === 0 ? c : add(c, multiply(p[k - 1], constant))));

export const padStart = (p: Polynomial, length: number): number[] => [
  ...times(length - p.length, () => 0),
  ...p,
];

export const padEnd = (p: Polynomial, length: number): number[] => [
  ...p,
  ...times(length - p.length, () => 0),
];

export function addPolynomials(p: Polynomial, q: Polynomial): number[] {
  const length = Math.max(p.length, q.length);
  const padded = padStart(q, length);
  return padStart(p, length).map((value, index) => value + padded[index]);
}

export const scalePolynomial = (p: Polynomial, factor: number): number[] =>
  p.map((value) => value * factor);

/** Drops leading zeros. The zero polynomial becomes empty. */
export function trimStart(p: Polynomial): number[] {
  const first = p.findIndex((value) => value !== 0);
  return first < 0 ? [] : p.slice(first);
}

export const trimEnd = (p: Polynomial): number[] =>
  p.slice(0, p.findLastIndex((value) => value !== 0) + 1);

/** Horner's rule, on bare numbers, since a plot calls this at every point. */
export function evaluatePolynomial(p: Polynomial, x: Complex): Complex {
  let re = 0;
  let im = 0;
  for (const coefficient of p) {
    const nextRe = re * x.re - im * x.im + coefficient;
    im = re * x.im + im * x.re;
    re = nextRe;
  }
  return complex(re, im);
}

/** The roots of a polynomial of degree two at most. */
export function quadraticRoots(p: Polynomial): Complex[] {
  const [a, b, c] = padStart(p, 3);
  if (a === 0) return b === 0 ? [] : [complex(-c / b)];
  const middle = -b / (2 * a);
  const discriminant = middle ** 2 - c / a;
  const spread = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return [complex(middle, spread), complex(middle, -spread)];
  // The smaller root comes from the product of the two: a difference would cancel its digits.
  const larger = middle + (middle < 0 ? -spread : spread);
  return [complex(larger), complex(larger === 0 ? 0 : c / a / larger)];
}
