// The functions that code may call without defining them.
import { builtIn } from '../../expression/constants';
import { evaluate, FUNCTIONS, type FunctionName } from '../../expression/expression';
import { InputError } from '../../input-error';
import { abs } from '../../math/complex';
import { convolve } from '../../math/polynomial';
import { times } from '../../math/scalar';
import { notLinear, operate, signalOf } from './arithmetic';
import { callDesign } from './design-calls';
import type { Machine } from './machine';
import { countFrom, read, write, type Place } from './places';
import {
  blank,
  complexOf,
  constant,
  isBlank,
  isList,
  itemsOf,
  leavesOf,
  listOf,
  MAX_LIST,
  numberOf,
  numbersOf,
  Spoiled,
  type Arguments,
  type Value,
} from './values';

type Builtin = (args: Arguments, machine: Machine) => Value;

const numbers = (values: readonly number[]): Value =>
  listOf(values.map((value) => constant(value)));

export function mathematics(machine: Machine, name: FunctionName, value: Value): Value {
  if (isList(value))
    return listOf(
      leavesOf(value).map((item) =>
        mathematics(machine, name, constant(complexOf(item).re, complexOf(item).im)),
      ),
    );
  if (value.kind === 'system')
    throw new InputError(`${name} of s or z is not a ratio of polynomials.`);
  if (value.kind !== 'constant') throw notLinear(machine, `“${name}” of a signal`, signalOf(value));
  if (name === 'abs') return constant(abs(value));
  if (value.im === 0) return constant(FUNCTIONS[name](value.re));
  const { re, im } = evaluate(
    { kind: 'call', name, inner: { kind: 'symbol', name: 'x' } },
    { x: value },
  );
  return constant(re, im);
}

/** Rounding a signal is noise, and no part of its H(z). */
const rounding =
  (round: (value: number) => number): Builtin =>
  ({ given: [value] }) =>
    value.kind === 'constant' ? constant(round(value.re)) : value;

const onNumbers =
  (name: string, compute: (...values: number[]) => number): Builtin =>
  ({ given }, machine) => {
    const varying = given.find((value) => value.kind === 'signal' || isBlank(value));
    if (varying)
      throw notLinear(machine, `“${name}” of a signal, as in clipping,`, signalOf(varying));
    return constant(compute(...given.flatMap(numbersOf)));
  };

const filled =
  (value: number): Builtin =>
  ({ given }, machine) => {
    const shape = given.flatMap((size) => leavesOf(size)).filter(({ kind }) => kind !== 'text');
    if (!shape.every(({ kind }) => kind === 'constant')) return blank('an array');
    const sizes = shape
      .map(numberOf)
      .filter((size) => size !== 1 || machine.listing.language === 'python');
    const count = sizes.reduce((all, size) => all * Math.max(1, size), 1);
    if (count > MAX_LIST || sizes.length > 3) return blank('an array');
    machine.spend(count);
    const build = ([size, ...rest]: number[]): Value =>
      size === undefined ? constant(value) : listOf(times(size, () => build(rest)));
    return build(sizes.length > 0 ? sizes : [1]);
  };

const asArray: Builtin = ({ given: [value] }) =>
  isList(value)
    ? listOf(itemsOf(value).map((item) => (isList(item) ? listOf(itemsOf(item)) : item)))
    : value;

const lengthOf: Builtin = ({ given: [value, dimension] }) => {
  const along = dimension && numberOf(dimension) === 2 ? itemsOf(value)[0] : value;
  return along && isList(along) ? constant(along.length) : blank('the length of a list');
};

const total = (machine: Machine, value: Value): Value => {
  if (isBlank(value)) numberOf(value);
  return itemsOf(value).reduce((all, item) => operate(machine, '+', all, item), constant(0));
};

const rolled: Builtin = ({ given: [list, by] }) => {
  const items = itemsOf(list);
  const cut = -numbersOf(by).reduce((a, b) => a + b, 0) % items.length;
  return listOf([...items.slice(cut), ...items.slice(0, cut)]);
};

const range: Builtin = ({ given }) => {
  if (given.some(({ kind }) => kind !== 'constant')) return blank('a range');
  const [first, end, step = 1] = (given.length === 1 ? [constant(0), ...given] : given).map(
    numberOf,
  );
  const values = countFrom(first, end, step, MAX_LIST);
  return values ? numbers(values) : blank('a range');
};

const zipped = (lists: readonly Value[]): Value =>
  lists.every(isList)
    ? listOf(
        times(Math.min(...lists.map(({ length }) => length)), (index) =>
          listOf(lists.map((list) => itemsOf(list)[index])),
        ),
      )
    : blank('a list');

