// The one reader of mathematics as people type it. It builds a tree, and never runs anything.
import { InputError, quote } from '../input-error';
import type { Range } from '../math/scalar';
import { binary, symbolsIn, type Expression, type Operator } from './expression';
import { tokensOf, type Token, type Vocabulary } from './tokens';

/** A stretch of text with two readings, each spelled so that it has only one. */
export interface Doubt {
  readonly span: Range;
  readonly taken: string;
  readonly other: string;
}

export interface Reading {
  readonly tree: Expression;
  readonly doubts: readonly Doubt[];
}

const MAX_DEPTH = 64;
const CLOSERS: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}' };
const DEGREE = binary('/', { kind: 'symbol', name: 'pi' }, { kind: 'number', value: 180 });

const syntaxError = (cause: string): InputError =>
  new InputError(`The formula has a syntax error: ${cause}.`);

const isNumber = (token?: Token): boolean => token?.node?.kind === 'number';

const opensFactor = (token?: Token): boolean =>
  Boolean(token && (token.node ?? token.call ?? CLOSERS[token.text] ?? token.text === 'frac'));

const isPlainNumber = (node: Expression): boolean =>
  (node.kind === 'negate' ? node.inner : node).kind === 'number';

interface Factor {
  readonly node: Expression;
  readonly start: number;
}

class Parser {
  readonly doubts: Doubt[] = [];
  private index = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  whole(): Expression {
    const tree = this.sum();
    if (this.peek()) throw this.unexpected();
    return tree;
  }

  private peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  private accept(...signs: Operator[]): Operator | undefined {
    const sign = signs.find((candidate) => candidate === this.peek()?.text);
    if (sign) this.index++;
    return sign;
  }

  private get start(): number {
    return this.peek()?.start ?? this.text.length;
  }

  private get end(): number {
    return this.tokens[this.index - 1].end;
  }

