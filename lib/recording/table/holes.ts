// Cells of a signal that hold no number.
import { InputError, quote } from '../../input-error';
import type { Column, NameRows } from './column';

/** Such a cell takes the value before it, so that no later sample moves. Returns their places. */
function fillHoles(samples: Float64Array): { empty: number[]; overRange: number[] } {
  const [empty, overRange]: number[][] = [[], []];
  let last = samples.find(Number.isFinite) ?? 0;
  for (let n = 0; n < samples.length; n++) {
    if (Number.isFinite(samples[n])) last = samples[n];
    else {
      (Number.isNaN(samples[n]) ? empty : overRange).push(n);
      samples[n] = last;
    }
  }
  return { empty, overRange };
}

/** Fills the holes in a column and says so, or refuses the file if they are too many. */
export function mend(
  { label, samples }: Column,
  firstWord: string | undefined,
  nameRows: NameRows,
): string[] {
  const { empty, overRange } = fillHoles(samples);
  if (empty.length > Math.max(2, samples.length / 10)) {
    const cause = firstWord
      ? `One of them holds ${quote(firstWord)}, which is not a number like the others in its column.`
      : 'Those cells are empty.';
    throw new InputError(
      `In ${label} there is no plain number at ${nameRows(empty)}. ${cause} At most a tenth of a column can be filled in.`,
    );
  }
  if (overRange.length + empty.length === samples.length)
    throw new InputError(
      `In ${label} every reading is over range (∞). Record it again with a wider range.`,
    );
  return [
    empty.length > 0 &&
      `In ${label} there is no number at ${nameRows(empty)}. The value before is repeated, so that nothing shifts.`,
    overRange.length > 0 &&
      `In ${label} the reading is over range (∞) at ${nameRows(overRange)}. The last value in range is held there, so the signal is clipped.`,
  ].filter((note) => note !== false);
}
