// The step and impulse responses of a design's analog original, exact at any time step.
import { runSections } from '../filter/run';
import { complex, multiply, scale, subtract, type Complex } from '../math/complex';
import { clamp, fromDb, toDb, type Range } from '../math/scalar';
import { dot, exponential, type Triangular } from '../math/triangular';
import { thin, type Series } from '../signal/series';
import { chainOf } from './methods/sampled-transform';
import type { Original } from './original';

const ORIGIN = complex(0);

/** The output row of (d/dt − zero) applied to the output. */
const withZero = (output: readonly Complex[], dynamics: Triangular, zero: Complex): Complex[] =>
  output.map((entry, column) => {
    const entries = dynamics.map((row) => row[column] ?? ORIGIN);
    return subtract(dot(output, entries), multiply(zero, entry));
  });

/** Time 0 is just after the step, so the impulse that extra zeros make of its edge is left out. */
function stepValues(original: Original, first: number, stride: number, count: number): number[] {
  // With the stride as the unit of time, the states of even a long chain stay in range.
  const [zeros, poles] = [original.zeros, original.poles].map((roots) =>
    roots.map((root) => scale(root, stride)),
  );
  const gain =
    original.sign * fromDb(original.gainDb + (poles.length - zeros.length) * toDb(stride));
  const { dynamics, output } = chainOf({
    zeros: zeros.slice(0, poles.length),
    poles: [...poles, ORIGIN],
  });
  const reading = zeros
    .slice(poles.length)
    .reduce((row, zero) => withZero(row, dynamics, zero), output);

  const oneStride = exponential(dynamics);
  let state = dynamics.map((_, index) => complex(index === 0 ? 1 : 0));
  if (first > 0) {
    const untilFirst = dynamics.map((row) => row.map((entry) => scale(entry, first / stride)));
    state = exponential(untilFirst).map(([entry]) => entry);
  }
  const values: number[] = [];
  while (values.length < count) {
    values.push(gain * dot(reading, state).re);
    state = oneStride.map((row) => dot(row, state));
  }
  return values;
}

const LEAST_POINTS = 200;
const POINTS_PER_CYCLE = 16;
/** Points times the square of the order: what one frame can afford. */
const WORK_LIMIT = 400_000;

/** In time constants. */
const DIED_AWAY = 8;
/** In samples. Beside a digital response, nothing faster can be seen. */
const FINEST_STRIDE = 0.1;

/** Over a range of samples, thinned for drawing. */
export function originalStep(original: Original, [from, to]: Range): Series {
  const { poles, digital } = original;
  const first = Math.max(0, from);
  if (to <= first) return { x: [], y: [] };
  const mostPoints = Math.max(LEAST_POINTS, Math.floor(WORK_LIMIT / (poles.length + 1) ** 2));
  if (digital.sections.length > 0) {
    const samples = stepValues(original, 0, 1, Math.min(Math.ceil(to) + 1, mostPoints));
    return thin(runSections(digital.sections, Float64Array.from(samples)), [from, to]);
  }
  const cycles = ((to - first) * Math.max(0, ...poles.map(({ im }) => im))) / (2 * Math.PI);
  const count = clamp(Math.ceil(cycles * POINTS_PER_CYCLE), [LEAST_POINTS, mostPoints]);
  const stride = (to - first) / (count - 1);
  const { x, y } = thin(stepValues(original, first, stride, count));
  const whole = { x: x.map((index) => first + index * stride), y };

  // A fast pole is over within a stride or two, so the start is drawn again, more finely.
  const isTooFast = ({ re }: Complex): boolean => -re * stride > 0.5 && -re * first < DIED_AWAY;
  if (stride < FINEST_STRIDE || !poles.some(isTooFast)) return whole;
  const startEnds = first + 2 * DIED_AWAY * stride;
  const start = originalStep(original, [first, startEnds]);
  const rest = whole.x.findIndex((time) => time > startEnds);
  return { x: [...start.x, ...whole.x.slice(rest)], y: [...start.y, ...y.slice(rest)] };
}

/** T·h(t), which is the size of a digital filter's h[n]. It is the slope of the step response. */
export const originalImpulse = (original: Original, range: Range): Series =>
  originalStep({ ...original, zeros: [...original.zeros, ORIGIN] }, range);
