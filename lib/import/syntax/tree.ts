import type { Term } from './terms';

export interface Parameter {
  readonly name: string;
  /** In C, the word before the name. */
  readonly type?: string;
  readonly fallback?: Term;
  /** As `float &state` is in C++. */
  readonly isReference: boolean;
}

export interface Routine {
  readonly kind: 'routine';
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** The names whose values a MATLAB function hands back. */
  readonly results: readonly string[];
  readonly body: readonly Statement[];
  readonly text: string;
  readonly line: number;
}

export interface Assignment {
  readonly kind: 'assign';
  /** There are several in `a = b = 0`, and none if the value stands alone. */
  readonly targets: readonly Term[];
  /** The + of `+=`. */
  readonly operator?: string;
  readonly value: Term;
  readonly line: number;
}

export interface Declaration {
  readonly kind: 'declare';
  readonly name: string;
  readonly type: string;
  /** It keeps its value from one call to the next. */
  readonly isStatic: boolean;
  readonly value?: Term;
  readonly line: number;
}

export interface LoopHead {
  /** What takes each item, or counts. A loop without end has none. */
  readonly variable?: Term;
  readonly items?: Term;
  /** The three parts of C's `for`. A `while` has only the test. */
  readonly start?: readonly Statement[];
  readonly test?: Term;
  readonly next?: readonly Statement[];
}

export interface Loop extends LoopHead {
  readonly kind: 'loop';
  readonly body: readonly Statement[];
  readonly text: string;
  readonly line: number;
}

export interface Branch {
  readonly kind: 'if';
  readonly condition: Term;
  readonly text: string;
  readonly yes: readonly Statement[];
  readonly no: readonly Statement[];
  readonly line: number;
}

export type Statement =
  | Routine
  | Assignment
  | Declaration
  | Loop
  | Branch
  | ({ readonly line: number } & (
      | { readonly kind: 'block'; readonly body: readonly Statement[]; readonly isScope: boolean }
      | { readonly kind: 'class'; readonly name: string; readonly body: readonly Statement[] }
      | { readonly kind: 'return'; readonly value?: Term }
      | { readonly kind: 'global'; readonly names: readonly string[] }
      /** `break` or `continue`. */
      | { readonly kind: 'jump' }
    ));
