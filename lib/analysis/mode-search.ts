// Searches a sum of modes in strides as long as its liveliest mode allows, and only as far as its
// envelope leaves anything to find. The work does not grow with the number of samples.
import { clamp } from '../math/scalar';
import { bisect } from '../math/search';
import { envelopeAt, sampleAt, samplesFrom, sizeAt, type Mode } from './modes';

/** What is searched for: the signal itself, its negative, or its size. */
export type Height = (value: number) => number;

/** Strides in a block. */
const BLOCK = 128;
/** How far the liveliest mode may turn or decay in a stride: 25 strides to a cycle. */
const STRIDE_RAD = 0.25;
/** Blocks times modes. Only modes that beat for tens of thousands of cycles use it up. */
const WORK_LIMIT = 20_000;
/** A mode this far below the level that is searched for cannot change the answer. */
const NEGLIGIBLE = 1e-7;

const liveAt = (modes: readonly Mode[], n: number, level: number): Mode[] =>
  modes.filter((mode) => sizeAt(mode, n) > NEGLIGIBLE * level);

function strideOf(modes: readonly Mode[]): number {
  const pace = Math.max(1e-300, ...modes.map(({ growth, turnRad }) => Math.hypot(growth, turnRad)));
  return Math.max(1, Math.floor(STRIDE_RAD / pace));
}

/** The sample nearest to the top of the parabola through three heights, `stride` apart around `n`. */
function vertexOf(n: number, stride: number, before: number, here: number, after: number): number {
  const bulge = 2 * here - before - after;
  return bulge > 0 ? n + Math.round(stride * clamp((after - before) / (2 * bulge), [-4, 4])) : n;
}

/** Visits each point of a block above `level()`, and the top of each hump that may pass it unseen. */
function scanBlock(
  modes: readonly Mode[],
  first: number,
  stride: number,
  height: Height,
  level: () => number,
  visit: (n: number, height: number) => void,
): void {
  const heights = samplesFrom(modes, first - stride, stride, BLOCK + 3).map(height);
  const heightAt = (n: number): number => height(sampleAt(modes, n));
  for (let index = 1; index <= BLOCK + 1; index++) {
    const n = first + (index - 1) * stride;
    const here = heights[index];
    const rise = here - heights[index - 1];
    const fall = here - heights[index + 1];
    const mayPass = stride > 1 && rise >= 0 && fall >= 0 && here + (rise + fall) / 4 > level();
    if (here > level()) visit(n, here);
    if (!mayPass) continue;
    const near = vertexOf(n, stride, heights[index - 1], here, heights[index + 1]);
    const fine = Math.ceil(stride / 16);
    const top = vertexOf(near, fine, heightAt(near - fine), heightAt(near), heightAt(near + fine));
    const topHeight = heightAt(top);
    if (topHeight > level()) visit(top, topHeight);
  }
}

export interface Highest {
  readonly height: number;
  /** The search ran to its end, and not out of work. */
  readonly isCertain: boolean;
}

/** The greatest height from sample `from` on, or `floor` if that is greater. */
export function highestFrom(
  modes: readonly Mode[],
  from: number,
  height: Height,
  floor: number,
  workLimit = WORK_LIMIT,
): Highest {
  let best = floor;
  let live = modes;
  for (let n = from, work = 0; work < workLimit; work += live.length) {
    live = liveAt(live, n, best);
    if (envelopeAt(live, n) <= best) return { height: best, isCertain: true };
    const stride = Math.min(strideOf(live), n);
    scanBlock(
      live,
      n,
      stride,
      height,
      () => best,
      (_, found) => (best = found),
    );
    n += BLOCK * stride;
  }
  return { height: best, isCertain: false };
}

/** The last sample from `from` on whose size passes `level`: −1 if none does, nothing if unknown. */
export function lastAbove(modes: readonly Mode[], from: number, level: number): number | undefined {
  const mayPass = (n: number): boolean => envelopeAt(modes, n) > level;
  if (!mayPass(from)) return -1;
  let end = from;
  while (mayPass(end)) end *= 2;
  end = Math.ceil(bisect(mayPass, [end / 2, end]) * (1 + 1e-12));

  for (let work = 0; end > from;) {
    const firstFor = (stride: number): number => Math.max(from, end - BLOCK * stride);
    const liveFor = (stride: number): Mode[] => liveAt(modes, firstFor(stride), level);
    let stride = strideOf(liveFor(0));
    while (stride > Math.min(strideOf(liveFor(stride)), firstFor(stride)))
      stride = Math.ceil(stride / 2);
    const live = liveFor(stride);
    work += live.length;
    if (work > WORK_LIMIT) return undefined;

    let last = -1;
    scanBlock(
      live,
      firstFor(stride),
      stride,
      Math.abs,
      () => level,
      (n) => (last = Math.max(last, n)),
    );
    const passes = (n: number): boolean => Math.abs(sampleAt(live, Math.floor(n))) > level;
    if (last >= 0) return Math.round(bisect(passes, [last, last + stride + 0.5])) - 1;
    end = firstFor(stride);
  }
  return -1;
}
