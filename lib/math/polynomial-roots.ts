import { complex, type Complex } from './complex';
import { hessenbergEigenvalues } from './eigenvalues';
import { quadraticRoots, trimEnd, trimStart, type Polynomial } from './polynomial';
import { sum, times } from './scalar';

/** The roots of any polynomial. Complex ones come in exactly conjugate pairs. */
export function polynomialRoots(polynomial: Polynomial): Complex[] {
  const whole = trimStart(polynomial);
  const p = trimEnd(whole);
  const atOrigin = times(whole.length - p.length, () => complex(0));
  return [...(p.length <= 3 ? quadraticRoots(p) : companionEigenvalues(p)), ...atOrigin];
}

/**
 * Eigenvalues scatter around a repeated root, but in such a way that they still multiply out to
 * the polynomial. Refining each root on its own would lose that.
 */
function companionEigenvalues(p: Polynomial): Complex[] {
  const degree = p.length - 1;
  const companion = times(degree, (row) =>
    times(degree, (column) => (row === 0 ? -p[column + 1] / p[0] : Number(row === column + 1))),
  );
  balance(companion);
  return hessenbergEigenvalues(companion);
}

/** Evens out rows and columns by powers of two, so that small roots keep their digits. */
function balance(matrix: number[][]): void {
  const sizeWithout = (values: number[], skipped: number): number =>
    sum(values.map((value, index) => (index === skipped ? 0 : Math.abs(value))));

  for (let sweep = 0, changed = true; changed && sweep < 100; sweep++) {
    changed = false;
    matrix.forEach((row, index) => {
      const column = matrix.map((other) => other[index]);
      const exponent = Math.trunc(
        Math.log2(sizeWithout(row, index) / sizeWithout(column, index)) / 2,
      );
      if (exponent === 0 || !Number.isFinite(exponent)) return;
      matrix.forEach((other, position) => {
        other[index] *= 2 ** exponent;
        row[position] /= 2 ** exponent;
      });
      changed = true;
    });
  }
}
