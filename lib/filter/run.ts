import type { Section } from './filter';

/** The two memories of a section in transposed direct form II. */
export type SectionState = [s1: number, s2: number];

export const restingState = (sections: readonly Section[]): SectionState[] =>
  sections.map(() => [0, 0]);

function runSection(
  { b0, b1, b2, a1, a2 }: Section,
  samples: Float64Array,
  state: SectionState,
): void {
  let [s1, s2] = state;
  for (let n = 0; n < samples.length; n++) {
    const x = samples[n];
    const y = b0 * x + s1;
    s1 = b1 * x + s2 - a1 * y;
    s2 = b2 * x - a2 * y;
    samples[n] = y;
  }
  state[0] = s1;
  state[1] = s2;
}

/** Filters in place and updates `states`, so that a long signal can go through block by block. */
export function runSections(
  sections: readonly Section[],
  samples: Float64Array,
  states = restingState(sections),
): Float64Array {
  sections.forEach((section, index) => runSection(section, samples, states[index]));
  return samples;
}

/** The gain at DC, with its sign. */
export const dcGain = ({ b0, b1, b2, a1, a2 }: Section): number => (b0 + b1 + b2) / (1 + a1 + a2);
