import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logBetween } from '@/tests/support/designs';
import { complex } from './complex';
import {
  completeEllipticIntegral,
  ellipticAsinh,
  ellipticSine,
  modulusOf,
  modulusOfPeriodRatio,
  periodRatio,
} from './elliptic';

test('the integral has its classical values', () => {
  expect(completeEllipticIntegral(1)).toBe(Math.PI / 2);
  // Γ(¼)²/(4√π).
  expect(completeEllipticIntegral(Math.SQRT1_2)).toBeCloseTo(1.8540746773013719, 14);
  expect(completeEllipticIntegral(0)).toBe(Infinity);
});

test.each([1e-9, 1e-30, 1e-200])('with a complement of %s, the integral is ln(4/k′)', (small) => {
  expect(completeEllipticIntegral(small) / Math.log(4 / small)).toBeCloseTo(1, 14);
});

test('a period ratio of 2 belongs to the modulus 3 − 2√2', () => {
  expect(modulusOfPeriodRatio(2).k).toBeCloseTo(3 - 2 * Math.SQRT2, 14);
});

test('a period ratio is recovered from its modulus, however near to 0 or 1 that is', () => {
  fc.assert(
    fc.property(logBetween(0.01, 100), (ratio) => {
      expect(periodRatio(modulusOfPeriodRatio(ratio)) / ratio).toBeCloseTo(1, 13);
    }),
  );
});

test('sn(K/2) is 1/√(1 + k′), and sn(jK′/2) is j/√k', () => {
  fc.assert(
    fc.property(logBetween(1e-9, 0.999999), (k) => {
      const modulus = modulusOf(k);
      const half = periodRatio(modulus) / 2;
      expect(ellipticSine(complex(0.5), modulus).re).toBeCloseTo(
        1 / Math.sqrt(1 + modulus.complement),
        12,
      );
      expect(ellipticSine(complex(0, half), modulus).im * Math.sqrt(k)).toBeCloseTo(1, 12);
      expect(ellipticAsinh(1 / Math.sqrt(k), modulus)).toBeCloseTo(half, 12);
    }),
  );
});
