// How many bits does a filter need?
import { wholeBandHz } from '../analysis/grid';
import { peakOf } from '../analysis/measure';
import { gainDb } from '../analysis/response';
import { stabilityOf } from '../analysis/roots';
import { isSilent, type Filter } from '../filter/filter';
import { memoize } from '../memoize';
import { finestWord, roundFilter, WORD_BITS_RANGE, type Word } from './word';

export type Fault = 'silent' | 'unstable';

export function faultOf(rounded: Filter): Fault | undefined {
  if (isSilent(rounded)) return 'silent';
  return stabilityOf(rounded) === 'stable' ? undefined : 'unstable';
}

/** Further below the peak than this, an error in decibels says little. */
export const COMPARED_RANGE_DB = 20;

const comparedPoints = memoize((ideal: Filter) => {
  const floorDb = peakOf(ideal).db - COMPARED_RANGE_DB;
  return wholeBandHz(ideal)
    .map((hz) => ({ hz, db: gainDb(ideal, hz) }))
    .filter(({ db }) => db >= floorDb);
});

/** The most that rounding has moved the magnitude curve, where that curve is near its top. */
export function worstErrorDb(ideal: Filter, rounded: Filter): number {
  const worst = Math.max(
    0,
    ...comparedPoints(ideal).map(({ hz, db }) => Math.abs(gainDb(rounded, hz) - db)),
  );
  return Number.isNaN(worst) ? Infinity : worst;
}

export type Demand = (rounded: Filter) => boolean;

export const withinDb =
  (ideal: Filter, toleranceDb: number): Demand =>
  (rounded) =>
    comparedPoints(ideal).every(({ hz, db }) => Math.abs(gainDb(rounded, hz) - db) <= toleranceDb);

export const deepAs =
  (depthDb: number, hz: number): Demand =>
  (rounded) =>
    gainDb(rounded, hz) <= -depthDb;

/** The finest word of this length, if the filter is sound in it and meets the demand. */
function passingWord(ideal: Filter, meets: Demand, bits: number): Word | undefined {
  const word = finestWord(ideal, bits);
  const rounded = word && roundFilter(ideal, { kind: 'fixed', ...word });
  return rounded && !faultOf(rounded) && meets(rounded) ? word : undefined;
}

/** Rounding is partly luck, so a longer word than this one may fail again. Nothing if all fail. */
export function shortestWord(
  ideal: Filter,
  meets: Demand,
  fromBits = WORD_BITS_RANGE[0],
): Word | undefined {
  for (let bits = fromBits; bits <= WORD_BITS_RANGE[1]; bits++) {
    const word = passingWord(ideal, meets, bits);
    if (word) return word;
  }
  return undefined;
}

/** The word from which every longer one passes too, up to 32 bits. Nothing if 32 bits fail. */
export function safeWord(ideal: Filter, meets: Demand): Word | undefined {
  let safe: Word | undefined;
  for (let bits = WORD_BITS_RANGE[1]; bits >= WORD_BITS_RANGE[0]; bits--) {
    const word = passingWord(ideal, meets, bits);
    if (!word) break;
    safe = word;
  }
  return safe;
}

/** The way out for a filter that rounding has broken. */
export function wordAdvice(ideal: Filter): string {
  const word = safeWord(ideal, withinDb(ideal, 1));
  return word
    ? `A word of ${word.bits} bits with ${word.fractionBits} fractional bits keeps the response within 1 dB.`
    : 'Even a word of 32 bits does not keep the response within 1 dB: use floating point, or a lower sample rate.';
}
