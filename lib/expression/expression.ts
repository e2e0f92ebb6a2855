import {
  add,
  complex,
  divide,
  multiply,
  power,
  scale,
  subtract,
  type Complex,
} from '../math/complex';

export type Operator = '+' | '-' | '*' | '/' | '^';

export const FUNCTIONS = {
  sqrt: Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  ln: Math.log,
  log10: Math.log10,
  log2: Math.log2,
  exp: Math.exp,
  abs: Math.abs,
};

export type FunctionName = keyof typeof FUNCTIONS;

/** A parsed formula as plain data. The page prints this tree and the tests evaluate it. */
export type Expression =
  | { readonly kind: 'number'; readonly value: number }
  /** A reader's own name brings its TeX, since the book may print the same letters otherwise. */
  | { readonly kind: 'symbol'; readonly name: string; readonly tex?: string }
  | {
      readonly kind: 'binary';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly inner: Expression }
  /** A group is a pair of brackets; a mark is the part that a derivation step changed. */
  | { readonly kind: 'negate' | 'group' | 'mark'; readonly inner: Expression };

export type Scope = Readonly<Record<string, number | Complex>>;

export const binary = (operator: Operator, left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  operator,
  left,
  right,
});

const OPERATIONS: Readonly<Record<Operator, (a: Complex, b: Complex) => Complex>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '^': (base, exponent) => power(base, exponent.re),
};

const CONSTANTS: Scope = { pi: Math.PI, j: complex(0, 1) };

export function evaluate(expression: Expression, scope: Scope): Complex {
  switch (expression.kind) {
    case 'number':
      return complex(expression.value);
    case 'symbol': {
      const value = scope[expression.name] ?? CONSTANTS[expression.name] ?? NaN;
      return typeof value === 'number' ? complex(value) : value;
    }
    case 'binary':
      return OPERATIONS[expression.operator](
        evaluate(expression.left, scope),
        evaluate(expression.right, scope),
      );
    case 'call':
      return call(expression.name, evaluate(expression.inner, scope));
    case 'negate':
      return scale(evaluate(expression.inner, scope), -1);
    default:
      return evaluate(expression.inner, scope);
  }
}

function call(name: FunctionName, { re, im }: Complex): Complex {
  if (name === 'exp') return scale(complex(Math.cos(im), Math.sin(im)), Math.exp(re));
  if (name === 'sqrt' && im !== 0) return power({ re, im }, 0.5);
  return complex(im === 0 ? FUNCTIONS[name](re) : NaN);
}

const REAL_OPERATIONS: Readonly<Record<Operator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

/** In plain doubles, so that 3/5 is the same number as 0.6. It is NaN where the value is not real. */
export function evaluateReal(expression: Expression, scope: Scope = {}): number {
  const of = (node: Expression): number => evaluateReal(node, scope);
  switch (expression.kind) {
    case 'number':
    case 'symbol':
      return evaluate(expression, scope).re;
    case 'binary':
      return REAL_OPERATIONS[expression.operator](of(expression.left), of(expression.right));
    case 'call':
      return FUNCTIONS[expression.name](of(expression.inner));
    default:
      return (expression.kind === 'negate' ? -1 : 1) * of(expression.inner);
  }
}

export function symbolsIn(expression: Expression): string[] {
  if (expression.kind === 'number') return [];
  if (expression.kind === 'symbol') return [expression.name];
  if (expression.kind === 'binary')
    return [...symbolsIn(expression.left), ...symbolsIn(expression.right)];
  return symbolsIn(expression.inner);
}
