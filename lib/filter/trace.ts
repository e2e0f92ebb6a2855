import type { Section } from './filter';

/** Everything inside direct form I at one sample. */
export interface Moment {
  /** x[n], x[n−1], x[n−2], y[n−1] and y[n−2]. */
  readonly held: readonly number[];
  /** Each of those times its coefficient, with the sign it has in the sum. */
  readonly terms: readonly number[];
  readonly y: number;
}

export function traceSection({ b0, b1, b2, a1, a2 }: Section, input: readonly number[]): Moment[] {
  let [x1, x2, y1, y2] = [0, 0, 0, 0];
  return input.map((x) => {
    const held = [x, x1, x2, y1, y2];
    const terms = [b0 * x, b1 * x1, b2 * x2, -a1 * y1, -a2 * y2];
    const y = terms.reduce((total, term) => total + term);
    [x1, x2, y1, y2] = [x, x1, y, y1];
    return { held, terms, y };
  });
}
