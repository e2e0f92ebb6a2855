// What a name can stand for while code is followed. Nothing is run: a signal is a sum of named samples.
import { InputError } from '../../input-error';
import type { Complex } from '../../math/complex';
import { times } from '../../math/scalar';
import type { System } from '../systems/system';

export interface Constant extends Complex {
  readonly kind: 'constant';
}

export interface Sample {
  readonly name: string;
  /** −1 for the sample before the present one. */
  readonly shift: number;
  readonly weight: number;
}

export interface Signal {
  readonly kind: 'signal';
  readonly samples: readonly Sample[];
  readonly offset: number;
}

/** A list, a struct, an object or a scope. One with nothing in it stands for a name with no value. */
export interface Store {
  readonly kind: 'store';
  readonly name: string;
  readonly cells: Map<string, Value>;
  /** Only a list has one. */
  length?: number;
  /** Python joins and repeats its own lists, where an array does arithmetic. */
  readonly isPythonList?: boolean;
  /** A deque drops an item when it gains one. */
  readonly isBounded?: boolean;
  /** For a scope: the one around it. */
  outer?: Store;
  /** Something was done to it that could not be followed. */
  fault?: Unknown;
}

/** It matters only if it reaches the output. */
export interface Unknown {
  readonly kind: 'unknown';
  readonly line: number;
  readonly cause: string;
}

export interface Arguments {
  readonly given: readonly Value[];
  readonly named: ReadonlyMap<string, Value>;
}

export interface Callable {
  readonly kind: 'function';
  /** `assign` hands a value back through an argument that was passed by reference. */
  readonly call: (args: Arguments, assign?: (index: number, value: Value) => void) => Value;
}

export interface Made {
  readonly kind: 'system';
  readonly system: System;
  /** A `part` is the b or the a that a design call gave, and `output` is a signal that went through it. */
  readonly role: 'whole' | 'part' | 'output';
}

export type Value =
  | Constant
  | Signal
  | Store
  | Unknown
  | Callable
  | Made
  | { readonly kind: 'text'; readonly value: string };

/** The name of the signal that counts the samples of a loop. */
export const TIME = '#time';
/** A longer list is a recording, whose values do not matter. */
export const MAX_LIST = 512;

export const constant = (re: number, im = 0): Constant => ({ kind: 'constant', re, im });

export const signal = (name: string, shift = 0): Signal => ({
  kind: 'signal',
  samples: [{ name, shift, weight: 1 }],
  offset: 0,
});

export const blank = (name: string, outer?: Store): Store => ({
  kind: 'store',
  name,
  cells: new Map(),
  outer,
});

export const listOf = (items: readonly Value[], more: Partial<Store> = {}): Store =>
  items.length > MAX_LIST
    ? blank('a long list')
    : {
        ...blank('a list'),
        cells: new Map(items.map((item, index) => [String(index), item])),
        length: items.length,
        ...more,
      };

export const made = (system: System, role: Made['role'] = 'whole'): Made => ({
  kind: 'system',
  system,
  role,
});

export const isList = (value: Value): value is Store & { length: number } =>
  value.kind === 'store' && value.length !== undefined;

export const isBlank = (value: Value): value is Store & { length: undefined } =>
  value.kind === 'store' && value.length === undefined;

/** Carries a fault up from where it is met, with the line on which it arose. */
export class Spoiled extends InputError {
  constructor(readonly unknown: Unknown) {
    super(unknown.cause);
  }
}

export function cellOf(store: Store, key: string): Value {
  if (store.fault) return store.fault;
  const name = /^\d/.test(key) ? `${store.name}[${key}]` : `${store.name}.${key}`;
  if (!store.cells.has(key)) store.cells.set(key, blank(name));
  return store.cells.get(key) as Value;
}

/** The items of a list. Anything else is a list of one. */
export const itemsOf = (value: Value): Value[] =>
  isList(value) ? times(value.length, (index) => cellOf(value, String(index))) : [value];

export const leavesOf = (value: Value, depth = 3): Value[] =>
  isList(value) && depth > 0
    ? itemsOf(value)
        .flatMap((item) => leavesOf(item, depth - 1))
        .slice(0, MAX_LIST)
    : [value];

export function noValue(name: string): InputError {
  const [call] = /^[\w.]+\(\)/.exec(name) ?? [];
  return new InputError(
    call
      ? `“${call}” is not a function that can be followed. Put its result in its place.`
      : `“${name.slice(0, 40)}” has no value. Paste the line that gives it one too.`,
  );
}

export function complexOf(value: Value): Complex {
  const [only, ...others] = leavesOf(value);
  if (!only || others.length > 0) throw new InputError('a list stands where one number should.');
  if (only.kind === 'constant') return only;
  if (only.kind === 'unknown') throw new Spoiled(only);
  if (only.kind === 'store') throw noValue(only.name);
  const free = only.kind === 'signal' && only.samples.find(({ name }) => name[0] !== '#');
  throw free ? noValue(free.name) : new InputError('this needs a number that the text gives.');
}

export function numberOf(value: Value): number {
  const { re, im } = complexOf(value);
  if (im !== 0) throw new InputError('only real numbers can stand here.');
  if (!Number.isFinite(re)) throw new InputError('this comes to no finite number.');
  return re;
}

export const numbersOf = (value: Value): number[] => leavesOf(value).map(numberOf);
