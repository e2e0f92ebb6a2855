// One family holds three rules. `weight` is the share of the new sample in each strip of area:
// 0 is forward Euler, ½ the trapezoidal rule, and 1 backward Euler.
import type { Complex } from '../math/complex';
import { pointInS, pointInZ, type Substitution } from './substitution';

const ruleOf = (weight: number): Substitution => ({ K: 1, now: weight, before: 1 - weight });

/** Where the point s·T lands. */
export const ruleToZ = (sT: Complex, weight: number): Complex => pointInZ(sT, ruleOf(weight));

export const ruleToS = (z: Complex, weight: number): Complex => pointInS(z, ruleOf(weight));
