// The statements of C, JavaScript, Python and MATLAB, as one kind of tree.
import type { Range } from '../../math/scalar';
import { LineError } from '../errors';
import { MAX_DEPTH, type Listing } from './listing';
import { initialisersIn, loopHeadOf, parametersIn, simpleStatements } from './simple-statements';
import { readTerm } from './terms';
import type { Routine, Statement } from './tree';

const KEYWORD =
  /(for|while|if|elif|elseif|switch|do|try|with|def|function|class|struct|namespace)\b/y;
const MATLAB_END = /(?:end(?:for|if|while|function|switch)?|else|elseif)\b/y;
const OPENS_VALUE = /[=,([^_]\s*$|\b(?:return|[dt]?frac)\s*$|\}$/;

class StatementReader {
  private place = 0;
  private depth = 0;
  private readonly code: string;

  constructor(private readonly listing: Listing) {
    this.code = listing.code;
  }

  /** Reads statements until `end`, or until `isOver`. */
  until(end: number, isOver = (): boolean => false): Statement[] {
    const statements: Statement[] = [];
    while (this.skip(/[\s;,]*/y) < end && !isOver())
      for (const statement of this.nested(() => this.statement(end))) statements.push(statement);
    return statements;
  }

  private nested(read: () => Statement[]): Statement[] {
    if (++this.depth > MAX_DEPTH)
      throw new LineError(this.line, `the blocks are more than ${MAX_DEPTH} deep.`);
    const statements = read();
    this.depth--;
    return statements;
  }

  private get line(): number {
    return this.listing.lineAt(this.place);
  }

  private sees(pattern: RegExp): string | undefined {
    return this.listing.matchAt(pattern, this.place)?.[0];
  }

  private skip(pattern: RegExp): number {
    return (this.place += this.sees(pattern)?.length ?? 0);
  }

  private get column(): number {
    let start = this.place;
    while (start > 0 && this.code[start - 1] === ' ') start--;
    return start === 0 || this.code[start - 1] === '\n' ? this.place - start : Infinity;
  }

  /** Whether the line break here falls in the middle of a statement. */
  private goesOn(start: number, at: number): boolean {
    const before = this.code.slice(Math.max(start, at - 80), at).trimEnd();
    if (/(?:[-+*/=]|[^\d\s] ?,)$/.test(before) && !/\+\+$|--$|import \*$/.test(before)) return true;
    if (before === 'return' && this.listing.language === 'c') return true;
    const next = this.listing.matchAt(/\s{1,200}(?:\{|[-+*/](?![-+])[^=\n]*(?:\n|$))/y, at)?.[0];
    return (
      next !== undefined && (this.listing.language === 'c' || this.listing.language === 'plain')
    );
  }

  /** The text up to the end of a statement, or up to `stop`. */
  private stretch(end: number, stop = ''): Range {
    const start = this.place;
    const { language } = this.listing;
    let at = start;
    for (; at < end; at++) {
      const mark = this.code[at];
      if (mark === ';' || mark === stop || (mark === '\n' && !this.goesOn(start, at))) break;
      const before = (): string => this.code.slice(Math.max(start, at - 40), at);
      if (mark === '{' && language === 'c' && !OPENS_VALUE.test(before())) break;
      at = this.listing.closerOf(at) || at;
    }
    this.place = Math.min(at, end);
    return this.listing.trim([start, this.place]);
  }

  private body(end: number, column: number): Statement[] {
    const { language } = this.listing;
    if (language === 'matlab') return this.until(end, () => this.sees(MATLAB_END) !== undefined);
    if (language === 'python') {
      this.skip(/:/y);
      return this.until(end, () => this.column <= column);
    }
    this.skip(/\s*/y);
    if (this.code[this.place] === ';') return [];
    if (this.code[this.place] === '{') {
      const closer = this.listing.closerOf(this.place++) || end;
      const statements = this.until(closer);
      this.place = closer + 1;
      return statements;
    }
    let count = 0;
    return this.until(end, () => count++ > 0);
  }

  /** What follows a keyword, up to the body. */
  private head(end: number): Range {
    const { language } = this.listing;
    const closer = this.listing.closerOf(this.skip(/ */y));
    if (language === 'python') return this.stretch(end, ':');
    if (language === 'matlab' || !closer || this.code[this.place] !== '(')
      return this.stretch(end, ',');
    const span: Range = [this.place + 1, closer];
    this.place = closer + 1;
    return span;
  }

  private branch(end: number, column: number): Statement {
    const { line } = this;
    const head = this.head(end);
    const yes = this.body(end, column);
    this.skip(/[\s;]*/y);
    const isOurs = this.listing.language !== 'python' || this.column === column;
    const word = isOurs ? this.sees(/el(?:se ?)?if\b|else\b/y) : undefined;
    this.place += word?.length ?? 0;
    let no: Statement[] = [];
    if (word === 'else') no = this.body(end, column);
    else if (word) {
      no = this.nested(() => [this.branch(end, column)]);
    }
    const condition = readTerm(this.listing, head);
    return { kind: 'if', condition, text: this.listing.textOf(head), yes, no, line };
  }

  private routine(head: Range, body: () => Statement[]): Routine {
    const { listing } = this;
    const text = listing.textOf(head);
    const open = text.indexOf('(');
    const before = (open < 0 ? text : text.slice(0, open)).slice(-200);
    const results = listing.language === 'matlab' ? before.split('=').slice(0, -1).join() : '';
    const start = head[0] + open;
    return {
      kind: 'routine',
      name: before.match(/\w+/g)?.findLast((word) => word !== 'function') ?? '',
      parameters:
        open < 0 ? [] : parametersIn(listing, [start + 1, listing.closerOf(start) || start + 1]),
      results: results.match(/\w+/g) ?? [],
      line: listing.lineAt(head[0]),
      body: [
        ...initialisersIn(listing, [(listing.closerOf(start) || head[1]) + 1, head[1]]),
        ...body(),
      ],
      text: listing.textOf([head[0], this.place]),
    };
  }

  private compound(word: string, end: number): Statement {
    const { line, column, listing } = this;
    const body = (): Statement[] => this.body(end, column);
    const start = this.place;
    this.place += word.length;
    if (/if$/.test(word)) return this.branch(end, column);
    if (/^(?:def|function)$/.test(word))
      return this.routine(this.stretch(end, word === 'def' ? ':' : ''), body);
    const head = this.head(end);
    const text = listing.textOf(head);
    if (/^(?:for|while|do)$/.test(word)) {
      const statements = body();
      const loop = loopHeadOf(listing, word, head);
      return {
        kind: 'loop',
        ...loop,
        body: statements,
        text: listing.textOf([start, this.place]),
        line,
      };
    }
    if (/^(?:class|struct)$/.test(word))
      return { kind: 'class', name: /\w*/.exec(text)?.[0] ?? '', body: body(), line };
    if (word !== 'switch') return { kind: 'block', body: body(), isScope: false, line };
    const cause = 'a switch is not followed. Keep the one case that is meant.';
    return {
      kind: 'if',
      condition: { kind: 'unread', cause, line },
      text,
      yes: body(),
      no: [],
      line,
    };
  }

  private statement(end: number): Statement[] {
    const { listing, line } = this;
    const { language } = listing;
    this.skip(/(?:typedef|export(?: default)?|async|else) +(?=\w)/y);
    const start = this.place;
    const word = language === 'plain' ? undefined : this.sees(KEYWORD);
    const isVariable = word === 'struct' && !this.sees(/struct *\w*\s*\{/y);
    if (word && !isVariable) {
      const statement = this.compound(word, end);
      if (language === 'matlab') this.skip(/end\w*/y);
      return [statement];
    }
    if (language === 'c' && this.code[start] === '{')
      return [{ kind: 'block', body: this.body(end, 0), isScope: true, line }];
    const span = this.stretch(end);
    if (language === 'c' && this.code[this.place] === '{') {
      const body = (): Statement[] => this.body(end, 0);
      return listing.textOf(span).includes('(')
        ? [this.routine(span, body)]
        : [{ kind: 'block', body: body(), isScope: false, line }];
    }
    if (this.place === start) this.place++;
    return simpleStatements(listing, span);
  }
}

export const statementsIn = (listing: Listing): Statement[] =>
  new StatementReader(listing).until(listing.code.length);
