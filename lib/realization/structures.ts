// Four programs with one transfer function.
import type { Section } from '../filter/filter';
import { dcGain, steadyState } from '../filter/run';
import type { Polynomial } from '../math/polynomial';
import { times } from '../math/scalar';
import { mapSection } from '../precision/word';
import { exact, type Round } from './rounding';
import { svfCoefficients, tickSvf } from './svf';
import { tickTransposed } from './transposed';

export { exact };

/** Takes one sample through. The state is kept apart, so that it can outlive a retuning. */
export type Tick = (x: number, state: Float64Array) => number;

interface Structure {
  readonly label: string;
  readonly states: number;
  readonly multiplications: number;
  /** The state that a constant input leaves. */
  readonly settled: (section: Section, x: number) => readonly number[];
  /** Each stored value is the input through one of these numerators, over the section's poles. */
  readonly storedNumerators: (section: Section) => readonly Polynomial[];
  readonly tune: (section: Section, r: Round) => Tick;
}

export type StructureId = 'df1' | 'df2' | 'tdf2' | 'svf';

export const STRUCTURES: Readonly<Record<StructureId, Structure>> = {
  df1: {
    label: 'Direct form I',
    states: 4,
    multiplications: 5,
    settled: (section, x) => [x, x, x * dcGain(section), x * dcGain(section)],
    storedNumerators: ({ b0, b1, b2, a1, a2 }) => [
      [1, a1, a2],
      [b0, b1, b2],
    ],
    tune(section, r) {
      const { b0, b1, b2, a1, a2 } = mapSection(section, r);
      // The state is x[n−1], x[n−2], y[n−1], y[n−2].
      return (x, state) => {
        const forward = r(r(r(b0 * x) + r(b1 * state[0])) + r(b2 * state[1]));
        const y = r(r(forward - r(a1 * state[2])) - r(a2 * state[3]));
        state[1] = state[0];
        state[0] = x;
        state[3] = state[2];
        state[2] = y;
        return y;
      };
    },
  },
  df2: {
    label: 'Direct form II',
    states: 2,
    multiplications: 5,
    settled: ({ a1, a2 }, x) => times(2, () => x / (1 + a1 + a2)),
    storedNumerators: () => [[1, 0, 0]],
    tune(section, r) {
      const { b0, b1, b2, a1, a2 } = mapSection(section, r);
      // The state is w[n−1], w[n−2].
      return (x, state) => {
        const w = r(r(x - r(a1 * state[0])) - r(a2 * state[1]));
        const y = r(r(r(b0 * w) + r(b1 * state[0])) + r(b2 * state[1]));
        state[1] = state[0];
        state[0] = w;
        return y;
      };
    },
  },
  tdf2: {
    label: 'Transposed II',
    states: 2,
    multiplications: 5,
    settled: steadyState,
    storedNumerators: ({ b0, b1, b2, a1, a2 }) => [
      [b1 - a1 * b0, b2 - a2 * b0, 0],
      [b2 - a2 * b0, a1 * b2 - a2 * b1, 0],
    ],
    tune(section, r) {
      const stored = mapSection(section, r);
      return (x, state) => tickTransposed(stored, x, state, r);
    },
  },
  svf: {
    label: 'State variable',
    states: 2,
    multiplications: 7,
    settled: (_section, x) => [0, x],
    storedNumerators(section) {
      const { g, solve } = svfCoefficients(section, exact);
      const [band, low] = [2 * g * solve, 2 * g * g * solve];
      return [
        [band, -band, 0],
        [low, low, 0],
      ];
    },
    tune(section, r) {
      const svf = svfCoefficients(section, r);
      return (x, state) => {
        const { high, band, low } = tickSvf(svf, x, state, r);
        return r(r(r(svf.highMix * high) + r(svf.bandMix * band)) + r(svf.lowMix * low));
      };
    },
  },
};

export const STRUCTURE_IDS = Object.keys(STRUCTURES) as StructureId[];

export interface Run {
  readonly output: Float64Array;
  /** At each sample, the size of the largest stored value. */
  readonly stored: Float64Array;
}

export const restingStates = (id: StructureId, sections: readonly Section[]): Float64Array[] =>
  sections.map(() => new Float64Array(STRUCTURES[id].states));

export function runStructure(
  id: StructureId,
  sections: readonly Section[],
  input: Float64Array,
  r = exact,
  states = restingStates(id, sections),
): Run {
  const output = input.slice();
  const stored = new Float64Array(input.length);
  for (const [index, section] of sections.entries()) {
    const tick = STRUCTURES[id].tune(section, r);
    const state = states[index];
    for (let n = 0; n < output.length; n++) {
      output[n] = tick(r(output[n]), state);
      let largest = stored[n];
      for (let k = 0; k < state.length; k++) largest = Math.max(largest, Math.abs(state[k]));
      stored[n] = largest;
    }
  }
  return { output, stored };
}
