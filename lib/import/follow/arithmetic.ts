// The four operations and powers, on constants, signals, lists and systems.
import {
  binary,
  evaluate,
  evaluateReal,
  type Expression,
  type Operator,
} from '../../expression/expression';
import { InputError, quote } from '../../input-error';
import { times } from '../../math/scalar';
import { combine, transferOf, type System } from '../systems/system';
import {
  inParallel,
  inSeries,
  monomial,
  over,
  raised,
  scaled,
  type Transfer,
} from '../systems/transfer';
import type { Machine } from './machine';
import {
  blank,
  constant,
  isList,
  itemsOf,
  listOf,
  made,
  MAX_LIST,
  noValue,
  numberOf,
  signal,
  Spoiled,
  type Constant,
  type Made,
  type Sample,
  type Signal,
  type Value,
} from './values';

const SIGNAL_NAME =
  /(?:^|[._])(?:[xyuv]n?|in|out|input|output|sample|raw|value|data)(?:\b|[_\dA-Z])|^[#]/;

function ofConstants(operator: Operator, a: Constant, b: Constant): Constant {
  const [left, right] = ['a', 'b'].map((name): Expression => ({ kind: 'symbol', name }));
  const tree = binary(operator, left, right);
  if (a.im === 0 && b.im === 0) return constant(evaluateReal(tree, { a, b }));
  if (operator !== '^' || b.im === 0) return { ...constant(0), ...evaluate(tree, { a, b }) };
  const inner = binary('*', { kind: 'call', name: 'ln', inner: left }, right);
  return { ...constant(0), ...evaluate({ kind: 'call', name: 'exp', inner }, { a, b }) };
}

export function signalOf(value: Value): Signal {
  if (value.kind === 'signal') return value;
  if (value.kind === 'unknown') throw new Spoiled(value);
  if (value.kind === 'store' && value.fault) throw new Spoiled(value.fault);
  if (value.kind === 'store' && !isList(value)) return signal(value.name);
  return { kind: 'signal', samples: [], offset: numberOf(value) };
}

export const amplified = ({ samples, offset }: Signal, by: (weight: number) => number): Signal => ({
  kind: 'signal',
  samples: samples.map((sample) => ({ ...sample, weight: by(sample.weight) })),
  offset: by(offset),
});

export function added(a: Signal, b: Signal): Signal {
  const samples = new Map<string, Sample>();
  for (const sample of [...a.samples, ...b.samples]) {
    const key = `${sample.shift} ${sample.name}`;
    samples.set(key, { ...sample, weight: sample.weight + (samples.get(key)?.weight ?? 0) });
  }
  return { kind: 'signal', samples: [...samples.values()], offset: a.offset + b.offset };
}

/** A name with no value, if that is all that keeps `value` from being a constant. */
function missingIn({ pass }: Machine, value: Signal): string | undefined {
  const names = new Set(value.samples.map(({ name }) => name));
  for (const name of names) {
    const equation = name.startsWith('#sum') && pass?.equations.get(name);
    if (!equation || equation.kind !== 'signal') continue;
    names.delete(name);
    for (const sample of equation.samples) names.add(sample.name);
  }
  const isSignal = [...names].some(
    (name) => SIGNAL_NAME.test(name) || pass?.previous?.sequences.has(name),
  );
  return isSignal ? undefined : [...names][0];
}

/** Names the likelier cause of a product, a power or a function of what is no constant. */
export function notLinear(machine: Machine, what: string, ...operands: Signal[]): InputError {
  const missing = operands.map((each) => missingIn(machine, each)).find(Boolean);
  return missing
    ? noValue(missing)
    : new InputError(`${what} is not linear, so the code has no H(z).`);
}

function ofSignals(machine: Machine, operator: Operator, a: Signal, b: Signal): Signal {
  machine.spend((a.samples.length + b.samples.length) / 4);
  if (operator === '+') return added(a, b);
  if (operator === '-')
    return added(
      a,
      amplified(b, (weight) => -weight),
    );
  if (operator === '*' && a.samples.length === 0) [a, b] = [b, a];
  if (operator === '^' || b.samples.length > 0) {
    const what = {
      '*': 'a product of two signals',
      '/': 'dividing by a signal',
      '^': 'a power of a signal',
    };
    throw notLinear(machine, what[operator], ...(operator === '/' ? [b] : [a, b]));
  }
  if (operator === '/' && b.offset === 0) throw new InputError('this divides by zero.');
  machine.usedNumbers.add(Math.abs(b.offset));
  return amplified(a, (weight) => (operator === '*' ? weight * b.offset : weight / b.offset));
}

const TRANSFER_OPERATIONS: Readonly<Record<string, (a: Transfer, b: Transfer) => Transfer>> = {
  '+': inParallel,
  '-': (a, b) => inParallel(a, scaled(b, -1)),
  '*': inSeries,
  '/': over,
};

/** A number, as a system that can be joined with `other`. */
export function systemBeside(other: System, value: Value): System {
  if (value.kind !== 'system') {
    const domain = other.domain === 's' ? 's' : 'z';
    return { format: other.format, domain, transfer: monomial(numberOf(value)) };
  }
  if (value.role === 'whole') return value.system;
  throw new InputError(
    `arithmetic on the ${value.role === 'part' ? 'coefficients' : 'output'} of a design call is not followed.`,
  );
}

function ofSystems(
  machine: Machine,
  operator: Operator,
  a: Value,
  b: Value,
  { system }: Made,
): Made {
  machine.spend(10);
  for (const each of [a, b])
    if (each.kind === 'constant') machine.usedNumbers.add(Math.abs(each.re));
  if (operator === '^' && b.kind === 'system')
    throw new InputError('s or z in an exponent is not a ratio of polynomials.');
  const left = systemBeside(system, a);
  if (operator !== '^')
    return made(combine(left, systemBeside(system, b), TRANSFER_OPERATIONS[operator]));
  return made(combine(left, left, () => raised(transferOf(left), numberOf(b))));
}

function ofLists(machine: Machine, operator: Operator, a: Value, b: Value): Value {
  const [left, right] = [itemsOf(a), itemsOf(b)];
  machine.spend(left.length + right.length);
  const [isLeftOwn, isRightOwn] = [a, b].map((each) => isList(each) && each.isPythonList);
  if (operator === '+' && isLeftOwn && isRightOwn)
    return listOf([...left, ...right], { isPythonList: true });
  if (operator === '*' && (isLeftOwn || isRightOwn)) {
    const [items, count] = isLeftOwn ? [left, b] : [right, a];
    if (count.kind !== 'constant' || count.re * Math.max(1, items.length) > MAX_LIST)
      return blank('a long list');
    if (Number.isInteger(count.re))
      return listOf(times(count.re, () => items).flat(), { isPythonList: true });
  }
  const length = left.length === 1 ? right.length : left.length;
  if (right.length !== length && right.length !== 1)
    throw new InputError('these lists differ in length.');
  const items = times(length, (index) =>
    operate(machine, operator, left[index] ?? left[0], right[index] ?? right[0]),
  );
  const { language } = machine.listing;
  if (language !== 'python' && length === 1) return items[0];
  // In MATLAB, a row times a column is one number, and a transpose is not kept.
  if (
    language !== 'python' &&
    operator === '*' &&
    left.length > 1 &&
    right.length > 1 &&
    !/\.\*/.test(machine.listing.code)
  )
    return items.reduce((total, item) => operate(machine, '+', total, item));
  return listOf(items);
}

export function operate(machine: Machine, operator: Operator, a: Value, b: Value): Value {
  machine.spend();
  if (a.kind === 'unknown' || b.kind === 'unknown') return a.kind === 'unknown' ? a : b;
  if (a.kind === 'constant' && b.kind === 'constant') return ofConstants(operator, a, b);
  if (isList(a) || isList(b)) return machine.nested(() => ofLists(machine, operator, a, b));
  const system = [a, b].find((each) => each.kind === 'system');
  if (system) return ofSystems(machine, operator, a, b, system);
  const text = [a, b].find((each) => each.kind === 'text');
  if (text) throw new InputError(`${quote(text.value)} is not a number.`);
  return ofSignals(machine, operator, signalOf(a), signalOf(b));
}