/** Each row has the names of one function in the four languages. */
const BUILTINS: readonly (readonly [RegExp, Builtin])[] = [
  [
    /^(?:float(?:32|64|_t)?|double|single|Number|fround|real|squeeze|copy|deepcopy)$/,
    (args, machine) => asArray(args, machine),
  ],
  [/^(?:int\d*|long|fix|truncf?)$/, rounding(Math.trunc)],
  [/^(?:l?roundf?|l?rintf?)$/, rounding(Math.round)],
  [/^floorf?$/, rounding(Math.floor)],
  [/^ceilf?$/, rounding(Math.ceil)],
  [/^(?:array|asarray|list|tuple|from|poly1d)$/, asArray],
  [
    /^(?:Float(?:32|64))?Array$/,
    (args, machine) => (isList(args.given[0]) ? asArray : filled(0))(args, machine),
  ],
  [
    /^deque$/,
    ({ given, named }) =>
      listOf(itemsOf(given[0]), { isBounded: named.has('maxlen') || given.length > 1 }),
  ],
  [/^zeros$/, filled(0)],
  [/^ones$/, filled(1)],
  [/^(?:zeros|empty)_like$/, () => blank('an array')],
  [/^(?:len|length|numel|size)$/, lengthOf],
  [
    /^isempty$/,
    ({ given: [value] }) => constant(Number(value.kind === 'store' && value.cells.size === 0)),
  ],
  [/^(?:range|arange)$/, range],
  [
    /^reversed$|^flip(?:lr|ud)?$/,
    ({ given: [list] }) => (isList(list) ? listOf(itemsOf(list).reverse()) : blank('a list')),
  ],
  [/^zip$/, ({ given }) => zipped(given)],
  [
    /^enumerate$/,
    ({ given: [list] }) => zipped([numbers(times(itemsOf(list).length, (index) => index)), list]),
  ],
  [/^(?:roll|circshift)$/, rolled],
  [/^(?:concatenate|hstack)$/, ({ given: [lists] }) => listOf(itemsOf(lists).flatMap(itemsOf))],
  [/^sum$/, ({ given: [list] }, machine) => total(machine, list)],
  [
    /^mean$/,
    ({ given: [list] }, machine) =>
      operate(machine, '/', total(machine, list), constant(itemsOf(list).length)),
  ],
  [
    /^dot$/,
    ({ given: [a, b] }, machine) =>
      total(machine, operate(machine, '*', listOf(itemsOf(a)), listOf(itemsOf(b)))),
  ],
  [/^(?:powf?|power)$/, ({ given: [a, b] }, machine) => operate(machine, '^', a, b)],
  [/^complex$/, ({ given: [re, im] }) => constant(numberOf(re), numberOf(im))],
  [
    /^conj$/,
    ({ given: [value] }) =>
      listOf(
        leavesOf(value)
          .map(complexOf)
          .map(({ re, im }) => constant(re, -im)),
      ),
  ],
  [
    /^(?:conv|convolve|polymul)$/,
    ({ given: [a, b] }, machine) => {
      machine.spend(leavesOf(a).length * leavesOf(b).length);
      return numbers(convolve(numbersOf(a), numbersOf(b)));
    },
  ],
  [/^f?minf?$/, onNumbers('min', Math.min)],
  [/^f?maxf?$/, onNumbers('max', Math.max)],
  [
    /^(?:constrain|clamp|clip)$/,
    onNumbers('limiting', (value, low, high) => Math.min(high, Math.max(low, value))),
  ],
];

const NEEDS_TWO = /^(?:roll|circshift|dot|pow|complex|conv|polymul)/;

export function callLibrary(
  machine: Machine,
  name: string,
  args: Arguments,
  line: number,
): Value | undefined {
  const design = callDesign(machine, name, args, line);
  if (design) return design;
  if (args.given.length < (NEEDS_TWO.test(name) ? 2 : 1)) return undefined;
  const meaning = builtIn(name) ?? builtIn(name.replace(/^f(?=abs)/, '').replace(/f$/, ''));
  if (meaning && 'call' in meaning) return mathematics(machine, meaning.call, args.given[0]);
  const builtin = BUILTINS.find(([pattern]) => pattern.test(name))?.[1];
  const spoiled = args.given.find((value) => value.kind === 'unknown');
  if (builtin && spoiled && !/^(?:len|numel|size|zeros|range|isempty)/.test(name))
    throw new Spoiled(spoiled);
  if (builtin) machine.spend(itemsOf(args.given[0]).length);
  return builtin?.(args, machine);
}

const METHODS = /^(?:append(?:left)?|push(?:_back)?|unshift|insert|pop(?:left)?|shift|fill|slice)$/;

/** What Python and JavaScript do to a list in place. */
export function callMethod(
  machine: Machine,
  owner: Place,
  name: string,
  args: () => Arguments,
  line: number,
): Value | undefined {
  const list = read(machine, owner);
  if (list.kind === 'system') {
    const { given, named } = args();
    return callDesign(machine, name, { given: [list, ...given], named }, line);
  }
  if (/^(?:copy|astype|tolist)$/.test(name))
    return asArray({ given: [list], named: new Map() }, machine);
  if (!METHODS.test(name)) return undefined;
  const { given } = args();
  const value = given.at(-1) ?? constant(0);
  const { pass } = machine;
  const isTrimmed =
    (isList(list) && list.isBounded) ||
    /\.(?:pop|shift)|\bdel /.test(
      pass?.text
        .split(owner.name)
        .slice(1)
        .map((rest) => rest.slice(0, 6))
        .join() ?? '',
    );
  if (pass && /^(?:append|push|push_back)$/.test(name) && !isTrimmed) {
    write(machine, { kind: 'sample', name: owner.name, shift: 0 }, value, line);
    return value;
  }
  if (!isList(list)) return undefined;
  const items = itemsOf(list);
  machine.spend(items.length);
  if (name === 'slice') return listOf(items.slice(...given.map(numberOf)));
  let result: Value | undefined = list;
  if (name === 'fill') items.fill(value);
  else if (/^pop|^shift/.test(name)) {
    const index = name === 'pop' ? numberOf(given[0] ?? constant(-1)) : 0;
    [result] = items.splice(index, 1);
  } else {
    const atStart =
      /left|unshift/.test(name) || (name === 'insert' && numberOf(given[0] ?? value) === 0);
    if (name === 'insert' && !atStart) return undefined;
    items.splice(atStart ? 0 : items.length, 0, value);
    if (list.isBounded) items.splice(atStart ? -1 : 0, 1);
  }
  items.forEach((item, index) => machine.write(list, String(index), item));
  list.length = items.length;
  return result;
}
