// An expression of a program. The one expression reader does the arithmetic; this adds its operands.
import { constantsOnly } from '../../expression/constants';
import type { Expression } from '../../expression/expression';
import { readExpression } from '../../expression/read-expression';
import type { Meaning, Word } from '../../expression/tokens';
import { attempt, InputError, quote } from '../../input-error';
import type { Range } from '../../math/scalar';
import type { Listing } from './listing';

export interface Argument {
  readonly key?: string;
  readonly term: Term;
}

export type Term = { readonly line: number } & (
  | { readonly kind: 'imaginary'; readonly value: number }
  | { readonly kind: 'text'; readonly value: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'member'; readonly of: Term; readonly name: string }
  /** A call or an index: in MATLAB and in books they look alike. */
  | {
      readonly kind: 'apply';
      readonly of: Term;
      readonly args: readonly Argument[];
      readonly isRound: boolean;
    }
  | { readonly kind: 'list'; readonly rows: readonly (readonly Argument[])[] }
  | { readonly kind: 'range'; readonly parts: readonly (Term | undefined)[] }
  /** An operator that binds less tightly than + and −. */
  | { readonly kind: 'loose'; readonly operator: string; readonly sides: readonly Term[] }
  /** Each symbol of the tree is named by its place among the operands. */
  | { readonly kind: 'arithmetic'; readonly tree: Expression; readonly operands: readonly Term[] }
  | { readonly kind: 'unread'; readonly cause: string }
);

/** Trees are walked by recursion, so their size needs a limit. */
const MAX_OPERANDS = 400;
const MAX_SUFFIXES = 16;

