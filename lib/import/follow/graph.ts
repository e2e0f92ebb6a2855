// Solves the equations of a step for H(z), by taking signals out of their graph one at a time.
import { InputError } from '../../input-error';
import { leastBy } from '../../math/scalar';
import {
  inParallel,
  inSeries,
  MAX_ORDER,
  monomial,
  over,
  scaled,
  TOO_MUCH_STATE,
  type Transfer,
} from '../systems/transfer';
import type { Machine } from './machine';
import { Spoiled, type Signal, type Unknown } from './values';

export type Equations = ReadonlyMap<string, Signal | Unknown>;

const OUTPUT = '#output';
/** Direct form I keeps two values for each order, and often the present ones as well. */
const MAX_STATES = 3 * MAX_ORDER;

const isState = (name: string): boolean => name.startsWith('#state');

/** The equations on which `output` depends, and the names in them that have none. */
export function upstreamOf(
  output: Signal,
  equations: Equations,
): { used: Map<string, Signal>; free: string[] } {
  const used = new Map([[OUTPUT, output]]);
  const free = new Set<string>();
  for (const { samples } of used.values()) {
    for (const { name, weight } of samples) {
      const equation = equations.get(name);
      if (weight === 0) continue;
      if (equation?.kind === 'unknown') throw new Spoiled(equation);
      if (equation) used.set(name, equation);
      else free.add(name);
    }
  }
  if ([...used.keys()].filter(isState).length > MAX_STATES) throw new InputError(TOO_MUCH_STATE);
  return { used, free: [...free] };
}

export function solve(
  machine: Machine,
  used: ReadonlyMap<string, Signal>,
  input: string,
): Transfer {
  /** For each signal: what it is made from, and what is made from it. */
  const sources = new Map([...used.keys()].map((name) => [name, new Map<string, Transfer>()]));
  const users = new Map([...used.keys()].map((name) => [name, new Set<string>()]));
  function connect(from: string, to: string, path: Transfer): void {
    machine.spend(1 + path.above.length + path.below.length);
    const paths = sources.get(to);
    paths?.set(from, inParallel(paths.get(from) ?? monomial(0), path));
    users.get(from)?.add(to);
  }
  for (const [to, { samples }] of used)
    for (const { name, shift, weight } of samples)
      if (weight !== 0) connect(name, to, monomial(weight, shift));

  // A loop is closed last, when it has shrunk to the denominator of its section.
  const cost = (name: string): number =>
    (users.get(name)?.has(name) ? 1e6 : 0) + (isState(name) ? 0 : (users.get(name)?.size ?? 0));
  const left = new Set([...used.keys()].filter((name) => name !== OUTPUT).reverse());
  while (left.size > 0) {
    machine.spend(left.size / 16);
    const name = leastBy([...left], cost);
    left.delete(name);
    const own = sources.get(name) ?? new Map<string, Transfer>();
    const denominator = inParallel(monomial(1), scaled(own.get(name) ?? monomial(0), -1));
    own.delete(name);
    for (const from of own.keys()) users.get(from)?.delete(name);
    for (const to of users.get(name) ?? []) {
      const onward = sources.get(to)?.get(name);
      sources.get(to)?.delete(name);
      if (onward)
        for (const [from, path] of own)
          connect(from, to, inSeries(over(path, denominator), onward));
    }
  }
  return sources.get(OUTPUT)?.get(input) ?? monomial(0);
}
