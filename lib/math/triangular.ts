// Complex matrices with nothing above the diagonal. Row k holds k + 1 numbers.
import {
  abs,
  add,
  complex,
  divide,
  multiply,
  polar,
  scale,
  subtract,
  type Complex,
} from './complex';

export type Triangular = readonly (readonly Complex[])[];

export const dot = (a: readonly Complex[], b: readonly Complex[]): Complex =>
  a.reduce((total, value, index) => add(total, multiply(value, b[index])), complex(0));

const mapEntries = (
  m: Triangular,
  change: (entry: Complex, row: number, column: number) => Complex,
): Triangular =>
  m.map((entries, row) => entries.map((entry, column) => change(entry, row, column)));

const multiplyMatrices = (a: Triangular, b: Triangular): Triangular =>
  mapEntries(a, (_, row, column) => {
    let [re, im] = [0, 0];
    for (let between = column; between <= row; between++) {
      const left = a[row][between];
      const right = b[between][column];
      re += left.re * right.re - left.im * right.im;
      im += left.re * right.im + left.im * right.re;
    }
    return complex(re, im);
  });

/** Enough terms of the series for e^x, where |x| is at most ½. */
const SERIES_TERMS = 16;

/**
 * By halving, a power series, and squaring. The corner entry first appears in the term of the
 * matrix's own size, so the series is that much longer, and even the smallest entry keeps its digits.
 */
export function exponential(m: Triangular): Triangular {
  const reach = Math.max(0.5, ...m.map((entries, row) => abs(entries[row])));
  const halvings = Math.ceil(Math.log2(2 * reach));
  const small = mapEntries(m, (entry) => scale(entry, 2 ** -halvings));
  let result = mapEntries(m, () => complex(0));
  for (let term = m.length + SERIES_TERMS; term > 0; term--) {
    result = mapEntries(multiplyMatrices(small, result), (entry, row, column) =>
      complex(entry.re / term + Number(row === column), entry.im / term),
    );
  }
  for (let left = halvings - 1; left >= 0; left--) {
    // The diagonal is known, and squaring it would double its error each time.
    result = mapEntries(multiplyMatrices(result, result), (entry, row, column) =>
      row === column
        ? polar(Math.exp(m[row][row].re / 2 ** left), m[row][row].im / 2 ** left)
        : entry,
    );
  }
  return result;
}

/** The x for which (point − m)·x is (1, 0, 0, …). `diagonal` takes the place of the matrix's own. */
export function solveShifted(
  m: Triangular,
  diagonal: readonly Complex[],
  point: Complex,
): Complex[] {
  const x: Complex[] = [];
  m.forEach((entries, row) =>
    x.push(divide(row === 0 ? complex(1) : dot(x, entries), subtract(point, diagonal[row]))),
  );
  return x;
}
