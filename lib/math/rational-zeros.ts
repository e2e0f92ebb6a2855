// The zeros of a ratio of polynomials, from its values alone. No coefficients are formed, since
// they lose the digits of roots that crowd together.
import {
  abs,
  add,
  complex,
  conjugate,
  distance,
  divide,
  ONE,
  scale,
  subtract,
  type Complex,
} from './complex';
import { leastBy } from './scalar';

const MAX_ROUNDS = 150;
/** Each round cubes the error, so a step this small, beside the nearest other zero, is the last. */
const LAST_STEP = 1e-6;

/** start · Π(x − above) / Π(x − below), taken in turns so that neither overflows. */
export function ratioAt(
  x: Complex,
  above: readonly Complex[],
  below: readonly Complex[],
  start = ONE,
): Complex {
  // On bare numbers, since this is the innermost loop of every search.
  let { re, im } = start;
  for (let index = 0; index < above.length || index < below.length; index++) {
    if (index < above.length) {
      const [a, b] = [x.re - above[index].re, x.im - above[index].im];
      [re, im] = [re * a - im * b, re * b + im * a];
    }
    if (index < below.length) {
      const [a, b] = [x.re - below[index].re, x.im - below[index].im];
      const squared = a * a + b * b;
      [re, im] = [(re * a + im * b) / squared, (im * a - re * b) / squared];
    }
  }
  return complex(re, im);
}

/** Round-off leaves real zeros a little off the axis, and pairs not quite conjugate. */
function symmetrised(zeros: readonly Complex[]): Complex[] {
  const left = zeros.toSorted((a, b) => Math.abs(a.im) - Math.abs(b.im));
  const found: Complex[] = [];
  for (let zero; (zero = left.pop());) {
    const mirror = conjugate(zero);
    const twin = leastBy(left, (other) => distance(other, mirror));
    if (twin && distance(twin, mirror) < Math.abs(zero.im)) {
      left.splice(left.indexOf(twin), 1);
      const mean = scale(add(twin, mirror), 1 / 2);
      found.push(mean, conjugate(mean));
    } else found.push(complex(zero.re));
  }
  return found;
}

/**
 * `valueAt` must be Π(x − zero) / Π(x − pole), with real coefficients and one zero for each guess.
 * All the guesses improve together, by Börsch-Supan's iteration.
 */
export function rationalZeros(
  valueAt: (x: Complex) => Complex,
  poles: readonly Complex[],
  guesses: readonly Complex[],
): Complex[] {
  let zeros = guesses;
  for (let round = 0, isDone = false; !isDone && round < MAX_ROUNDS; round++) {
    const now = zeros;
    const misses = now.map((zero, index) => {
      const miss = ratioAt(zero, poles, now.toSpliced(index, 1), valueAt(zero));
      // A guess can land on a pole only where a zero cancels that pole.
      return Number.isFinite(abs(miss)) ? miss : complex(0);
    });
    isDone = true;
    zeros = now.map((zero, index) => {
      const others = misses.toSpliced(index, 1);
      const gaps = now.toSpliced(index, 1).map((other) => subtract(zero, other));
      const step = divide(
        misses[index],
        gaps.map((gap, other) => divide(others[other], gap)).reduce(add, ONE),
      );
      if (!Number.isFinite(abs(step))) return zero;
      const room = Math.min(abs(zero), ...gaps.map(abs));
      isDone &&= abs(step) <= Math.max(LAST_STEP * room, 4 * Number.EPSILON * abs(zero));
      return subtract(zero, step);
    });
  }
  return symmetrised(zeros);
}
