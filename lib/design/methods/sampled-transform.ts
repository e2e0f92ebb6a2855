// The z-transform of the samples of an analog response, as a function that can be evaluated.
// Time is in samples, and a point z is given as its offset from 1.
import { growthOf, turnRad } from '../../analysis/factored';
import {
  abs,
  add,
  complex,
  distance,
  divide,
  expm1,
  log,
  ONE,
  subtract,
  type Complex,
} from '../../math/complex';
import { ratioAt } from '../../math/rational-zeros';
import { leastBy, times } from '../../math/scalar';
import { dot, exponential, solveShifted, type Triangular } from '../../math/triangular';

/** F(s) = Π(s − zero) / Π(s − pole), with more poles than zeros. Its impulse response is f(t). */
export interface Roots {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
}

/** f(0⁺)/z + f(1)/z² + … */
export type Transform = (offset: Complex) => Complex;

export interface Samples {
  /** The first that is not 0, and how many come before it. */
  readonly first: number;
  readonly delay: number;
  /** Each way loses its digits for some filters. The one that is likelier to keep them comes first. */
  readonly transforms: readonly Transform[];
}

/** F as a chain of first-order links, each zero with the nearest pole. The input feeds the first state. */
export function chainOf({ zeros, poles }: Roots): { dynamics: Triangular; output: Complex[] } {
  const bare = [...poles];
  const paired = zeros.map((zero) => {
    const pole = leastBy(bare, (candidate) => distance(candidate, zero));
    bare.splice(bare.indexOf(pole), 1);
    return { pole, zero };
  });
  const dynamics: Complex[][] = [];
  let output: Complex[] = [];
  for (const pole of bare) {
    dynamics.push([...output, pole]);
    output = [...output.map(() => complex(0)), ONE];
  }
  for (const { pole, zero } of paired) {
    dynamics.push([...output, pole]);
    output = [...output, subtract(pole, zero)];
  }
  return { dynamics, output };
}

/** The kth alias is about kᵉ times smaller than the first, where e is the excess of poles over zeros. */
const MAX_ALIASES = 300;
const LEAST_EXCESS_FOR_ALIASES = 4;
/** In radians a sample. A faster root would take too many aliases. */
const FASTEST_ROOT_FOR_ALIASES = 12;
/** With this many roots, the chain loses its digits in the stop band. */
const CROWD = 11;

/** Sampling adds up the copies F(s + 2πjk). */
function sumOfAliases({ zeros, poles }: Roots, offset: Complex): Complex {
  const z = add(offset, ONE);
  const s = abs(offset) < 0.5 ? complex(growthOf(offset), turnRad(offset)) : log(z);
  const nearest = 1 + (abs(s) + Math.max(...poles.map(abs))) / (2 * Math.PI);
  const needed = Math.ceil(nearest * Number.EPSILON ** (1 / (zeros.length - poles.length)));
  const count = needed < MAX_ALIASES ? needed : MAX_ALIASES;
  const copies = times(2 * count + 1, (index) =>
    ratioAt(complex(s.re, s.im + 2 * Math.PI * (index - count)), zeros, poles),
  );
  return divide(copies.reduce(add), z);
}

/** Beside the next sample, one this small is round-off: the response crosses 0 just there. */
const CROSSING = 1e-13;

/** It needs no partial fractions, and so repeated poles are nothing special. */
export function samplesOf(roots: Roots): Samples {
  const { dynamics, output } = chainOf(roots);
  const oneStep = exponential(dynamics);
  const poleOffsets = dynamics.map((row, index) => expm1(row[index]));
  const byChain: Transform = (offset) => dot(output, solveShifted(oneStep, poleOffsets, offset));
  const byAliases: Transform = (offset) => sumOfAliases(roots, offset);
  const excess = roots.poles.length - roots.zeros.length;
  const hasFewAliases =
    excess >= LEAST_EXCESS_FOR_ALIASES &&
    [...roots.zeros, ...roots.poles].every((root) => abs(root) < FASTEST_ROOT_FOR_ALIASES);
  const both =
    roots.poles.length + roots.zeros.length < CROWD ? [byChain, byAliases] : [byAliases, byChain];
  const transforms = hasFewAliases ? both : [byChain];
  if (excess === 1) return { first: 1, delay: 0, transforms };

  const state = oneStep.map(([entry]) => entry);
  const [first, second] = [state, oneStep.map((row) => dot(row, state))].map(
    (x) => dot(output, x).re,
  );
  return Math.abs(first) < CROSSING * Math.abs(second)
    ? { first: second, delay: 2, transforms }
    : { first, delay: 1, transforms };
}
