// Where the ticks of an axis go. Plotly and the moving layer both ask here, and so agree.
import { clamp, niceAbove, times } from '@/lib/math/scalar';
import type { Axis } from './types';

/** The room that one label wants. */
const LABEL_PX = { x: 70, y: 36 };
const MAX_DECADE_TICKS = 7;

/** Across decades, ticks at 2 and 5 would read as hertz. Within one, ticks are evenly spaced. */
export const isByDecades = ({ log, range: [low, high] }: Axis): boolean =>
  Boolean(log) && high / low > 8;

/** In decades, if the axis goes by decades. `lengthPx` is in pixels of the usual size. */
export function tickStepOf(axis: Axis, direction: 'x' | 'y', lengthPx: number): number {
  const [low, high] = axis.range;
  if (isByDecades(axis)) return Math.ceil(Math.log10(high / low) / MAX_DECADE_TICKS);
  // Far zoomed in, labels have many digits, and a small plot has room for fewer of them.
  const fewest = high - low < 1e-3 * Math.abs(high) ? 2 : 4;
  const count = clamp(lengthPx / LABEL_PX[direction], [fewest, 9]) + 1;
  return axis.tickStep ?? niceAbove((high - low) / count);
}

export function ticksOf(axis: Axis, step: number): number[] {
  const [low, high] = isByDecades(axis) ? axis.range.map(Math.log10) : axis.range;
  const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  const ticks = times(last - first + 1, (index) => (first + index) * step);
  return isByDecades(axis) ? ticks.map((decades) => 10 ** decades) : ticks;
}

export const usesPrefixes = ({ log, range }: Axis): boolean =>
  Boolean(log) || Math.max(...range.map(Math.abs)) > 1e3;

const PREFIXES = ['', 'k', 'M', 'G', 'T'];

/** As Plotly would print it: 1000, 10k, −0.5 or 2e−6. */
export function tickLabel(value: number, axis: Axis): string {
  const size = isByDecades(axis) ? value : Math.max(...axis.range.map(Math.abs));
  const thousands = size >= 1e4 && value !== 0 ? Math.floor(Math.log10(size) / 3) : 0;
  const prefix = PREFIXES.at(thousands);
  const shown = Number((prefix ? value / 1000 ** thousands : value).toPrecision(12));
  const isPlain = shown === 0 || (size >= 1e-3 && prefix !== undefined);
  return `${isPlain ? shown : shown.toExponential()}${prefix ?? ''}`.replaceAll('-', '−');
}
