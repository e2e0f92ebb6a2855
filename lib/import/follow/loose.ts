// Comparisons, shifts and the other operators that bind less tightly than + and −.
import { InputError } from '../../input-error';
import { notLinear, operate, signalOf } from './arithmetic';
import type { Machine } from './machine';
import { constant, itemsOf, numberOf, TIME, type Value } from './values';
import { MAX_ORDER } from '../systems/transfer';

const ON_NUMBERS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '%': (a, b) => a % b,
  '//': (a, b) => Math.floor(a / b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
};
const SPELLINGS: Readonly<Record<string, string | undefined>> = {
  '===': '==',
  is: '==',
  '!==': '!=',
  '~=': '!=',
  'is not': '!=',
  and: '&&',
  or: '||',
};

const truthOf = (value: Value): boolean => numberOf(value) !== 0;

function ofPair(machine: Machine, operator: string, a: Value, b: Value): Value {
  if (a.kind === 'unknown' || b.kind === 'unknown') return a.kind === 'unknown' ? a : b;
  if (operator === '<<' || operator === '>>') {
    const value = operate(machine, operator === '<<' ? '*' : '/', a, constant(2 ** numberOf(b)));
    return value.kind === 'constant' ? constant(Math.floor(value.re)) : value;
  }
  if (operator === '@')
    return itemsOf(operate(machine, '*', a, b)).reduce(
      (total, item) => operate(machine, '+', total, item),
      constant(0),
    );
  if (!Object.hasOwn(ON_NUMBERS, operator)) throw new InputError(`“${operator}” is not followed.`);
  const holds = (left: number, right: number): Value =>
    constant(Number(ON_NUMBERS[operator](left, right)));
  if (a.kind === 'constant' && b.kind === 'constant') return holds(a.re, b.re);
  if (a.kind === 'text' && b.kind === 'text') return holds(Number(a.value === b.value), 1);
  const isComparison = /[<>=]/.test(operator);
  if (isComparison && [a, b].some((each) => each.kind === 'text' && each.value === 'none'))
    return holds(0, 1);
  // A test such as n > 2 only guards the first samples.
  const { samples, offset } = signalOf(operate(machine, '-', a, b));
  if (
    isComparison &&
    samples.length === 1 &&
    samples[0].name === TIME &&
    Math.abs(offset) <= MAX_ORDER
  )
    return holds(samples[0].weight, 0);
  if (operator === '%' || operator === '&')
    throw new InputError('an index that wraps round, as in a ring buffer, is not followed.');
  throw notLinear(
    machine,
    isComparison ? 'a test on a signal, as in clipping,' : `“${operator}”`,
    signalOf(a),
  );
}

/** A side is worked out only if it is needed. */
export function looseValue(
  machine: Machine,
  spelled: string,
  sides: readonly (() => Value)[],
): Value {
  const operator = SPELLINGS[spelled] ?? spelled;
  if (operator === '?') return sides[truthOf(sides[0]()) ? 1 : 2]();
  if (operator === '!') return constant(Number(!truthOf(sides[0]())));
  if (operator === '&&') return constant(Number(sides.every((side) => truthOf(side()))));
  if (operator === '||') return constant(Number(sides.some((side) => truthOf(side()))));
  return sides.map((side) => side()).reduce((a, b) => ofPair(machine, operator, a, b));
}
