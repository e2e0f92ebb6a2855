// The elliptic integral and functions that an elliptic filter needs, by Landen's recursion.
import { add, complex, divide, multiply, ONE, scale, type Complex } from './complex';
import { productOf, sum, times } from './scalar';

/** k and √(1 − k²). Both are carried, since the smaller cannot be recovered from the larger. */
export interface Modulus {
  readonly k: number;
  readonly complement: number;
}

export const modulusOf = (k: number): Modulus => ({ k, complement: Math.sqrt((1 - k) * (1 + k)) });

/** Below this modulus, the elliptic functions are sines and cosines even for large arguments. */
const NEGLIGIBLE_MODULUS = 1e-40;

/** Ever smaller moduli, each about a quarter of the square of the one before. */
function landenModuli({ k, complement }: Modulus): number[] {
  const moduli: number[] = [];
  while (k > NEGLIGIBLE_MODULUS && complement > 0) {
    [k, complement] = [(k / (1 + complement)) ** 2, (2 * Math.sqrt(complement)) / (1 + complement)];
    moduli.push(k);
  }
  return moduli;
}

/** The complete elliptic integral K(k), from the complement √(1 − k²). Given k, it returns K′(k). */
export function completeEllipticIntegral(complement: number): number {
  if (complement === 0) return Infinity;
  const moduli = landenModuli({ k: modulusOf(complement).complement, complement });
  return (Math.PI / 2) * productOf(moduli.map((k) => 1 + k));
}

/** K′/K. An elliptic filter's order is the quotient of two of these. */
export const periodRatio = ({ k, complement }: Modulus): number =>
  completeEllipticIntegral(k) / completeEllipticIntegral(complement);

/** The nome is at most e^−π, and so the next term is below 1e-34. */
const THETA_TERMS = 4;

/** The inverse of `periodRatio`, by Jacobi's theta series. */
export function modulusOfPeriodRatio(ratio: number): Modulus {
  if (ratio < 1) {
    const { k, complement } = modulusOfPeriodRatio(1 / ratio);
    return { k: complement, complement: k };
  }
  const nome = Math.exp(-Math.PI * ratio);
  const theta = (q: number): number => 1 + 2 * sum(times(THETA_TERMS, (n) => q ** ((n + 1) ** 2)));
  const halfOddTheta = sum(times(THETA_TERMS + 1, (n) => nome ** (n * (n + 1))));
  return {
    k: 4 * Math.exp((-Math.PI * ratio) / 2) * (halfOddTheta / theta(nome)) ** 2,
    complement: (theta(-nome) / theta(nome)) ** 2,
  };
}

/** Jacobi's sn(u·K): the elliptic sine, with u in quarter periods. */
export function ellipticSine(u: Complex, modulus: Modulus): Complex {
  const { re, im } = scale(u, Math.PI / 2);
  return landenModuli(modulus).reduceRight(
    (sine, k) => divide(scale(sine, 1 + k), add(ONE, scale(multiply(sine, sine), k))),
    complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)),
  );
}

/** The v for which sn(j·v·K) = j·height. It is to `ellipticSine` what asinh is to the sine. */
export function ellipticAsinh(height: number, modulus: Modulus): number {
  let previous = modulus.k;
  for (const k of landenModuli(modulus)) {
    height *= 2 / ((1 + k) * (1 + Math.hypot(1, previous * height)));
    previous = k;
  }
  return (2 / Math.PI) * Math.asinh(height);
}
