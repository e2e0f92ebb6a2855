/** A matrix with the same eigenvalues and only zeros below its subdiagonal, by plane rotations. */
export function toHessenberg(matrix: readonly (readonly number[])[]): number[][] {
  const h = matrix.map((row) => [...row]);
  for (let pivot = 1; pivot < h.length; pivot++) {
    for (let row = pivot + 1; row < h.length; row++) {
      const [kept, cleared] = [h[pivot][pivot - 1], h[row][pivot - 1]];
      if (cleared === 0) continue;
      const size = Math.hypot(kept, cleared);
      const [cos, sin] = [kept / size, cleared / size];
      const rotate = (x: number, y: number): number[] => [cos * x + sin * y, cos * y - sin * x];
      for (let k = 0; k < h.length; k++) [h[pivot][k], h[row][k]] = rotate(h[pivot][k], h[row][k]);
      for (const line of h) [line[pivot], line[row]] = rotate(line[pivot], line[row]);
      h[row][pivot - 1] = 0;
    }
  }
  return h;
}
