import type { Section } from '../filter/filter';
import { dcGain, runSections, type SectionState } from '../filter/run';

/** The state that a constant input would have left, so that an offset does not ring. */
function steadyState(sections: readonly Section[], level: number): SectionState[] {
  let x = level;
  return sections.map((section) => {
    const y = x * dcGain(section);
    const state: SectionState = [y - section.b0 * x, section.b2 * x - section.a2 * y];
    x = y;
    return state;
  });
}

const forwardInPlace = (sections: readonly Section[], samples: Float64Array): Float64Array =>
  runSections(sections, samples, steadyState(sections, samples[0]));

/** Fresh memory for a long signal costs more than filtering it, so a caller may bring its own. */
export function filterForward(
  sections: readonly Section[],
  samples: Float64Array,
  output: Float64Array = new Float64Array(samples.length),
): Float64Array {
  output.set(samples);
  return forwardInPlace(sections, output);
}

/** Forwards and then backwards, with each end extended by its mirror image as SciPy does it. */
export function filterBothWays(sections: readonly Section[], samples: Float64Array): Float64Array {
  const firstOrder = Math.min(
    ...(['b2', 'a2'] as const).map(
      (name) => sections.filter((section) => section[name] === 0).length,
    ),
  );
  const last = samples.length - 1;
  const pad = Math.min(last, 3 * (2 * sections.length + 1 - firstOrder));
  const padded = new Float64Array(samples.length + 2 * pad);
  padded.set(samples, pad);
  for (let n = 1; n <= pad; n++) {
    padded[pad - n] = 2 * samples[0] - samples[n];
    padded[pad + last + n] = 2 * samples[last] - samples[last - n];
  }
  forwardInPlace(sections, padded).reverse();
  return forwardInPlace(sections, padded)
    .reverse()
    .subarray(pad, pad + samples.length);
}
