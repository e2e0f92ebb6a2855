// The largest value that a structure ever stores, however long the tone takes to build up.
import { sectionFactors, type Factors } from '../analysis/factored';
import { highestFrom, type Highest } from '../analysis/mode-search';
import { modesOf } from '../analysis/modes';
import type { Section } from '../filter/filter';
import { productOf } from '../math/scalar';
import { STRUCTURES, type StructureId } from './structures';

/** Three digits are shown. */
const TOLERANCE = 1e-4;
/** For each stored value, since a cascade has many. */
const WORK_LIMIT = 2000;

/** The transform of e^(jωn), over z. Its real part is the tone. */
const toneFactors = (rad: number): Factors => ({
  zeros: [],
  poles: [{ re: -2 * Math.sin(rad / 2) ** 2, im: Math.sin(rad), growth: 0 }],
  gain: 1,
});

/** For the input cos(`rad`·n), from sample `from` on. `earlier` is the largest value before that. */
export function storedPeak(
  id: StructureId,
  sections: readonly Section[],
  rad: number,
  { from, earlier }: { from: number; earlier: number },
): Highest {
  const path = [toneFactors(rad), ...sections.map(sectionFactors)];
  const signals = sections.flatMap((section, index) =>
    STRUCTURES[id].storedNumerators(section).map(([b0, b1, b2]) => {
      const parts = [...path.slice(0, index + 1), sectionFactors({ ...section, b0, b1, b2 })];
      return modesOf({
        zeros: parts.flatMap(({ zeros }) => zeros),
        poles: parts.flatMap(({ poles }) => poles),
        gain: productOf(parts.map(({ gain }) => gain)),
      });
    }),
  );
  // The mode that never decays is the steady tone. Only a transient can pass it.
  const steady = signals.flat().filter(({ growth }) => growth === 0);
  let height = Math.max(earlier, ...steady.map(({ size }) => size));
  let isCertain = true;
  for (const modes of signals) {
    const floor = height * (1 + TOLERANCE);
    const found = highestFrom(modes, from, Math.abs, floor, WORK_LIMIT);
    if (found.height > floor) height = found.height;
    isCertain &&= found.isCertain;
  }
  return { height, isCertain };
}
