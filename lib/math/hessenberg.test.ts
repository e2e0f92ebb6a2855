import fc from 'fast-check';
import { EigenvalueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { createNoise } from '../signal/noise';
import { hessenbergEigenvalues } from './eigenvalues';
import { toHessenberg } from './hessenberg';
import { times } from './scalar';

test('a full matrix keeps the eigenvalues that ml-matrix finds', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 1e9 }), (size, seed) => {
      const noise = createNoise(seed);
      const matrix = times(size, () => times(size, () => noise()));
      const ours = hessenbergEigenvalues(toHessenberg(matrix));
      const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
      expect(ours).toHaveLength(size);
      realEigenvalues.forEach((re, k) => {
        const misses = ours.map((root) =>
          Math.hypot(root.re - re, root.im - imaginaryEigenvalues[k]),
        );
        expect(Math.min(...misses)).toBeLessThan(1e-10);
      });
    }),
  );
});
