// Finds the lists of numbers in any mixture of code, console output and prose.
import { quote } from '../../input-error';
import { OpenList, type List } from './list';
import { standsAlone } from './names';
import { tokensOf, type Token } from './tokens';

export interface Scan {
  readonly lists: readonly List[];
  /** Lines whose numbers stand among words, and are in no list. */
  readonly wordyLines: readonly number[];
}

/** `b[0]` and MATLAB's `b(1)` name one coefficient, where `b[3] = {…}` names a list. */
function nameOf(label: string, isElement: boolean): string {
  const [, name = '', bracket, index] =
    /^(?:# *define +)?["'.]?(\w+)(?:([[(])(\d\d?)[\])] *[=:])?/i.exec(label) ?? [];
  return isElement && bracket ? `${name}${Number(index) - (bracket === '(' ? 1 : 0)}` : name;
}

const OPERATOR = /^\.?[-+*/^×·]$/;
const SHORTEST_RUN = 4;
const UNIT = /^(?:k?hz|db)$/i;
/** The next miniDSP section may start on the same line. */
const HEADING = /^biquad\d*$/i;

function causeOf({ text }: Token): string {
  if (OPERATOR.test(text))
    return `${quote(text)} makes this a formula. Give its value as a plain number.`;
  return `${quote(text)} is not a number.`;
}

class Scanner {
  readonly lists: List[] = [];
  readonly wordyLines: number[] = [];
  private list?: OpenList;
  private labelText = '';
  /** Its last bracket has been read, but a factor may still follow. */
  private isClosed = false;
  /** After a word that is no label, the numbers on a line are not data. */
  private amongWords = false;
  /** The last word, while the open list is a run of numbers that follows it. */
  private runName?: string;
  private lastWord = '';
  private previous: Token['kind'] = 'newline';

  read(token: Token): void {
    if (this.isClosed) {
      if (OPERATOR.test(token.text)) this.list?.fail(token.line, causeOf(token));
      this.end();
    }
    // Each kind of token has the method of its name.
    this[token.kind](token);
    this.previous = token.kind;
  }

  end(): void {
    const { list } = this;
    this.list = undefined;
    this.isClosed = false;
    const { runName } = this;
    this.runName = undefined;
    if (list && runName !== undefined) return this.endRun(list.close(), runName);
    if (!list || (list.count === 0 && list.name === '')) return;
    const isElement = list.count === 1 && !list.isBracketed;
    this.lists.push({
      ...list.close(),
      name: list.name && nameOf(this.labelText, isElement),
      label: this.labelText,
    });
  }

  /** Among words, only a long and unbroken run of numbers is a list. */
  private endRun(run: List, name: string): void {
    if (run.count >= SHORTEST_RUN && !run.fault)
      this.lists.push({ ...run, name, isAmongWords: true });
    else if (run.count > 0 && this.wordyLines.at(-1) !== run.line) this.wordyLines.push(run.line);
  }

  private current(line: number): OpenList {
    if (this.list) return this.list;
    if (!this.amongWords) return this.begin('', line);
    this.runName = /^[a-z_]/i.test(this.lastWord) ? this.lastWord : 'numbers';
    this.list = new OpenList('', line);
    if (OPERATOR.test(this.lastWord)) this.list.fail(line, 'this is a formula.');
    return this.list;
  }

  private begin(label: string, line: number): OpenList {
    this.end();
    this.labelText = label;
    this.amongWords = false;
    this.list = new OpenList(label && nameOf(label, false), line);
    return this.list;
  }

  private label({ text, line }: Token): void {
    this.begin(text, line);
  }

  private number(token: Token): void {
    this.current(token.line).add(token);
  }

  private open({ line }: Token): void {
    this.current(line).bracket(1);
  }

  private close(): void {
    const { list } = this;
    if (!list) return;
    if (list.depth > 0) list.bracket(-1);
    // Lists without a name run on, since `[…] […]` is how a pair of them is printed.
    this.isClosed = list.depth === 0 && list.name !== '';
  }

  private newline(): void {
    const { list } = this;
    this.amongWords = false;
    if (!list) return;
    list.endRow();
    if (this.runName !== undefined && list.depth === 0 && this.previous !== 'comma')
      return this.end();
    // A console prints below the name, and may go on for many lines. An assignment ends with its own.
    const isOneLine = list.name !== '' && list.depth === 0 && list.startLine === list.line;
    if (isOneLine && (this.previous !== 'comma' || list.count === 1)) this.end();
  }

  private semicolon(): void {
    if (this.list?.depth) this.list.markRow();
    else if (this.runName !== undefined && this.previous === 'close') this.end();
  }

  private comma(): void {}

  private columns(): void {
    this.list?.startColumns();
  }

  private factor(token: Token): void {
    (this.list ?? this.begin('', token.line)).setFactor(token);
  }

  private word(token: Token): void {
    const { list, previous } = this;
    const startsLine = previous === 'newline';
    // A table may hold several names and their values in one row.
    const startsCell =
      startsLine ||
      (this.runName === undefined &&
        list?.count === 1 &&
        /^[ab]\d$/i.test(list.name) &&
        /^[ab]\d$/i.test(token.text));
    if (startsCell && !list?.depth && standsAlone(token.text)) return this.label(token);
    this.lastWord = token.text;
    if (list && this.runName !== undefined) {
      if (list.depth > 0 || OPERATOR.test(token.text)) list.fail(token.line, causeOf(token));
      this.amongWords = true;
      return this.end();
    }
    if (previous === 'number' && list?.name && !list.depth && UNIT.test(token.text))
      return this.end();

    const isNonNumber = /^(?:nan|inf|infinity)$/i.test(token.text);
    if (isNonNumber && !this.amongWords) {
      const holder = list ?? this.begin('', token.line);
      holder.fail(
        token.line,
        `${quote(token.text)} is not a finite number. The design failed where it was made.`,
      );
      return holder.add({ ...token, text: '0' });
    }
    const isPastBracket = list?.isBracketed && !OPERATOR.test(token.text);
    const isAfterEnd =
      isPastBracket ||
      startsLine ||
      (previous === 'semicolon' && list?.name) ||
      HEADING.test(token.text);
    if (list && (list.depth > 0 || !isAfterEnd)) list.fail(token.line, causeOf(token));
    this.end();
    this.amongWords = true;
  }
}

export function scan(code: string): Scan {
  const scanner = new Scanner();
  for (const token of tokensOf(code)) scanner.read(token);
  scanner.end();
  return { lists: scanner.lists, wordyLines: scanner.wordyLines };
}
