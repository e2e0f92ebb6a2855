import {
  abs,
  add,
  complex,
  distance,
  multiply,
  ONE,
  scale,
  subtract,
  type Complex,
} from './complex';

import { timesLinear } from './polynomial';

export interface MultipleRoot {
  readonly root: Complex;
  readonly count: number;
}

/** How far round-off may have moved the coefficients of the polynomial that the roots came from. */
const ROUND_OFF = 1e-12;

const meanOf = (roots: readonly Complex[]): Complex => scale(roots.reduce(add), 1 / roots.length);

/**
 * Round-off scatters a root of multiplicity m by its m-th root, so distance alone says little.
 * But the scattered roots still multiply out to (x − mean)^m, and roots that are merely close do not.
 */
function areOneRoot(roots: readonly Complex[]): boolean {
  const mean = meanOf(roots);
  const size = abs(mean);
  if (size === 0) return roots.every((root) => abs(root) === 0);
  const offsets = roots.map((root) => scale(subtract(mean, root), 1 / size));
  if (
    abs(offsets.map((offset) => multiply(offset, offset)).reduce(add)) >
    2 * ROUND_OFF * roots.length
  )
    return false;
  const [, ...rest] = offsets.reduce<Complex[]>(timesLinear, [ONE]);
  return rest.every((coefficient) => abs(coefficient) <= ROUND_OFF * roots.length);
}

/** Each root once, with the number of times that it occurs. */
export function multipleRoots(roots: readonly Complex[]): MultipleRoot[] {
  const found: MultipleRoot[] = [];
  for (let left = [...roots]; left.length > 0;) {
    const [first] = left;
    const nearest = left.toSorted((a, b) => distance(a, first) - distance(b, first));
    const count =
      1 +
      nearest.findLastIndex(
        (root, index) =>
          index === 0 ||
          (distance(root, first) <= abs(first) && areOneRoot(nearest.slice(0, index + 1))),
      );
    const cluster = nearest.slice(0, count);
    const mean = meanOf(cluster);
    const isReal = count > 1 && Math.abs(mean.im) <= ROUND_OFF * abs(mean);
    found.push({ root: isReal ? complex(mean.re) : mean, count });
    for (const root of cluster) left = left.toSpliced(left.indexOf(root), 1);
  }
  return found;
}