  private unexpected(): InputError {
    const token = this.peek();
    if (!token) return syntaxError('it ends where a number or a name should follow');
    const shown = quote(this.text.slice(token.start, token.end));
    if (opensFactor(token)) return syntaxError(`an operator is missing before ${shown}`);
    if (/[)\]}]/.test(token.text))
      return syntaxError(`${shown} comes too early, or closes nothing`);
    return /[-+*/^]/.test(token.text)
      ? syntaxError(`a number or a name is missing before ${shown}`)
      : new InputError(`${shown} has no meaning here.`);
  }

  private sum(): Expression {
    let node = this.product();
    for (let sign; (sign = this.accept('+', '-'));) node = binary(sign, node, this.product());
    return node;
  }

  /** Factors side by side bind more tightly than a slash, so 1/s(s+1) has two poles. */
  private product(): Expression {
    const { start } = this;
    const join = (factors: Factor[]): Expression =>
      factors.map(({ node }) => node).reduce((left, right) => binary('*', left, right));
    let node = join(this.factors());
    for (let sign; (sign = this.accept('*', '/'));) {
      const factors = this.factors();
      if (sign === '/') this.doubtDenominator(start, factors);
      node = binary(sign, node, join(factors));
    }
    return node;
  }

  /** In `1/Q s` and in `1/s (s+1)`, the last factor may be meant to stand above the line. */
  private doubtDenominator(start: number, factors: readonly Factor[]): void {
    const first = factors.findIndex(({ node }) => symbolsIn(node).includes('s'));
    const cut = factors[first || 1]?.start;
    if (cut === undefined || (first === 0 && this.text[cut - 1] !== ' ')) return;
    const [above, below, last] = this.cutAt(start, factors[0].start, cut);
    this.doubt(start, `${above}(${below}${last})`, `${above}${below.trimEnd()}*${last}`);
  }

  private factors(): Factor[] {
    const factors: Factor[] = [];
    const ratios: [start: number, below: number, end: number][] = [];
    let mayBeNumber = true;
    do {
      const { start } = this;
      let node = this.signed();
      // A ratio of two plain numbers is one factor, so 1/2s is half of s.
      if (isPlainNumber(node) && this.peek()?.text === '/' && this.isCoefficient(1)) {
        this.index++;
        const below = this.start;
        node = binary('/', node, this.signed());
        ratios.push([start, below, this.end]);
      }
      factors.push({ node, start });
      mayBeNumber = ['symbol', 'group', 'call'].includes(node.kind);
    } while (opensFactor(this.peek()) && (mayBeNumber || !isNumber(this.peek())));

    for (const ratio of ratios) {
      const [above, below, rest] = this.cutAt(...ratio);
      this.doubt(ratio[0], `(${above}${below})${rest}`, `${above}(${below}${rest})`);
    }
    return factors;
  }

  private isCoefficient(ahead: number): boolean {
    const next = this.peek(ahead + 1);
    return isNumber(this.peek(ahead)) && opensFactor(next) && !isNumber(next);
  }

  /** The text from each place to the next, and from the last to what has been read. */
  private cutAt(...places: number[]): string[] {
    return places.map((place, index) => this.text.slice(place, places[index + 1] ?? this.end));
  }

  private doubt(start: number, taken: string, other: string): void {
    this.doubts.push({ span: [start, this.end], taken, other });
  }

  private signed(): Expression {
    const sign = this.accept('+', '-');
    if (sign) {
      const inner = this.nested(() => this.signed());
      return sign === '-' ? { kind: 'negate', inner } : inner;
    }
    const base = this.atom();
    if (this.peek()?.text === '°') {
      this.index++;
      return { kind: 'group', inner: binary('*', base, DEGREE) };
    }
    if (!this.accept('^')) return base;
    const exponent = this.nested(() => this.signed());
    return binary('^', base.kind === 'binary' ? { kind: 'group', inner: base } : base, exponent);
  }

  private nested(read: () => Expression): Expression {
    if (++this.depth > MAX_DEPTH)
      throw new InputError(`The formula has brackets or powers more than ${MAX_DEPTH} deep.`);
    const node = read();
    this.depth--;
    return node;
  }

  private atom(): Expression {
    const token = this.peek();
    if (!token || !opensFactor(token)) throw this.unexpected();
    this.index++;
    if (token.node) return token.node;
    return this.nested(() => {
      if (token.call) return { kind: 'call', name: token.call, inner: this.argumentOf(token) };
      if (token.text === 'frac') return binary('/', this.atom(), this.atom());
      const inner = this.sum();
      if (this.peek()?.text !== CLOSERS[token.text]) {
        if (this.peek() && !/[)\]}]/.test(this.peek()?.text ?? '')) throw this.unexpected();
        throw syntaxError(`a “${token.text}” has no “${CLOSERS[token.text]}” to close it`);
      }
      this.index++;
      return { kind: 'group', inner };
    });
  }

  /** Only a root can do without brackets: `cos pi/4` would have two readings. */
  private argumentOf({ call, start, end }: Token): Expression {
    const name = this.text.slice(start, end);
    if (call === 'sqrt' ? this.peek()?.text === '[' : !CLOSERS[this.peek()?.text ?? ''])
      throw new InputError(`${name} needs round brackets, as in ${name}(2).`);
    const inner = this.atom();
    if (/^\\?log$/i.test(name)) {
      const rest = this.text.slice(end, this.end);
      this.doubt(start, `ln${rest}`, `log10${rest}`);
    }
    return inner.kind === 'group' ? inner.inner : inner;
  }
}

/** Reads `text`, or the part of it in `span`. */
export function readExpression(
  text: string,
  vocabulary: Vocabulary,
  span: Range = [0, text.length],
): Reading {
  const parser = new Parser(text, tokensOf(text, span, vocabulary));
  return { tree: parser.whole(), doubts: parser.doubts };
}
