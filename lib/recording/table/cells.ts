import Papa from 'papaparse';
import type { DateOrder } from '../recording';
import { readClock, STAMP } from './clock';
import { splitUnit, UNIT } from './units';

export interface Dialect {
  /** A space stands for any run of white space. */
  readonly separator: string;
  readonly decimalMark: '.' | ',';
  /** Each line starts with the time at which it arrived, which becomes its first cell. */
  readonly isStamped?: boolean;
  readonly dateOrder?: DateOrder;
}

/** What a cell holds apart from its value. The cells of one column are alike in it. */
export interface Form {
  readonly isClock?: boolean;
  /** The x of `x:512`. */
  readonly label?: string;
  readonly unit?: string;
}

export interface Cell extends Form {
  /** Seconds for a clock, and infinite for a reading that is over range. */
  readonly value: number;
  readonly hasThousandsMarks?: boolean;
}

const NUMBER = {
  '.': /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?\s*$/,
  ',': /^\s*[-+]?(?:\d+(?:,\d*)?|,\d+)(?:[eE][-+]?\d+)?\s*$/,
};
export const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(?:[,'’\s]\d{3})+(?:\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:[.'’\s]\d{3})+(?:,\d*)?$/,
};
const DRESSED = new RegExp(
  String.raw`^(?:[>{]?"?(\p{L}[^:=,;\t|"]*)"?[:=] *)?([-+]?[\d.,](?:[\d.,'’]|\s(?=\d))*(?:e[-+]?\d+)?)\s?(${UNIT})?\}?$`,
  'iu',
);
const OVER_RANGE = /^[-+]?(∞|inf(inity)?)$/i;
const LONGEST_CELL = 100;
const LARGEST_VALUE = 1e100;

/** Spaces that do not part two cells: after a label, and before a unit. */
const INNER_SPACE = new RegExp(
  String.raw`(?<=\p{L}) (?=[:=]|[([][^ \d]+[)\]])|(?<=\p{L} ?[:=]) | (?<=(?:^|[ :=])[-+.\d][-+\d.,e]{0,30} )(?=(?:${UNIT}|[ap]m)(?: (?![:=])|$))`,
  'giu',
);

export const COMMENT_MARK = /^\s*(#|%|\/\/)/;

export const isComment = (line: string): boolean => COMMENT_MARK.test(line);

function tidySpaces(line: string): string {
  const text = line.trim().replace(/\s+/g, ' ');
  return /[^-+\d.,eE ]/.test(text) ? text.replace(INNER_SPACE, '') : text;
}

/** Only a line with quotes needs a real parser, and a plain split is several times faster. */
export function splitLine(line: string, { separator, isStamped }: Dialect): string[] {
  const stamp = isStamped && STAMP.exec(line);
  const rest = stamp ? stamp[1] + line.slice(stamp[0].length) : line;
  const text = separator === ' ' ? tidySpaces(rest) : rest;
  const cells = text.includes('"')
    ? (Papa.parse<string[]>(text, { delimiter: separator }).data[0] ?? [])
    : text.split(separator);
  return stamp ? [stamp[2], ...cells] : cells;
}

/** Without the quotes that a parser of CSV leaves: single ones, and those after a space. */
export const unquoted = (cell: string): string =>
  cell
    .trim()
    .replace(/^(['"])(.*)\1$/, '$2')
    .replaceAll('\u00a0', ' ');

function readPlain(text: string, decimalMark: Dialect['decimalMark']): number {
  if (!NUMBER[decimalMark].test(text)) return NaN;
  const value = Number(decimalMark === '.' ? text : text.replace(',', '.'));
  return Math.abs(value) < LARGEST_VALUE ? value : NaN;
}

/** Nothing if the cell holds neither a number nor a clock. */
export function parseCell(cell: string, { decimalMark, dateOrder }: Dialect): Cell | undefined {
  const plain = readPlain(cell, decimalMark);
  if (!Number.isNaN(plain)) return { value: plain };
  if (cell.length > LONGEST_CELL) return undefined;
  const text = unquoted(cell).replace('−', '-');
  if (OVER_RANGE.test(text)) return { value: text[0] === '-' ? -Infinity : Infinity };

  const [, label, digits = '', unit] = DRESSED.exec(text) ?? [];
  const hasThousandsMarks = GROUPED[decimalMark].test(digits);
  const marks = decimalMark === '.' ? /[,'’\s]/g : /[.'’\s]/g;
  const value = readPlain(hasThousandsMarks ? digits.replace(marks, '') : digits, decimalMark);
  if (!Number.isNaN(value)) return { value, label: label?.trim(), unit, hasThousandsMarks };
  const seconds = text === '' ? NaN : readClock(text, dateOrder);
  return Number.isNaN(seconds) ? undefined : { value: seconds, isClock: true };
}

export const isClock = (cell: string): boolean =>
  Boolean(parseCell(cell, { separator: '', decimalMark: '.' })?.isClock);

/** A number, or a clock time in seconds. NaN for anything else. */
export const readCell = (cell: string | undefined, dialect: Dialect): number =>
  parseCell(cell ?? '', dialect)?.value ?? NaN;

/** The value in the unit of its column. NaN if the cell has another form, as `Gain: 2` among plain numbers. */
export function readAs(form: Form, cell: string | undefined, dialect: Dialect): number {
  if (cell === undefined) return NaN;
  if (form.isClock)
    return cell.length > LONGEST_CELL ? NaN : readClock(unquoted(cell), dialect.dateOrder);
  const plain = form.label ? NaN : readPlain(cell, dialect.decimalMark);
  if (!Number.isNaN(plain)) return plain;
  const read = parseCell(cell, dialect);
  if (!read || read.isClock || read.label?.toLowerCase() !== form.label?.toLowerCase()) return NaN;
  if (!read.unit || read.unit === form.unit) return read.value;
  const [from, to] = [splitUnit(read.unit), splitUnit(form.unit ?? '')];
  return from.base === to.base ? (read.value * from.scale) / to.scale : NaN;
}

/** It holds something, and that is no number. */
export const isUnreadable = (cell: string, dialect: Dialect): boolean =>
  cell !== '' && Number.isNaN(readCell(cell, dialect));
