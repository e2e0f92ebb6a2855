// Where a name, a member or an index points, and what reading or writing there does.
import { InputError } from '../../input-error';
import { times } from '../../math/scalar';
import { NEXT_SAMPLE } from '../syntax/language';
import { MAX_ORDER, TOO_MUCH_STATE } from '../systems/transfer';
import { signalOf } from './arithmetic';
import type { Machine, Pass } from './machine';
import {
  blank,
  cellOf,
  isList,
  itemsOf,
  listOf,
  numberOf,
  signal,
  TIME,
  type Signal,
  type Store,
  type Value,
} from './values';

export type Place = { readonly name: string } & (
  | { readonly kind: 'cell'; readonly store: Store; readonly key: string }
  | { readonly kind: 'slice'; readonly store: Store; readonly keys: readonly number[] }
  /** One sample of an array that is indexed by time. */
  | { readonly kind: 'sample'; readonly shift: number }
  | { readonly kind: 'value'; readonly value: Value }
);

const TIME_NAME = new RegExp(`^(?:[nkitmj]|${NEXT_SAMPLE}|${TIME})$`, 'i');

/** What a sequence held at the present sample, before the code wrote there. */
export const earlierName = (name: string): string => `${name} (as given)`;

export function scopeOf(name: string, scope: Store): Store | undefined {
  let holder: Store | undefined = scope;
  while (holder && !holder.cells.has(name)) holder = holder.outer;
  return holder;
}

function readSample(
  { sequences, previous, isEquations }: Pass,
  name: string,
  shift: number,
): Value {
  const written = previous?.sequences.get(name);
  if (isEquations || !written || shift < written.shift) return signal(name, shift);
  const now = sequences.get(name);
  return now?.shift === shift ? now.value : signal(earlierName(name), shift);
}

export function read({ pass }: Machine, place: Place): Value {
  if (place.kind === 'value') return place.value;
  if (place.kind === 'sample')
    return pass ? readSample(pass, place.name, place.shift) : signal(place.name, place.shift);
  const { store } = place;
  if (place.kind === 'cell') return cellOf(store, place.key);
  return listOf(
    place.keys.map((key) => cellOf(store, String(key))),
    { isPythonList: store.isPythonList },
  );
}

/** A sum gets a name of its own, so that the sections of a cascade are never multiplied out. */
export function named(machine: Machine, value: Value): Value {
  const { pass } = machine;
  if (!pass || value.kind !== 'signal' || value.samples.length < 2) return value;
  const name = `#sum ${machine.sumCount++}`;
  pass.equations.set(name, value);
  return signal(name);
}

export const shifted = (value: Signal, by: number): Signal => ({
  ...value,
  samples: value.samples.map((sample) => ({ ...sample, shift: sample.shift + by })),
});

function writeSample(pass: Pass, name: string, shift: number, given: Value, line: number): void {
  const before = pass.sequences.get(name);
  let value = given;
  if (before && pass.isEquations) {
    // A book gives the equation in letters and then in numbers.
    if (value.kind === 'unknown') return;
    if (before.value.kind !== 'unknown')
      pass.warnings.push(`Line ${before.line} also has an equation for ${name}. It was not used.`);
  } else if (before && before.shift !== shift)
    value = { kind: 'unknown', line, cause: `two samples of “${name}” are written in one step.` };
  pass.sequences.set(name, { shift, value, line });
  pass.written.push({ name, value: signal(name), line, role: 'sequence' });
}

export function write(machine: Machine, place: Place, given: Value, line: number): void {
  const { pass } = machine;
  const value = machine.doubt ?? named(machine, given);
  if (place.kind === 'cell') {
    const { store, key, name } = place;
    const isCopied = machine.listing.language === 'matlab' && isList(value);
    const stored = isCopied ? listOf(itemsOf(value)) : value;
    machine.write(store, key, stored);
    if (isList(store) && Number(key) === store.length) store.length++;
    pass?.written.push({ name, value, line, role: 'variable' });
  } else if (place.kind === 'slice') {
    const items = itemsOf(value);
    place.keys.forEach((key, index) =>
      machine.write(place.store, String(key), items[index] ?? items[0] ?? value),
    );
  } else if (place.kind === 'sample' && pass)
    writeSample(pass, place.name, place.shift, value, line);
}

/** What is at a place, as something that has members. C fills a whole array from `{0}`. */
export function storeAt(machine: Machine, place: Place): Value {
  const value = read(machine, place);
  if (place.kind !== 'cell' || value.kind !== 'constant' || value.re !== 0) return value;
  place.store.cells.set(place.key, blank(place.name));
  return read(machine, place);
}

/** How far from the present sample an index points, if it counts time. */
export function shiftOf(index: Value): number | undefined {
  if (index.kind !== 'signal' && (index.kind !== 'store' || isList(index))) return undefined;
  const { samples, offset } = signalOf(index);
  const [{ name, weight }, ...others] = samples.length > 0 ? samples : [{ name: '', weight: 0 }];
  if (!TIME_NAME.test(name) || others.length > 0) return undefined;
  if (weight !== 1 || !Number.isInteger(offset))
    throw new InputError('an index must move on by one for each sample.');
  if (Math.abs(offset) > MAX_ORDER) throw new InputError(TOO_MUCH_STATE);
  return offset;
}

/** `first` is 1 where indices count from 1. A channel whose number is not given is a key of its own. */
export function keyOf(store: Store, index: Value, first: number): string {
  if (index.kind === 'text') return index.value;
  if (index.kind === 'store' && !isList(index)) return index.name;
  if (index.kind === 'signal' && index.samples.some(({ name }) => name[0] === '#'))
    throw new InputError(
      'this index changes from one sample to the next, as in a ring buffer, which is not followed.',
    );
  const key = numberOf(index) - first;
  if (!Number.isInteger(key)) throw new InputError('an index must be a whole number.');
  return String(key < 0 && store.length !== undefined ? key + store.length : key);
}

/** From `first` up to, but not including, `end`. */
export function countFrom(
  first: number,
  end: number,
  step: number,
  most: number,
): number[] | undefined {
  const count = Math.max(0, Math.ceil((end - first) / step));
  return count <= most ? times(count, (index) => first + index * step) : undefined;
}
