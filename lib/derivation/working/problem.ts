// What passes between the pieces of a working. An analog filter's piece knows nothing of the
// methods, and a method's piece nothing of where the analog filter came from.
import type { Specification } from '../../design/specification/specification';
import type { Expression } from '../../expression/expression';
import type { Values } from '../../expression/formula';
import type { Filter } from '../../filter/filter';
import type { Line, WorkedStep } from './board';
import type { Roots } from './shapes';

export interface Options {
  /** Keep T and the names in H(s) as letters, where the method allows it. */
  readonly keepsNames: boolean;
  /** The digits that will be printed. They decide whether terms that cancel are of any use. */
  readonly digits: number;
  /** The reader's mask, sound or not. The working starts from it if it leads to the stage. */
  readonly specification?: Specification;
}

export interface Written {
  readonly tree: Expression;
  readonly values: Values;
  /** Its coefficients are not the reader's own, so the bottom may as well start with 1. */
  readonly isScaled?: true;
}

/** The K of a prewarped bilinear transform. */
export interface Prewarping {
  readonly K: number;
  /** How it is found, unless an earlier step has shown that. */
  readonly lines: readonly Line[];
}

export interface AnalogWorking {
  readonly steps: readonly WorkedStep[];
  /** Of H(s), in the unit of s that the method takes. */
  readonly roots: Roots;
  /** Absent for a filter that is designed root by root. Its steps have then listed the roots. */
  readonly written?: Written;
  readonly prewarping: Prewarping;
  /** The letters for the sample period and for K, which the reader's H(s) may have taken. */
  readonly T: Expression;
  readonly K: Expression;
}

export interface Problem extends Omit<AnalogWorking, 'steps'>, Options {
  /** The result, as the notebook runs it. */
  readonly filter: Filter;
}
