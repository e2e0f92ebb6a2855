// Partial fractions need poles that lie apart: near ones give huge terms that cancel. So a cluster
// with the polynomial q(z) is replaced by the roots of q(z) − ε, which form a ring around it, with ε
// so small that the response stays the same.
import {
  abs,
  add,
  complex,
  distance,
  divide,
  multiply,
  ONE,
  polar,
  scale,
  subtract,
  type Complex,
} from '../math/complex';
import { times } from '../math/scalar';
import { growthOf, type Pole } from './factored';

/** The response changes by this fraction, and round-off changes it by as much again. */
const PARTING_ERROR = 1e-8;
/** Poles are neighbours within this fraction of their distance from the circle. */
const NEAR = 0.3;
const MOST_ROUNDS = 200;

const gapOf = (pole: Pole): number => -Math.expm1(pole.growth);

function clustersOf(poles: readonly Pole[]): Pole[][] {
  let clusters: Pole[][] = [];
  for (const pole of poles) {
    const isNear = (other: Pole): boolean =>
      distance(other, pole) < NEAR * Math.min(gapOf(other), gapOf(pole));
    const joined = clusters.filter((cluster) => cluster.some(isNear));
    clusters = [...clusters.filter((each) => !joined.includes(each)), [...joined.flat(), pole]];
  }
  return clusters;
}

const productOfGaps = (x: Complex, roots: readonly Complex[]): Complex =>
  roots.reduce((total, root) => multiply(total, subtract(x, root)), ONE);

/** The roots of Π(x − root) − `PARTING_ERROR`, by the Durand–Kerner iteration. */
function ringAround(roots: readonly Complex[]): Complex[] {
  const count = roots.length;
  const radius = Math.max(PARTING_ERROR ** (1 / count), ...roots.map(abs));
  const ring = times(count, (index) => polar(radius, (2 * Math.PI * index + 1) / count));
  // An ε that is not real cannot make two real roots meet.
  const epsilon = polar(PARTING_ERROR, 1);
  for (let round = 0, moved = Infinity; moved > 1e-14 && round < MOST_ROUNDS; round++) {
    moved = 0;
    ring.forEach((x, index) => {
      const others = ring.filter((_, other) => other !== index);
      const step = divide(subtract(productOfGaps(x, roots), epsilon), productOfGaps(x, others));
      ring[index] = subtract(x, step);
      moved = Math.max(moved, abs(step));
    });
  }
  return ring;
}

function parted(cluster: readonly Pole[]): readonly Pole[] {
  if (cluster.length === 1) return cluster;
  const centre = scale(cluster.reduce(add, complex(0)), 1 / cluster.length);
  // In units of the geometric mean of the gaps, q is at least 1 all round the circle.
  const unit = cluster.reduce((total, pole) => total * gapOf(pole) ** (1 / cluster.length), 1);
  return ringAround(cluster.map((pole) => scale(subtract(pole, centre), 1 / unit))).map((x) => {
    const pole = add(centre, scale(x, unit));
    return { ...pole, growth: growthOf(pole) };
  });
}

export const partedPoles = (poles: readonly Pole[]): Pole[] => clustersOf(poles).flatMap(parted);
