import { factoredOf, integratorCount } from '../../analysis/factored';
import { gainDb } from '../../analysis/response';
import { filterOf, type Design } from '../../design/design';
import type { Filter } from '../../filter/filter';
import { finestWord, roundFilter, type Word } from '../../precision/word';
import { faultOf, withinDb } from '../../precision/word-length';

export const SHORT_BITS = 16;
export const LONG_BITS = 32;
const GOOD_ENOUGH_DB = 0.1;
const TOO_FAR_OFF = `more than ${GOOD_ENOUGH_DB} dB off`;
const INTEGRATOR_CYCLES = [1e-6, 1e-4, 1e-2];

/** The finest word that holds every coefficient. Failing that, the one that comes closest. */
export const bestWord = (filter: Filter, bits: number): Word =>
  finestWord(filter, bits) ?? { bits, fractionBits: 0 };

function shortWordFault(ideal: Filter): string | undefined {
  const word = finestWord(ideal, SHORT_BITS);
  if (!word) return 'out of range';
  const rounded = roundFilter(ideal, { ...word, kind: 'fixed' });
  if (integratorCount(factoredOf(ideal)) > 0) {
    // An integrator has no peak to compare near, and its gain lies in the last digits of b.
    const isOff = (hz: number): boolean =>
      Math.abs(gainDb(rounded, hz) - gainDb(ideal, hz)) > GOOD_ENOUGH_DB;
    return INTEGRATOR_CYCLES.some((cycles) => isOff(cycles * ideal.sampleRateHz))
      ? TOO_FAR_OFF
      : undefined;
  }
  // A design that is itself broken gains nothing from a longer word.
  if (faultOf(ideal)) return undefined;
  const isClose = withinDb(ideal, GOOD_ENOUGH_DB)(rounded);
  return faultOf(rounded) ?? (isClose ? undefined : TOO_FAR_OFF);
}

/** The design's own word. If it has none, 16 bits where they are enough, and otherwise 32. */
export function chooseWord(design: Design): { word: Word; notice?: string } {
  if (design.arithmetic.kind === 'fixed') return { word: design.arithmetic };
  const ideal = filterOf(design);
  const fault = shortWordFault(ideal);
  if (!fault) return { word: bestWord(ideal, SHORT_BITS) };
  return {
    word: bestWord(ideal, LONG_BITS),
    notice: `In ${SHORT_BITS} bits this filter would be ${fault}, so the code uses words of ${LONG_BITS} bits. Choose fixed-point arithmetic to set the word yourself.`,
  };
}
