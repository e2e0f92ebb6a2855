// Factoring moves a pole off the edge of stability, and scatters a repeated one around its place.
import { abs, add, complex, distance, scale, type Complex } from '../math/complex';
import { productOf } from '../math/scalar';

/** As a fraction of a root's size. The scatter of m equal roots is the mth root of this. */
const FACTORING_ERROR = 1e-13;
const WIDEST_SCATTER = 1e-3;

/**
 * Where `pole` was meant to lie, if that is on the edge of stability. `pastEdge` says how far a
 * point is beyond that edge, as a fraction of its size.
 */
export function undampedPlace(
  pole: Complex,
  poles: readonly Complex[],
  pastEdge: (point: Complex) => number,
): Complex | undefined {
  const isOnEdge = (point: Complex): boolean => Math.abs(pastEdge(point)) <= FACTORING_ERROR;
  if (abs(pole) === 0) return isOnEdge(pole) ? pole : undefined;
  const near = poles.filter((other) => distance(other, pole) <= WIDEST_SCATTER * abs(pole));
  const mean = scale(near.reduce(add, complex(0)), 1 / near.length);
  const scatter = productOf(near.map((other) => distance(other, mean) / abs(mean)));
  if (scatter <= FACTORING_ERROR && isOnEdge(mean)) return mean;
  return isOnEdge(pole) ? pole : undefined;
}
