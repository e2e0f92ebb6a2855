// Experiments on which the four structures agree, or part.
import { peakOf } from '../analysis/measure';
import { stepResponse } from '../analysis/time';
import { normalise, toRadPerSample, type Filter, type Section } from '../filter/filter';
import { dcGain, runSections } from '../filter/run';
import { extent } from '../math/scalar';
import { createNoise } from '../signal/noise';
import { restingStates, runStructure, type StructureId } from './structures';

export type TrialId = 'agreement' | 'levels' | 'float32' | 'retuning';

export interface Outcome {
  readonly signal: Float64Array;
  readonly worst: number;
}

/** Samples times sections, for each of the four structures. */
const WORK_LIMIT = 20_000;
/** Retuning moves every frequency of the filter by this factor, on the warped axis. */
export const RETUNING_FACTOR = 2;

function outcome(signal: Float64Array): Outcome {
  const [least, greatest] = extent(signal);
  return { signal, worst: Math.max(-least, greatest) };
}

const difference = (a: Float64Array, b: Float64Array): Outcome =>
  outcome(a.map((value, n) => value - b[n]));

const lengthFor = (filter: Filter): number =>
  Math.max(
    100,
    Math.min(stepResponse(filter).samples.length, Math.floor(WORK_LIMIT / filter.sections.length)),
  );

/** Where the filter's feedback is strongest. */
export function resonanceHz({ sections, sampleRateHz }: Filter): number {
  const feedback = sections.map((section) => ({ ...section, b0: 1, b1: 0, b2: 0 }));
  return peakOf({ sampleRateHz, sections: feedback }).hz;
}

/** The same analog section, through the bilinear transform with a K that is `factor` times smaller. */
export function retuned({ b0, b1, b2, a1, a2 }: Section, factor: number): Section {
  const shift = (p0: number, p1: number, p2: number): number[] => {
    const [high, middle, low] = [
      p0 - p1 + p2,
      2 * (p0 - p2) * factor,
      (p0 + p1 + p2) * factor ** 2,
    ];
    return [high + middle + low, 2 * (low - high), high - middle + low];
  };
  return normalise({ b: shift(b0, b1, b2), a: shift(1, a1, a2) });
}

export const TRIALS: Readonly<Record<TrialId, (id: StructureId, filter: Filter) => Outcome>> = {
  /** Noise, in doubles, against the implementation that the rest of the notebook uses. */
  agreement(id, { sections }) {
    const input = Float64Array.from({ length: 500 }, createNoise(1));
    return difference(
      runStructure(id, sections, input).output,
      runSections(sections, input.slice()),
    );
  },

  /** A full-scale input at the frequency that the feedback favours. */
  levels(id, filter) {
    const omega = toRadPerSample(resonanceHz(filter), filter.sampleRateHz);
    const input = new Float64Array(lengthFor(filter)).map((_, n) => Math.cos(omega * n));
    return outcome(runStructure(id, filter.sections, input).stored);
  },

  /** A step, in float32 against doubles. */
  float32(id, filter) {
    const input = new Float64Array(lengthFor(filter)).fill(1);
    return difference(
      runStructure(id, filter.sections, input, Math.fround).output,
      runSections(filter.sections, input.slice()),
    );
  },

  /** A constant input, long settled, and then new coefficients with the same gain at DC. */
  retuning(id, { sections, sampleRateHz }) {
    const next = sections.map((section) => retuned(section, RETUNING_FACTOR));
    const states = restingStates(id, sections);
    const input = new Float64Array(lengthFor({ sections, sampleRateHz })).fill(1);
    const level = settle(id, sections, states);
    const before = runStructure(
      id,
      sections,
      input.subarray(0, input.length / 5),
      undefined,
      states,
    ).output;
    const after = runStructure(id, next, input, undefined, states).output;
    return outcome(Float64Array.from([...before, ...after], (value) => value - level));
  },
};

/** Puts the states where a constant input of 1 would leave them, and returns the output then. */
function settle(
  id: StructureId,
  sections: readonly Section[],
  states: readonly Float64Array[],
): number {
  return sections.reduce((x, section, index) => {
    const { b0, b2, a1, a2 } = section;
    const [y, w] = [x * dcGain(section), x / (1 + a1 + a2)];
    states[index].set(
      { df1: [x, x, y, y], df2: [w, w], tdf2: [y - b0 * x, b2 * x - a2 * y], svf: [0, x] }[id],
    );
    return y;
  }, 1);
}
