import { quote } from '../../input-error';
import { LineError } from '../errors';
import { scaleNumeral, toNumeral, type Numeral } from './numeral';
import type { Token } from './tokens';

export type Row = readonly Numeral[];

/** The numbers under one name, or a run of numbers with none. */
export interface List {
  readonly name: string;
  /** The name as it was written, with any index. */
  readonly label?: string;
  /** It stands in a sentence or in a call, and has the name of the word before it. */
  readonly isAmongWords?: boolean;
  readonly line: number;
  readonly rows: readonly Row[];
  /** Its rows are meant as rows: they are not one long line, wrapped. */
  readonly isGridded: boolean;
  readonly count: number;
  /** Why it is not a plain list. That matters only if a reader needs it: the rest may be any code. */
  readonly fault?: { readonly line: number; readonly cause: string };
}

export function rowsOf({ rows, fault }: List): readonly Row[] {
  if (fault) throw new LineError(fault.line, fault.cause);
  return rows;
}

export const numeralsOf = (list: List): Numeral[] => rowsOf(list).flat();

/** Such as a filter's state before its first sample. */
export const isAllZero = ({ rows, fault }: List): boolean =>
  !fault && rows.every((row) => row.every(({ value }) => value === 0));

/** Beside longer words, 0xB5A0 has only lost its leading zeros, and is not negative. */
function asWide(rows: readonly Row[]): readonly Row[] {
  const widest = rows.flat().reduce((most, { hexDigits = 0 }) => Math.max(most, hexDigits), 0);
  if (
    widest === 0 ||
    rows.flat().some(({ hexDigits = 0, value }) => value < 0 && ![4, 6, 8].includes(hexDigits))
  )
    return rows;
  const widen = (numeral: Numeral): Numeral => {
    const { value, hexDigits = widest } = numeral;
    return value < 0 && hexDigits < widest
      ? { ...numeral, value: value + 16 ** hexDigits }
      : numeral;
  };
  return rows.map((row) => row.map(widen));
}

/** A list while it is being read. */
export class OpenList {
  count = 0;
  depth = 0;
  isBracketed = false;
  /** The line of its first number. */
  startLine?: number;
  private factor = 1;
  private fault: List['fault'];
  /** Its numbers, split at brackets and split at line ends. */
  private readonly groups: Numeral[][] = [];
  private readonly lines: Numeral[][] = [];
  private lineIndex = 0;
  private isInRow = false;
  private startsGroup = true;
  private hasRowMarks = false;

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  add({ text, line, touchesNumber }: Token): void {
    const printed = toNumeral(
      /x/i.test(text) ? text.replace(/[ul]{1,3}$/i, '') : text.replace(/[ful]{1,3}$/i, ''),
      line,
    );
    const numeral = this.factor === 1 ? printed : scaleNumeral(printed, this.factor);
    if (touchesNumber)
      this.fail(
        line,
        `${quote(text)} runs into the number before it. Give real numbers, with a space or a comma between them.`,
      );
    if (!Number.isFinite(numeral.value)) this.fail(line, `${quote(text)} is too large a number.`);
    if (this.startsGroup) this.groups.push([]);
    this.startsGroup = false;
    this.groups[this.groups.length - 1].push(numeral);
    (this.lines[this.lineIndex] ??= []).push(numeral);
    this.startLine ??= line;
    this.isInRow = true;
    this.count++;
  }

  bracket(step: 1 | -1): void {
    this.depth += step;
    this.isBracketed = true;
    this.startsGroup = true;
  }

  endRow(): void {
    if (this.isInRow) this.lineIndex++;
    this.isInRow = false;
  }

  markRow(): void {
    this.hasRowMarks = true;
    this.endRow();
  }

  /** A console prints a wide matrix in blocks of columns, which join side by side. */
  startColumns(): void {
    this.lineIndex = 0;
  }

  /** A console may print a common factor above a matrix. */
  setFactor({ text }: Token): void {
    this.factor = parseFloat(text.replace(/^10\^?/, '1e'));
  }

  fail(line: number, cause: string): void {
    this.fault ??= { line, cause };
  }

  close(): List {
    if (this.depth > 0)
      this.fail(this.line, 'a bracket opens here and never closes. Is the text cut off?');
    if (this.count === 0) this.fail(this.line, `no number follows ${quote(this.name)}.`);
    const { name, line, count, fault, groups, lines } = this;
    const isGridded = groups.length > 1 || this.hasRowMarks || !this.isBracketed;
    return {
      name,
      line,
      count,
      fault,
      isGridded,
      rows: asWide(groups.length > 1 ? groups : lines),
    };
  }
}
