import { CANCELLED } from '../analysis/response';
import type { Stability } from '../analysis/roots';
import type { Filter } from '../filter/filter';
import { abs, ONE, subtract, type Complex } from '../math/complex';
import { hessenbergEigenvalues } from '../math/eigenvalues';
import { toHessenberg } from '../math/hessenberg';
import { leastBy, times } from '../math/scalar';
import { memoize } from '../memoize';
import { exact } from '../realization/rounding';
import { tickTransposed } from '../realization/transposed';

/** Far enough off any plot. */
const RUNAWAY = 1e6;

/**
 * One sample of the loop, with two states a section. The last section has no b₀, so the
 * measurement is known before the error is.
 */
function tick({ sections }: Filter, state: Float64Array, command: number): number {
  const measurement = state[state.length - 2];
  let signal = command - measurement;
  for (let k = 0; k < sections.length; k++)
    signal = tickTransposed(sections[k], signal, state, exact, 2 * k);
  return measurement;
}

/** The eigenvalues of one tick. Multiplying out 1 + L(z) would lose poles that crowd around 1. */
export const closedLoopPoles = memoize((loop: Filter): Complex[] => {
  const state = new Float64Array(2 * loop.sections.length);
  const transition = times(state.length, (index) => {
    state.fill(0);
    state[index] = 1;
    tick(loop, state, 0);
    return Array.from(state);
  });
  // The unused second state of a first-order section is no pole of the loop.
  return hessenbergEigenvalues(toHessenberg(transition)).filter((pole) => abs(pole) > 1e-9);
});

export const closedLoopRadius = (loop: Filter): number =>
  Math.max(0, ...closedLoopPoles(loop).map(abs));

/** A zero at z = 1 hides the integrator from the feedback, which then cannot move its pole. */
const blocksDc = ({ sections }: Filter): boolean =>
  sections.some(
    ({ b0, b1, b2 }) =>
      Math.abs(b0 + b1 + b2) <= CANCELLED * (Math.abs(b0) + Math.abs(b1) + Math.abs(b2)),
  );

export function closedLoopStability(loop: Filter): Stability {
  if (!blocksDc(loop)) return closedLoopRadius(loop) < 1 ? 'stable' : 'unstable';
  // One pole is exactly 1, on whichever side of the circle round-off has put its eigenvalue.
  const poles = closedLoopPoles(loop);
  const atDc = leastBy(poles, (pole) => abs(subtract(pole, ONE)));
  return poles.every((pole) => pole === atDc || abs(pole) < 1) ? 'marginal' : 'unstable';
}

/** It ends early if it runs away. */
export function closedLoopStep(loop: Filter, length: number): number[] {
  const state = new Float64Array(2 * loop.sections.length);
  const output = [tick(loop, state, 1)];
  while (output.length < length && Math.abs(output[output.length - 1]) < RUNAWAY)
    output.push(tick(loop, state, 1));
  return output;
}
