import { attempt, InputError } from '../../input-error';
import type { Listing } from '../syntax/listing';
import type { Term } from '../syntax/terms';
import type { Loop, Routine, Statement } from '../syntax/tree';
import type { System } from '../systems/system';
import {
  blank,
  Spoiled,
  type Callable,
  type Signal,
  type Store,
  type Unknown,
  type Value,
} from './values';

/** A filter that the text holds. */
export interface Finding {
  readonly system: System;
  readonly line: number;
  /** The names of the signals, where it was worked out from code or an equation. */
  readonly input?: string;
  readonly output?: string;
}

export interface Written {
  readonly name: string;
  readonly value: Value;
  readonly line: number;
  /** `sent` is an argument of a function such as `print`. */
  readonly role: 'returned' | 'sent' | 'sequence' | 'variable';
}

/** The code for a single sample: a function, the body of a loop, or loose lines. */
export interface Step {
  readonly text: string;
  readonly line: number;
  readonly isLoop?: boolean;
  /** Equations hold all at once, where assignments come one after another. */
  readonly isEquations?: boolean;
}

/** What one pass through a step does. */
export class Pass {
  /** Each named signal, as a sum of others. */
  readonly equations = new Map<string, Signal | Unknown>();
  readonly changed = new Map<Store, Set<string>>();
  /** Arrays that are indexed by time, with the sample that was written. */
  readonly sequences = new Map<string, { shift: number; value: Value; line: number }>();
  readonly written: Written[] = [];
  readonly called = new Set<Routine>();
  readonly warnings: string[] = [];
  /** A loop over samples lies inside, so this is not the code for one sample. */
  holdsLoop = false;

  readonly text: string;
  readonly isEquations: boolean;
  readonly isInLoop: boolean;

  constructor(
    { text, isEquations = false, isLoop = false }: Step,
    readonly previous?: Pass,
  ) {
    [this.text, this.isEquations, this.isInLoop] = [text, isEquations, isLoop];
  }
}

/** Ends all following, where an InputError spoils only one value. */
export class Overrun extends Error {}

/** Far more than 32 sections need, and still well within a second. */
const MAX_EFFORT = 400_000;
const MAX_NESTING = 200;

export class Machine {
  readonly globals = blank('');
  readonly routines = new Map<Routine, Store>();
  readonly statics = new Map<Statement, Store>();
  /** The place of each field in its struct, for an initialiser that gives no names. */
  readonly fieldPlaces = new Map<string, number>();
  readonly types = new Map<string, string>();
  readonly callNames = new Map<Term, string>();
  readonly sampleLoops = new Set<Loop>();
  /** The functions that were called outside any step. */
  readonly calledOutside = new Set<Routine>();
  /** The classes of which no object has been made. */
  readonly objectMakers = new Map<string, Callable['call']>();
  /** Values that stand alone, as a console prints them. */
  readonly loneValues: Value[] = [];
  findings: Finding[] = [];
  readonly faults: Unknown[] = [];
  /** Why code that could be followed is no filter. */
  readonly idleFaults: Unknown[] = [];
  readonly warnings = new Set<string>();
  /** The sizes of the numbers that went into a filter. */
  readonly usedNumbers = new Set<number>();
  /** The systems that the present statement has read. */
  readonly usedSystems = new Set<System>();
  /** Lists that a call such as `filter(b, a, x)` was given. The readers of lists get the first try. */
  computedLists?: Finding;
  /** Lists went into a call that makes them digital, so they are analog. */
  hasAnalogLists = false;
  sumCount = 0;
  pass?: Pass;
  /** What each write replaced, so that following a step can leave no trace. */
  journal?: [Store, string, Value | undefined][];
  /** Set inside a branch that may or may not be taken. */
  doubt?: Unknown;
  private depth = 0;
  private effort = 0;

  /** JavaScript is read as C, but divides otherwise. */
  readonly isC: boolean;
  private readonly assigned: ReadonlySet<string>;

  constructor(readonly listing: Listing) {
    const { code, language } = listing;
    this.isC = language === 'c' && /\b(?:float|double)\b/.test(code);
    const assignments = code.matchAll(
      /(?<![\w.(/^-])([sz])\b(?:[\w, ]{0,12}\]? ?|(?:[[(][\w ,+-]{1,12}[\])]){1,2} ?)[-+]?=(?!=)/g,
    );
    this.assigned = new Set(Array.from(assignments, ([, name]) => name));
  }

  /** Whether the text has an s or a z of its own, which is then not the variable of a transform. */
  isAssigned(name: string): boolean {
    return this.assigned.has(name) || this.isC;
  }

  isStatic(scope: Store): boolean {
    return scope.name === 'static';
  }

  spend(effort = 1): void {
    if ((this.effort += effort) > MAX_EFFORT) throw new Overrun();
  }

  /** For whatever the text can make endless, such as a function that calls itself. */
  nested<T>(work: () => T): T {
    if (this.depth >= MAX_NESTING) throw new Overrun();
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  write(store: Store, key: string, value: Value): void {
    this.journal?.push([store, key, store.cells.get(key)]);
    store.cells.set(key, this.doubt ?? value);
    const changed = this.pass?.changed;
    changed?.set(store, (changed.get(store) ?? new Set<string>()).add(key));
  }
}

/** Runs `work`, and gives its refusal as a value. */
export function orUnknown<T>(line: number, work: () => T): T | Unknown {
  const result = attempt(work);
  if (result instanceof Spoiled) return result.unknown;
  return result instanceof InputError ? { kind: 'unknown', line, cause: result.message } : result;
}
