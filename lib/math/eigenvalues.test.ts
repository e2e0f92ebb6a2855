import fc from 'fast-check';
import { EigenvalueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { hessenbergEigenvalues } from './eigenvalues';
import { product } from './polynomial';
import { polynomialRoots } from './polynomial-roots';
import { times } from './scalar';

test('the eigenvalues are those that a matrix library finds', () => {
  const entries = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 81, maxLength: 81 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9 }), entries, (size, values) => {
      const matrix = times(size, (row) =>
        times(size, (column) =>
          row > column + 1 ? 0 : Math.sin(values[9 * row + column] + row * column),
        ),
      );
      const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
      const ours = hessenbergEigenvalues(matrix);
      realEigenvalues.forEach((re, index) => {
        const misses = ours.map((own) =>
          Math.hypot(own.re - re, own.im - imaginaryEigenvalues[index]),
        );
        expect(Math.min(...misses)).toBeLessThan(1e-7);
      });
    }),
  );
});

test.each([3, 4, 8, 32])('the roots of zⁿ − 1 lie on the circle, for n = %i', (degree) => {
  const roots = polynomialRoots([1, ...times(degree - 1, () => 0), -1]);
  expect(roots.map(({ re, im }) => Math.hypot(re, im))).toEqual(
    times(degree, () => expect.closeTo(1, 12)),
  );
});

test('roots that scatter around a repeated one still multiply out to the polynomial', () => {
  const polynomial = product(times(8, () => [1, 1]));
  const factors = polynomialRoots(polynomial)
    .filter(({ im }) => im >= 0)
    .map(({ re, im }) => (im === 0 ? [1, -re] : [1, -2 * re, re * re + im * im]));
  expect(product(factors)).toEqual(polynomial.map((value) => expect.closeTo(value, 10)));
});
