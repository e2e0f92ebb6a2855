import { roundToDigits, times } from '../../math/scalar';
import { formatSeconds } from '../../text/format';
import type { Preview } from '../recording';
import type { Axes } from './axes';
import type { Column } from './column';

const SHOWN_ROWS = 4;

/** The first rows. A time is shown as how long after the first row it was understood to be. */
export function previewOf(
  columns: readonly Column[],
  { roles, seconds }: Axes,
  lines: Uint32Array,
): Preview {
  const count = Math.min(SHOWN_ROWS, columns[0].samples.length);
  const start = seconds?.find(Number.isFinite) ?? 0;
  return {
    lines: [...lines.subarray(0, count)],
    columns: columns.map(({ name, position, samples }, index) => ({
      position: position ?? index,
      name,
      role: roles[index],
      cells: times(count, (n) => {
        const isTime = seconds && roles[index] === 'time';
        const value = isTime ? seconds[n] - start : samples[n];
        if (!Number.isFinite(value)) return '';
        return isTime
          ? formatSeconds(value, 4)
          : String(roundToDigits(value, 12)).replace(/^-/, '−');
      }),
    })),
  };
}
