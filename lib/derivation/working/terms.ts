// Builds formulas as a person writes them: no 1· and no + 0, one sign to a term, and brackets only
// where they are needed.
import { binary, type Expression } from '../../expression/expression';
import { parseExpression } from '../../expression/parse';
import { memoize } from '../../memoize';
import { isNear } from '../decimal';
import { isSum, termsOf } from '../numbers';

/** A number that was computed. It is rounded for print, and follows a slider. */
export type Value = Expression & {
  readonly kind: 'number';
  readonly isComputed: true;
  /** It is not to be written as a fraction. */ readonly isDecimal?: true;
};

export const isValue = (node: Expression): node is Value => 'isComputed' in node;

/** A number that belongs to the form of an equation, such as an exponent. */
export const literal = (value: number): Expression =>
  value < 0 ? { kind: 'negate', inner: literal(-value) } : { kind: 'number', value };

export function value(number: number): Expression {
  const size: Value = { kind: 'number', value: Math.abs(number), isComputed: true };
  return number < 0 ? { kind: 'negate', inner: size } : size;
}

const GREEK: Readonly<Record<string, string>> = {
  δ: '\\delta',
  ε: '\\varepsilon',
  λ: '\\lambda',
  μ: '\\mu',
  θ: '\\theta',
  ω: '\\omega',
  Ω: '\\Omega',
  '±': '\\pm',
};

/** A symbol that is named as it looks: `s_p1`, `H_2(z)`, `x[n-3]`. A word below it is upright. */
export const symbol = (name: string): Expression => ({
  kind: 'symbol',
  name,
  tex: name
    .replace(/_(\w+)/, '_{$1}')
    .replace(/[a-z]{3,}/, '\\mathrm{$&}')
    .replace(/[^ -~]/g, (letter) => GREEK[letter]),
});

/** Is 1 or −1. A line that holds it stands for two. */
export const PLUS_MINUS = symbol('±');

const isNumber = (node: Expression, number: number): boolean =>
  node.kind === 'number' && isNear(node.value, number);

const unmarked = (node: Expression): Expression => (node.kind === 'mark' ? node.inner : node);

const group = (inner: Expression): Expression => ({ kind: 'group', inner });

const asFactor = (node: Expression): Expression => (isSum(unmarked(node)) ? group(node) : node);

const sizeOf = (node: Expression): Expression => (node.kind === 'negate' ? node.inner : node);

export function negated(node: Expression): Expression {
  if (node.kind === 'negate') return node.inner;
  return isNumber(node, 0) ? node : { kind: 'negate', inner: asFactor(node) };
}

const withSignOf = (parts: readonly Expression[], size: Expression): Expression =>
  parts.filter(({ kind }) => kind === 'negate').length % 2 ? negated(size) : size;

export function sumOf(parts: readonly Expression[]): Expression {
  const [first = literal(0), ...rest] = parts
    .flatMap(termsOf)
    .map(({ operator, node }) => (operator === '-' ? negated(node) : node))
    .filter((node) => !isNumber(node, 0));
  return rest.reduce(
    (left, node) => binary(node.kind === 'negate' ? '-' : '+', left, sizeOf(node)),
    first,
  );
}

export function productOf(parts: readonly Expression[]): Expression {
  const factors = parts.map(sizeOf).filter((node) => !isNumber(node, 1));
  if (factors.some((node) => isNumber(node, 0))) return literal(0);
  if (factors.length < 2) return withSignOf(parts, factors[0] ?? literal(1));
  return withSignOf(
    parts,
    factors.map(asFactor).reduce((left, right) => binary('*', left, right)),
  );
}

export function over(above: Expression, below: Expression): Expression {
  const [top, bottom] = [sizeOf(above), sizeOf(below)];
  const isWhole = isNumber(bottom, 1) || isNumber(top, 0);
  return withSignOf([above, below], isWhole ? top : binary('/', top, bottom));
}

export function raised(base: Expression, power: Expression | number): Expression {
  const exponent = typeof power === 'number' ? literal(power) : power;
  if (isNumber(exponent, 0) || isNumber(base, 1)) return literal(1);
  if (isNumber(exponent, 1)) return base;
  if (typeof power === 'number' && base.kind === 'binary' && base.operator === '^')
    return raised(base.left, productOf([base.right, exponent]));
  const standsAlone = ['symbol', 'number', 'group'].includes(base.kind);
  return binary('^', standsAlone ? base : group(base), exponent);
}

const OPERATIONS = {
  '+': (left: Expression, right: Expression) => sumOf([left, right]),
  '-': (left: Expression, right: Expression) => sumOf([left, negated(right)]),
  '*': (left: Expression, right: Expression) => productOf([left, right]),
  '/': over,
  '^': raised,
};

const templateOf = memoize((texts: TemplateStringsArray) =>
  parseExpression(texts.reduce((text, next, index) => `${text}part${index - 1}${next}`)),
);

/** A formula with parts put into it, as in math`1/(s - ${pole})`. A bare number is a value. */
export function math(
  texts: TemplateStringsArray,
  ...parts: readonly (Expression | number)[]
): Expression {
  function build(node: Expression): Expression {
    if (node.kind === 'number') return node;
    if (node.kind === 'binary')
      return OPERATIONS[node.operator](build(node.left), build(node.right));
    if (node.kind === 'symbol') {
      const part = parts[Number(/^part(\d+)$/.exec(node.name)?.[1])] ?? node;
      return typeof part === 'number' ? value(part) : part;
    }
    const inner = build(node.inner);
    if (node.kind === 'group') return inner;
    if (node.kind === 'negate') return negated(inner);
    const isUnity = node.kind === 'call' && node.name === 'exp' && isNumber(inner, 0);
    return isUnity ? literal(1) : { ...node, inner };
  }
  return build(templateOf(texts));
}

/** The tree with each node replaced for which `replacement` gives another. */
export function replaced(
  node: Expression,
  replacement: (node: Expression) => Expression | undefined,
): Expression {
  const own = replacement(node);
  if (own) return own;
  if (node.kind === 'binary')
    return binary(
      node.operator,
      replaced(node.left, replacement),
      replaced(node.right, replacement),
    );
  return 'inner' in node ? { ...node, inner: replaced(node.inner, replacement) } : node;
}
