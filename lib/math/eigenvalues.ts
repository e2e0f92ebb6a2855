// Eigenvalues by the double-shift QR method. A matrix library would add 18 kB to every page for this.
import { complex, type Complex } from './complex';
import { sum } from './scalar';

type Matrix = number[][];

/** Two shifts, which may be a complex pair: the eigenvalues of [[first, coupling], [1, last]]. */
interface Shifts {
  readonly first: number;
  readonly last: number;
  readonly coupling: number;
}

const PATIENCE = 10;
const MAX_SWEEPS = 300;

const sizeOf = (values: readonly number[]): number => sum(values.map(Math.abs));

const cornerOf = (h: Matrix, end: number): Shifts => ({
  first: h[end - 1][end - 1],
  last: h[end][end],
  coupling: h[end][end - 1] * h[end - 1][end],
});

function cornerEigenvalues({ first, last, coupling }: Shifts, offset: number): Complex[] {
  const half = (first - last) / 2;
  const discriminant = half * half + coupling;
  const spread = Math.sqrt(Math.abs(discriminant));
  const base = last + offset;
  if (discriminant < 0) return [complex(base + half, spread), complex(base + half, -spread)];
  const larger = half >= 0 ? half + spread : half - spread;
  return [complex(base + larger), complex(larger === 0 ? base : base - coupling / larger)];
}

/** The first row of the block that ends at `end`. Blocks part where the subdiagonal is negligible. */
function blockStart(h: Matrix, end: number, size: number): number {
  for (let row = end; row > 0; row--) {
    const beside = Math.abs(h[row - 1][row - 1]) + Math.abs(h[row][row]) || size;
    if (Math.abs(h[row][row - 1]) < Number.EPSILON * beside) return row;
  }
  return 0;
}

/** The lowest row at which a sweep may begin, and the first column of the shifted matrix there. */
function sweepStart(h: Matrix, start: number, end: number, shifts: Shifts): [number, number[]] {
  for (let row = end - 2; ; row--) {
    const [last, first] = [shifts.last - h[row][row], shifts.first - h[row][row]];
    const column = [
      (last * first - shifts.coupling) / h[row + 1][row] + h[row][row + 1],
      h[row + 1][row + 1] - h[row][row] - last - first,
      h[row + 2][row + 1],
    ];
    const [p, q, r] = column.map((value) => value / sizeOf(column));
    if (row === start) return [row, [p, q, r]];
    const diagonal = sizeOf([h[row - 1][row - 1], h[row][row], h[row + 1][row + 1]]);
    if (Math.abs(h[row][row - 1]) * sizeOf([q, r]) < Number.EPSILON * (Math.abs(p) * diagonal))
      return [row, [p, q, r]];
  }
}

/** Applies the reflection that leaves only the top of `column`, from row `top` on. Gives that top. */
function reflect(h: Matrix, top: number, end: number, column: readonly number[]): number {
  const length = Math.sqrt(sum(column.map((value) => value * value))) * (column[0] < 0 ? -1 : 1);
  const mirror = column.with(0, column[0] + length);
  const [left, right] = [length, mirror[0]].map((size) => mirror.map((value) => value / size));
  // Plain loops, since a slider may call this thousands of times.
  for (let place = top; place <= end; place++) {
    let along = 0;
    for (let index = 0; index < mirror.length; index++)
      along += right[index] * h[top + index][place];
    for (let index = 0; index < mirror.length; index++)
      h[top + index][place] -= along * left[index];
  }
  for (let row = 0; row <= Math.min(end, top + 3); row++) {
    let along = 0;
    for (let index = 0; index < mirror.length; index++) along += left[index] * h[row][top + index];
    for (let index = 0; index < mirror.length; index++) h[row][top + index] -= along * right[index];
  }
  return -length;
}

/** One QR step: it makes a bulge below the subdiagonal, and chases it down and off the block. */
function sweep(h: Matrix, start: number, end: number, shifts: Shifts): void {
  const [first, opening] = sweepStart(h, start, end, shifts);
  reflect(h, first, end, opening);
  if (first > start) h[first][first - 1] *= -1;
  for (let top = first + 1; top < end; top++) {
    const rows = h.slice(top, Math.min(end, top + 2) + 1);
    const size = sizeOf(rows.map((row) => row[top - 1]));
    if (size === 0) return;
    const column = rows.map((row) => row[top - 1] / size);
    for (const row of rows) row[top - 1] = 0;
    h[top][top - 1] = reflect(h, top, end, column) * size;
  }
}

/** After many sweeps without a result, made-up shifts break the symmetry that holds them up. */
function joltOf(
  h: Matrix,
  end: number,
  sweeps: number,
): { offset: number; shifts: Shifts } | undefined {
  if (sweeps % (4 * PATIENCE) === PATIENCE) {
    const guess = sizeOf([h[end][end - 1], h[end - 1][end - 2]]);
    const shifts = { first: 0.75 * guess, last: 0.75 * guess, coupling: -0.4375 * guess * guess };
    return { offset: h[end][end], shifts };
  }
  if (sweeps !== 3 * PATIENCE) return undefined;
  const [, nearest] = cornerEigenvalues(cornerOf(h, end), 0);
  if (nearest.im !== 0) return undefined;
  return { offset: nearest.re, shifts: { first: 0.964, last: 0.964, coupling: 0.964 } };
}

/** Of a matrix with only zeros below its subdiagonal, which is overwritten. Pairs are exactly conjugate. */
export function hessenbergEigenvalues(h: Matrix): Complex[] {
  const size = sizeOf(h.flat());
  const found: Complex[] = [];
  let [offset, sweeps] = [0, 0];
  while (found.length < h.length) {
    const end = h.length - found.length - 1;
    const start = blockStart(h, end, size);
    if (end - start < 2 || sweeps > MAX_SWEEPS) {
      const isLone = start === end;
      found.unshift(
        ...(isLone ? [complex(h[end][end] + offset)] : cornerEigenvalues(cornerOf(h, end), offset)),
      );
      sweeps = 0;
      continue;
    }
    let shifts = cornerOf(h, end);
    if (shifts.last === 0) sweeps = Math.max(sweeps, PATIENCE);
    const jolt = joltOf(h, end, sweeps);
    if (jolt) {
      offset += jolt.offset;
      h.slice(0, end + 1).forEach((row, index) => (row[index] -= jolt.offset));
      shifts = jolt.shifts;
    }
    sweep(h, start, end, shifts);
    sweeps++;
  }
  return found;
}
