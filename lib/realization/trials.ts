// Experiments on which the four structures agree, or part.
import { peakOf } from '../analysis/measure';
import { stepResponse } from '../analysis/time';
import { undoBilinear } from '../design/bilinear';
import { normalise, toRadPerSample, type Filter, type Section } from '../filter/filter';
import { runSections, steadyLevels } from '../filter/run';
import { extent } from '../math/scalar';
import { memoize } from '../memoize';
import { createNoise } from '../signal/noise';
import { exact, single } from './rounding';
import { storedPeak } from './stored-peak';
import { runStructure, STRUCTURES, type StructureId } from './structures';

export type TrialId = 'agreement' | 'levels' | 'float32' | 'retuning';

export interface Outcome {
  readonly signal: Float64Array;
  readonly worst: number;
  /** The filter is still moving where `signal` ends, and a later value may be worse. */
  readonly mayGetWorse?: boolean;
}

/** Samples times sections, for each of the four structures. */
const WORK_LIMIT = 20_000;
/** Retuning moves every frequency of the filter by this factor, on the warped axis. */
export const RETUNING_FACTOR = 2;

function outcome(signal: Float64Array): Outcome {
  const [least, greatest] = extent(signal);
  return { signal, worst: Math.max(-least, greatest) };
}

/** Overwrites `output`, which is long and of no further use. */
function difference(output: Float64Array, expected: Float64Array): Outcome {
  for (let n = 0; n < output.length; n++) output[n] -= expected[n];
  return outcome(output);
}

const lengthFor = (filter: Filter): number =>
  Math.max(
    100,
    Math.min(stepResponse(filter).samples.length, Math.floor(WORK_LIMIT / filter.sections.length)),
  );

/** The run ends before the slowest pole has died away. */
function isCutShort(filter: Filter): boolean {
  const { samples, cutShort } = stepResponse(filter);
  return cutShort || lengthFor(filter) < samples.length;
}

/** Where the filter's feedback is strongest. */
export function resonanceHz({ sections, sampleRateHz }: Filter): number {
  const feedback = sections.map((section) => ({ ...section, b0: 1, b1: 0, b2: 0 }));
  return peakOf({ sampleRateHz, sections: feedback }).hz;
}

/** The same analog section, through the bilinear transform with a K that is `factor` times smaller. */
export function retuned({ b0, b1, b2, a1, a2 }: Section, factor: number): Section {
  const shift = (p0: number, p1: number, p2: number): number[] => {
    const [high, band, dc] = undoBilinear(p0, p1, p2);
    const [middle, low] = [band * factor, dc * factor ** 2];
    return [high + middle + low, 2 * (low - high), high - middle + low];
  };
  return normalise({ b: shift(b0, b1, b2), a: shift(1, a1, a2) });
}

// All four structures get the same input and answer to the same reference, so these are made once.

const NOISE = Float64Array.from({ length: 500 }, createNoise(1));

const stepFor = memoize((filter: Filter) => new Float64Array(lengthFor(filter)).fill(1));

const exactStepOf = memoize((filter: Filter) =>
  runSections(filter.sections, stepFor(filter).slice()),
);

const resonanceRad = memoize((filter: Filter) =>
  toRadPerSample(resonanceHz(filter), filter.sampleRateHz),
);

const resonantToneFor = memoize((filter: Filter) => {
  const rad = resonanceRad(filter);
  return new Float64Array(lengthFor(filter)).map((_, n) => Math.cos(rad * n));
});

export const TRIALS: Readonly<Record<TrialId, (id: StructureId, filter: Filter) => Outcome>> = {
  /** Noise, in doubles, against the implementation that the rest of the notebook uses. */
  agreement: (id, { sections }) =>
    difference(runStructure(id, sections, NOISE).output, runSections(sections, NOISE.slice())),

  /** A full-scale input at the frequency that the feedback favours. */
  levels(id, filter) {
    const { signal, worst } = outcome(
      runStructure(id, filter.sections, resonantToneFor(filter)).stored,
    );
    const { height, isCertain } = storedPeak(id, filter.sections, resonanceRad(filter), {
      from: signal.length,
      earlier: worst,
    });
    return { signal, worst: height, mayGetWorse: !isCertain };
  },

  /** A step, in float32 against doubles. */
  float32: (id, filter) => ({
    ...difference(
      runStructure(id, filter.sections, stepFor(filter), single).output,
      exactStepOf(filter),
    ),
    mayGetWorse: isCutShort(filter),
  }),

  /** A constant input, long settled, and then new coefficients with the same gain at DC. */
  retuning(id, filter) {
    const { sections } = filter;
    const levels = steadyLevels(sections, 1);
    const states = sections.map((section, index) =>
      Float64Array.from(STRUCTURES[id].settled(section, levels[index])),
    );
    const next = sections.map((section) => retuned(section, RETUNING_FACTOR));
    const input = stepFor(filter);
    const lead = input.subarray(0, input.length / 5);

    const output = new Float64Array(lead.length + input.length);
    output.set(runStructure(id, sections, lead, exact, states).output);
    output.set(runStructure(id, next, input, exact, states).output, lead.length);
    const steady = new Float64Array(output.length).fill(levels[sections.length]);
    return { ...difference(output, steady), mayGetWorse: isCutShort(filter) };
  },
};
