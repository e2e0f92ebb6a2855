// Ways to write an H(s) that are not plain arithmetic: a console's printout, and calls such as tf().
import { InputError } from '../input-error';
import type { Range } from '../math/scalar';
import { binary, type Expression } from './expression';
import { FRACTION_BAR, trimSpan } from './statements';

export interface Context {
  readonly source: string;
  /** Reads plain arithmetic. */
  readonly read: (span: Range) => Expression;
  /** Where the list with this name stands, if there is one. */
  readonly listNamed: (name: string) => Range | undefined;
}

const S: Expression = { kind: 'symbol', name: 's' };
const number = (value: number): Expression => ({ kind: 'number', value });
const is = (node: Expression, value: number): boolean =>
  node.kind === 'number' && node.value === value;

const asFactor = (node: Expression): Expression =>
  node.kind === 'negate' || (node.kind === 'binary' && /[-+]/.test(node.operator))
    ? { kind: 'group', inner: node }
    : node;

function productOf(factors: readonly Expression[]): Expression {
  const [first = number(1), ...rest] = factors.filter((factor) => !is(factor, 1));
  if (rest.length === 0) return first;
  return rest.reduce((left, right) => binary('*', left, asFactor(right)), asFactor(first));
}

/** Cuts a span wherever `separator` matches outside any brackets. */
function cut(source: string, [start, end]: Range, separator: RegExp): Range[] {
  const spans: Range[] = [];
  let [from, depth] = [start, 0];
  for (let place = start; place < end; place++) {
    depth += Number('([{'.includes(source[place])) - Number(')]}'.includes(source[place]));
    separator.lastIndex = place;
    if (depth > 0 || !separator.test(source)) continue;
    spans.push([from, place]);
    from = place + 1;
  }
  return [...spans, [from, end] as const].map((span) => trimSpan(source, span));
}

/** As in MATLAB, `[1 -2]` is two numbers and `[1 - 2]` is one. */
const LIST_SEPARATOR = /,|(?<=[^\s,*/^+-])\s(?=\s*(?:[^\s,*/^+\]-]|[+-]\S))/y;

export const isList = (text: string): boolean => /^(?:np\.array\()?\[[^[\]]*\]\)?$/.test(text);

/** The items of `[1 2 1]` or of a list's name. Anything else is a list of one. */
function itemsOf(given: Range, { source, read, listNamed }: Context): Expression[] {
  const span = listNamed(source.slice(...given)) ?? given;
  if (!isList(source.slice(...span))) return [read(span)];
  const inside = trimSpan(source, [source.indexOf('[', span[0]) + 1, source.indexOf(']', span[0])]);
  return inside[0] === inside[1] ? [] : cut(source, inside, LIST_SEPARATOR).map(read);
}

interface Call {
  readonly name: string;
  readonly args: readonly Range[];
}

function callAt(source: string, [start, end]: Range): Call | undefined {
  const [head, name] = /^(?:\w+\.)*(\w+)\s*\(/.exec(source.slice(start, end)) ?? [];
  if (!head || cut(source, [start, end], /\)/y)[0][1] < end - 1 || source[end - 1] !== ')') return;
  return { name, args: cut(source, [start + head.length, end - 1], /,/y) };
}

/** Adds a term, and takes its minus sign for the operator. */
const plus = (sum: Expression, term: Expression, factor: Expression, sign = 1): Expression =>
  term.kind === 'negate'
    ? plus(sum, term.inner, factor, -sign)
    : binary(sign > 0 ? '+' : '-', sum, productOf([asFactor(term), factor]));

function polynomialAt(span: Range, context: Context): Expression {
  const call = callAt(context.source, span);
  if (call && /^(conv|convolve|polymul)$/.test(call.name))
    return productOf(call.args.map((arg) => polynomialAt(arg, context)));
  const items = itemsOf(span, context);
  const powerOfS = (degree: number): Expression =>
    [number(1), S][degree] ?? binary('^', S, number(degree));
  const [first, ...rest] = items
    .map((item, index) => [item, powerOfS(items.length - 1 - index)] as const)
    .filter(([item]) => !is(item, 0));
  if (!first) return number(0);
  return rest.reduce((sum, [item, power]) => plus(sum, item, power), productOf(first));
}

const rootFactors = (span: Range, context: Context): Expression[] =>
  itemsOf(span, context).map((root) => (is(root, 0) ? S : plus(S, root, number(1), -1)));

/** MATLAB's parallel form: Kp + Ki/s + Kd·s/(Tf·s + 1). */
function readPid(args: readonly Range[], { read }: Context): Expression {
  if (args.length > 4)
    throw new InputError(
      'pid takes Kp, Ki, Kd and Tf. Leave out the sample time, and set it above.',
    );
  const [kp, ki, kd, tf] = [0, 1, 2, 3].map((index) =>
    args[index] ? asFactor(read(args[index])) : number(0),
  );
  const derivative = productOf([kd, S]);
  const terms = [
    [ki, binary('/', ki, S)],
    [
      kd,
      is(tf, 0) ? derivative : binary('/', derivative, binary('+', productOf([tf, S]), number(1))),
    ],
  ];
  return terms.reduce((sum, [gain, term]) => (is(gain, 0) ? sum : binary('+', sum, term)), kp);
}

function readCall({ name, args }: Call, context: Context): Expression | undefined {
  if (name === 'pid') return readPid(args, context);
  if (/^(c2d|cont2discrete|sample_system|bilinear)$/.test(name)) {
    throw new InputError(
      `${name} makes the filter digital, which is this page's job. Give the analog H(s) alone, and set the sample rate and the method. Or paste the whole script into Import.`,
    );
  }
  const takesRoots = /^(zpk|ZerosPolesGain)$/.test(name) || (name === 'lti' && args.length === 3);
  if (!takesRoots && !/^(tf|lti|TransferFunction)$/.test(name)) return;
  const count = takesRoots ? 3 : 2;
  if (args.length !== count) {
    throw new InputError(
      args.length > count
        ? `${name} with a sample time or options is not a plain H(s). For a digital filter, give its coefficients to Import.`
        : `${name} needs ${takesRoots ? 'zeros, poles and a gain, as in zpk([], [-1 -2], 2)' : 'a numerator and a denominator, as in tf([1], [1 2 1])'}.`,
    );
  }
  if (!takesRoots)
    return binary('/', polynomialAt(args[0], context), polynomialAt(args[1], context));
  const above = productOf([context.read(args[2]), ...rootFactors(args[0], context)]);
  return binary('/', above, productOf(rootFactors(args[1], context)));
}

function readPrintout([start, end]: Range, { source, read }: Context): Expression | undefined {
  const bar = FRACTION_BAR.exec(source.slice(start, end));
  if (!bar) return;
  const [above, below] = [
    trimSpan(source, [start, start + bar.index]),
    trimSpan(source, [start + bar.index + bar[0].length, end]),
  ];
  // Some consoles print exponents on a line of their own, where they would pass for factors.
  if ([above, below].some((span) => /\n|^$/.test(source.slice(...span)))) {
    throw new InputError(
      'A printed fraction needs one line above its bar and one below, with powers written as s^2.',
    );
  }
  return binary('/', read(above), read(below));
}

/** Reads one side of a statement, in whichever notation it is written. */
export function readNotation(span: Range, context: Context): Expression {
  const call = callAt(context.source, span);
  return (call && readCall(call, context)) ?? readPrintout(span, context) ?? context.read(span);
}
