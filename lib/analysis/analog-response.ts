// The frequency response of an analog filter, from its roots.
import type { Complex } from '../math/complex';
import { sum, toDegrees } from '../math/scalar';
import { logDistances } from './factored';

/** H(s) = sign · gain · Π(s − zero) / Π(s − pole). As a plain number, a long cascade's gain would underflow. */
export interface AnalogCascade {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly gainDb: number;
  readonly sign: number;
}

/** At s = j·rad. It is −∞ on a zero and +∞ on a pole. */
export function cascadeDb(cascade: AnalogCascade, rad: number): number {
  const { zeros, poles, gainDb } = cascade;
  const dbAt = (im: number): number =>
    gainDb + 10 * (logDistances(zeros, { re: 0, im }) - logDistances(poles, { re: 0, im }));
  const db = dbAt(rad);
  // Where a zero lies on a pole the formula is 0/0, and the gain is what it tends to.
  return Number.isNaN(db) ? dbAt(rad + 1e-9) : db;
}

/** The angle of j·rad − root. It is continuous, unless the root lies on the axis. */
const angleFrom = ({ re, im }: Complex, rad: number): number =>
  re > 0 ? Math.PI - Math.atan2(rad - im, re) : Math.atan2(rad - im, Math.abs(re));

export function cascadeDegrees({ zeros, poles, sign }: AnalogCascade, rad: number): number {
  const angle = (roots: readonly Complex[]): number =>
    sum(roots.map((root) => angleFrom(root, rad)));
  return toDegrees(angle(zeros) - angle(poles) + (sign < 0 ? Math.PI : 0));
}

/** The group delay, in the unit of time that goes with s. */
export function cascadeDelay({ zeros, poles }: AnalogCascade, rad: number): number {
  const slope = (roots: readonly Complex[]): number =>
    sum(roots.map(({ re, im }) => re && -re / (re ** 2 + (rad - im) ** 2)));
  return slope(poles) - slope(zeros);
}
