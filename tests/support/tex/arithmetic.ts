// Works out a row of glyphs by the conventions of printed mathematics. It shares nothing with the
// parser, the printer or the arithmetic of lib, and it refuses what could be read in two ways.
import * as math from 'mathjs';
import { textOf, type Glyph } from './glyphs';

type Value = number | { re: number; im: number };
export type Scope = Record<string, Value | ((argument: number | math.Complex) => Value)>;

const toComplex = (value) =>
  typeof value === 'number' ? math.complex(value, 0) : math.complex(value.re, value.im);

const CONSTANTS = { π: Math.PI, e: Math.E, j: math.complex(0, 1) };
const FUNCTIONS = {
  ...Object.fromEntries(
    ['sin', 'cos', 'tan', 'cot', 'sinh', 'cosh', 'tanh', 'exp'].map((name) => [name, math[name]]),
  ),
  arcsin: math.asin,
  arccos: math.acos,
  arctan: math.atan,
  arsinh: math.asinh,
  arcosh: math.acosh,
  ln: math.log,
  log_10: math.log10,
  log_2: math.log2,
};
const CLOSERS = { '(': ')', '[': ']', '|': '|' };

const isFunction = ({ kind, text }: Glyph): boolean =>
  kind === 'name' && (text === 'log' || Object.hasOwn(FUNCTIONS, text));

class Reader {
  at = 0;
  openBars = 0;

  constructor(
    readonly glyphs: Glyph[],
    readonly scope: Scope,
    readonly nudged?: Glyph,
  ) {}

  whole() {
    const value = this.sum();
    if (this.peek()) this.refuse(`“${this.peek().text}” is out of place`);
    return value;
  }

  refuse(why: string): never {
    throw new Error(`Cannot read ${textOf(this.glyphs).trim()}: ${why}.`);
  }

  within(glyphs: Glyph[]) {
    return new Reader(glyphs, this.scope, this.nudged).whole();
  }

  peek(): Glyph | undefined {
    return this.glyphs.find(({ kind }, index) => index >= this.at && kind !== 'space');
  }

  next(): Glyph {
    const glyph = this.peek() ?? this.refuse('it ends too soon');
    this.at = this.glyphs.indexOf(glyph, this.at) + 1;
    return glyph;
  }

  take(...signs: string[]): string | undefined {
    return signs.includes(this.peek()?.text) ? this.next().text : undefined;
  }

  startsFactor(): boolean {
    const glyph = this.peek();
    if (glyph?.text === '|') return this.openBars === 0;
    return /^(number|name|root|fraction)$/.test(glyph?.kind) || /^[([]$/.test(glyph?.text);
  }

  sum() {
    const signs = ['+', '-', '±', '∓'];
    let total = toComplex(0);
    for (let sign = this.take(...signs) ?? '+'; sign; sign = this.take(...signs)) {
      const way = '±∓'.includes(sign) ? this.valueOf('±') : 1;
      total = total['+±'.includes(sign) ? 'add' : 'sub'](this.product().mul(way));
    }
    return total;
  }

  product() {
    let value = this.power();
    for (;;) {
      if (this.take('·')) value = value.mul(this.power());
      else if (this.take('/')) {
        value = value.div(this.power());
        if (this.startsFactor()) this.refuse('a factor after a slash may be above or below it');
      } else if (this.startsFactor()) value = value.mul(this.adjacentFactor());
      else return value;
    }
  }

  adjacentFactor() {
    const glyph = this.peek();
    const before = this.glyphs.slice(0, this.at).findLast(({ kind }) => kind !== 'space');
    if (glyph.kind === 'number') this.refuse(`${glyph.text} needs a sign or a dot before it`);
    if (before.kind === 'number' && glyph.kind === 'fraction' && /^[\d.()/]+$/.test(glyph.text))
      this.refuse('it looks like a mixed fraction');
    return this.power();
  }

  power() {
    const base = this.atom();
    return this.peek()?.kind === 'raised' ? base.pow(this.within(this.next().inner)) : base;
  }

  atom() {
    const glyph = this.next();
    if (glyph.kind === 'number')
      return toComplex(glyph.value + (glyph === this.nudged ? glyph.lastDigit / 2 : 0));
    if (glyph.kind === 'root') return this.within(glyph.inner).sqrt();
    if (glyph.kind === 'fraction') {
      if (this.peek()?.kind === 'raised') this.refuse('a power of a fraction needs brackets');
      return this.within(glyph.inner).div(this.within(glyph.below));
    }
    if (glyph.kind === 'name') return isFunction(glyph) ? this.call(glyph) : this.symbol(glyph);
    const closer = CLOSERS[glyph.text] ?? this.refuse(`“${glyph.text}” is out of place`);
    const outerBars = this.openBars;
    this.openBars = closer === '|' ? 1 : 0;
    const inner = this.sum();
    this.openBars = outerBars;
    if (!this.take(closer)) this.refuse(`“${closer}” is missing`);
    return closer === '|' ? toComplex(inner.abs()) : inner;
  }

  /** A letter, or touching letters that the scope has as a word; then a subscript and a prime. */
  nameFrom({ text }: Glyph): string {
    let name = text;
    const start = this.at;
    for (let end = start + 1; this.glyphs[end - 1]?.kind === 'name'; end++) {
      const word = text + textOf(this.glyphs.slice(start, end));
      if (Object.keys(this.scope).some((key) => key.split('_')[0] === word))
        [name, this.at] = [word, end];
    }
    if (this.peek()?.kind === 'lowered') name += this.next().text;
    return name + (this.take("^'", '^*')?.slice(1) ?? '');
  }

  valueOf(name: string) {
    return toComplex(this.scope[name] ?? CONSTANTS[name] ?? this.refuse(`${name} has no value`));
  }

  symbol(glyph: Glyph) {
    const name = this.nameFrom(glyph);
    const length = this.glyphs.slice(this.at).findIndex(({ text }) => text === ')') + 1;
    const withArgument = name + textOf(this.glyphs.slice(this.at, this.at + length));
    if (length > 0 && withArgument in this.scope) {
      this.at += length;
      return this.valueOf(withArgument);
    }
    const meaning = this.scope[name];
    if (typeof meaning !== 'function') return this.valueOf(name);
    if (!/^[([]$/.test(this.peek()?.text)) this.refuse(`${name} needs an argument`);
    const argument = this.atom();
    return toComplex(meaning(argument.im === 0 ? argument.re : argument));
  }

  call(glyph: Glyph) {
    const apply = FUNCTIONS[this.nameFrom(glyph)] ?? this.refuse(`${glyph.text} needs a base`);
    const exponent = this.peek()?.kind === 'raised' ? this.within(this.next().inner) : toComplex(1);
    if (exponent.re < 0) this.refuse('a negative power of a function may mean its inverse');
    const value = toComplex(apply(/^[([]$/.test(this.peek()?.text) ? this.atom() : this.bare()));
    return exponent.re === 1 ? value : value.pow(exponent);
  }

  /** Without brackets, an argument runs on over letters that touch it, as in cos ωT. */
  bare() {
    let value = this.power();
    while (this.glyphs[this.at]?.kind === 'name' && !isFunction(this.glyphs[this.at]))
      value = value.mul(this.power());
    return value;
  }
}

/** The value of one side. The numeral `nudged` counts as half a unit more in its last place. */
export const valueOf = (side: Glyph[], scope: Scope, nudged?: Glyph): math.Complex =>
  new Reader(side, scope, nudged).whole();