const NUMBER =
  /(?:(0x[\da-f]+)|([ij] ?)?((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))(?:([ij]|f|u?l{0,2})(?![\w[]))?/iy;
const NAME = /(?!\\(?:cdot|times|[dt]?frac|left|right|[bB]ig))\\?[\p{L}_][\p{L}\d_]*/uy;
const MEMBER = /\.([a-z_]\w*)/iy;
const KEY = /\.?["']?([a-z_]\w*)["']? *(=(?!=)|:)/iy;
/** As in MATLAB, `[1 -2]` is two numbers and `[1 - 2]` is one. NumPy pads one number as `1. +2.j`. */
const SPACE_BETWEEN_ITEMS =
  /(?<=[^\s,*/^+-])\s+(?=[^\s,*/^+\]-]|[+-](?!\s|[\d.]+(?:e[-+]?\d+)?j))(?!\.[*/^])/y;
/** From the loosest. */
const LOOSE_OPERATORS = [
  /\?|\bif\b/y,
  /\|\||\bor\b/y,
  /&&|\band\b/y,
  /[=!~]==?|(?<![<>])[<>](?![<>])=?|\bis(?: not)?\b/y,
  /<<|>>/y,
  /%|&|\||\/\/|@/y,
];
const MAY_BE_LOOSE = /[?|&=<>%@:,]|\/\/|\b(?:if|or|and|is|for)\b/;

/** A number that C would divide as a whole number. */
export const wholeLiterals = new WeakSet<Expression>();

class OperandReader {
  readonly operands: Term[] = [];
  private count = 0;

  constructor(
    private readonly listing: Listing,
    private readonly end: number,
  ) {}

  readonly at = (start: number): { length: number; node: Expression } | undefined => {
    if (!/\s/.test(this.listing.code[start]) && ++this.count > 2 * MAX_OPERANDS)
      throw new InputError(`this has more than ${MAX_OPERANDS} terms.`);
    const line = this.listing.lineAt(start);
    const [all, hex, unit, digits, suffix = ''] = this.listing.matchAt(NUMBER, start) ?? [];
    if (all && (!unit || digits.includes('.'))) {
      const value = Number(hex ?? digits);
      if (unit || /[ij]/i.test(suffix))
        return this.add({ kind: 'imaginary', value, line }, all.length);
      const node: Expression = { kind: 'number', value };
      if (/^\d+$/.test(all)) wholeLiterals.add(node);
      return { length: all.length, node };
    }
    const head = this.head(start, line);
    if (!head) return undefined;
    let [term, end] = head;
    for (let count = 0, next; count < MAX_SUFFIXES && (next = this.suffix(term, end)); count++)
      [term, end] = next;
    return this.add(term, end - start);
  };

  private add(term: Term, length: number): { length: number; node: Expression } {
    return { length, node: { kind: 'symbol', name: String(this.operands.push(term) - 1) } };
  }

  private head(start: number, line: number): [Term, number] | undefined {
    const { listing } = this;
    const name = listing.matchAt(NAME, start)?.[0];
    if (name) return [{ kind: 'name', name: name.replace('\\', ''), line }, start + name.length];
    const [mark, closer] = [listing.code[start], listing.closerOf(start)];
    if (!closer || closer >= this.end) return undefined;
    const inside: Range = [start + 1, closer];
    if (/["']/.test(mark))
      return [{ kind: 'text', value: listing.textOf(inside), line }, closer + 1];
    if (mark === '(') return [readTerm(listing, inside), closer + 1];
    const hasRows = listing.language !== 'c' && listing.cut(inside, /;/y).marks.length > 0;
    const rows = listing.pieces(inside, hasRows ? /[;\n]/y : /$^/y);
    return [
      { kind: 'list', rows: rows.map((row) => itemsIn(listing, row, mark)), line },
      closer + 1,
    ];
  }

  private suffix(of: Term, from: number): [Term, number] | undefined {
    const { listing } = this;
    const { line } = of;
    if (from >= this.end) return undefined;
    const [transpose] = listing.matchAt(/\.?'/y, from) ?? [];
    if (transpose) return [of, from + transpose.length];
    const [member, name] = listing.matchAt(MEMBER, from) ?? [];
    if (member) return [{ kind: 'member', of, name, line }, from + member.length];
    if (!['name', 'member', 'apply'].includes(of.kind)) return undefined;

    const start = listing.code[from] === ' ' && of.kind === 'name' ? from + 1 : from;
    const [mark, closer] = [listing.code[start], listing.closerOf(start)];
    if (!closer || closer >= this.end || !'(['.includes(mark)) return undefined;
    const inside: Range = [start + 1, closer];
    if (of.kind === 'name' && mark === '(') {
      const text = listing.textOf(inside);
      // H(z) is a name, and z(z − 1) is a product.
      if (/^[A-Z]/.test(of.name) && /^(?:s|z(?:\^[{(]?-1[})]?|⁻¹)?)$/.test(text))
        return [of, closer + 1];
      if (/^(?:[szk]|K\w?)$/.test(of.name) && /(?<![a-z])[sz]\b/.test(text) && !text.includes(','))
        return undefined;
    }
    const isRound = mark === '(';
    const args = listing.pieces(inside, /,/y).map((span) => argumentAt(listing, span, isRound));
    return [{ kind: 'apply', of, args, isRound, line }, closer + 1];
  }
}

function argumentAt(listing: Listing, [start, end]: Range, takesColon: boolean): Argument {
  const [label, key, mark] = listing.matchAt(KEY, start) ?? [];
  const isKey = label && (mark === '=' || (takesColon && listing.language !== 'matlab'));
  return isKey && start + label.length < end
    ? { key, term: readTerm(listing, [start + label.length, end]) }
    : { term: readTerm(listing, [start, end]) };
}

function itemsIn(listing: Listing, row: Range, mark: string): Argument[] {
  const items = listing.pieces(row, /,/y);
  const isSpaced =
    mark === '[' &&
    (listing.language === 'matlab' ||
      (listing.language !== 'c' && !/[a-df-hk-z_]/i.test(listing.textOf(row))) ||
      (listing.language === 'plain' && items.length === 1));
  return (
    isSpaced ? items.flatMap((item) => listing.pieces(item, SPACE_BETWEEN_ITEMS)) : items
  ).map((item) => argumentAt(listing, item, mark === '{'));
}

function readLoose(listing: Listing, span: Range, line: number): Term | undefined {
  const read = (part: Range): Term => readTerm(listing, part);
  if (listing.cut(span, /\bfor\b|=>/y).marks.length > 0)
    return {
      kind: 'unread',
      cause: 'a loop or a function inside an expression is not followed.',
      line,
    };
  if (listing.cut(span, /,/y).marks.length > 0)
    return { kind: 'list', rows: [itemsIn(listing, span, '(')], line };
  for (const pattern of LOOSE_OPERATORS) {
    const { spans, marks } = listing.cut(span, pattern);
    if (marks.length === 0) continue;
    const [operator] = marks;
    if (marks.some((mark) => mark !== operator)) break;
    if (operator !== '?' && operator !== 'if')
      return { kind: 'loose', operator, sides: spans.map(read), line };
    const [second, third] = listing.pieces(spans[1], /:|\belse\b/y);
    if (!third || marks.length > 1) break;
    const sides = operator === '?' ? [spans[0], second, third] : [second, spans[0], third];
    return { kind: 'loose', operator: '?', sides: sides.map(read), line };
  }
  const { spans } = listing.cut(span, /:/y);
  if (spans.length === 1) return undefined;
  return {
    kind: 'range',
    parts: spans.map((part) => (part[1] > part[0] ? read(part) : undefined)),
    line,
  };
}

/** It never throws: text that cannot be read matters only if the filter depends on it. */
export function readTerm(listing: Listing, given: Range): Term {
  const span = listing.trim(given);
  const line = listing.lineAt(span[0]);
  const text = listing.textOf(span);
  const loose = MAY_BE_LOOSE.test(text) && readLoose(listing, span, line);
  if (loose) return loose;
  const [not] = /^(?:!|~|not )(?![!~]|not )/.exec(text) ?? [];
  if (not && !/^\s/.test(text.slice(not.length))) {
    const sides = [readTerm(listing, [span[0] + not.length, span[1]])];
    return { kind: 'loose', operator: '!', sides, line };
  }
  const { at, operands } = new OperandReader(listing, span[1]);
  const vocabulary = Object.assign((word: Word): Meaning => constantsOnly(word), { operandAt: at });
  const reading = attempt(() => readExpression(listing.code, vocabulary, span));
  if (reading instanceof InputError) {
    const cause = reading.message.replace('The formula has a syntax error: ', '');
    return { kind: 'unread', cause: `${quote(text)} cannot be read: ${cause}`, line };
  }
  const { tree } = reading;
  return tree.kind === 'symbol'
    ? operands[Number(tree.name)]
    : { kind: 'arithmetic', tree, operands, line };
}
