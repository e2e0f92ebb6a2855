// One family holds three rules. `weight` is the share of the new sample in each strip of area:
// 0 is forward Euler, ½ the trapezoidal rule, and 1 backward Euler.
import { add, complex, divide, ONE, scale, subtract, type Complex } from '../math/complex';

/** Where the point s·T lands. */
export const ruleToZ = (sT: Complex, weight: number): Complex =>
  divide(add(ONE, scale(sT, 1 - weight)), subtract(ONE, scale(sT, weight)));

export const ruleToS = (z: Complex, weight: number): Complex =>
  divide(subtract(z, ONE), add(scale(z, weight), complex(1 - weight)));
