// Works out from the top of a file how it is punctuated, and where its numbers are.
import { InputError, quote } from '../../input-error';
import { leastBy, sum } from '../../math/scalar';
import { checkChannelCount } from '../limits';
import { MAX_CHANNELS, type TableOptions } from '../recording';
import {
  GROUPED,
  isComment,
  parseCell,
  readCell,
  splitLine,
  type Dialect,
  type Form,
} from './cells';
import { STAMP } from './clock';
import { findFirstLine, type Grid } from './first-line';

export interface Layout extends Grid {
  /** The index of the first line of data. */
  readonly firstLine: number;
  /** The first cell of each row only names or numbers it. */
  readonly hasRowNames?: boolean;
  readonly note?: string;
}

const JUDGED_LINES = 200;
/** Counters and the parts of a clock. */
const MOST_OTHER_COLUMNS = 8;

const DIALECTS: readonly Dialect[] = (['.', ','] as const).flatMap((decimalMark) =>
  [',', ';', '\t', '|', ' '].map((separator) => ({ separator, decimalMark })),
);

/** A wide table shows its punctuation in far fewer lines. */
const JUDGED_CHARACTERS = 20_000;
/** Below 1, so that `1,234` has a thousands mark only where it cannot be read more simply. */
const THOUSANDS_WEIGHT = 0.99;

const numericColumns = (line: string, dialect: Dialect): number[] =>
  splitLine(line, dialect).flatMap((cell, index) => (parseCell(cell, dialect) ? index : []));

/** The share of the characters in these lines that a dialect reads as parts of numbers. */
function fitOf(lines: readonly string[], dialect: Dialect): number {
  const cells = lines.flatMap((line) => splitLine(line, dialect));
  const sizes = cells.map((cell) => cell.replace(/[^\p{L}\d]/gu, '').length);
  const read = cells.map((text, index) => {
    const cell = parseCell(text, dialect);
    return cell ? sizes[index] * (cell.hasThousandsMarks ? THOUSANDS_WEIGHT : 1) : 0;
  });
  return sum(read) / Math.max(1, sum(sizes));
}

/** `1,5` on every line is two whole numbers, or one with a decimal comma. */
function settleLoneComma(
  rows: readonly string[],
  heading: string | undefined,
): { isDecimal: boolean; note?: string } {
  if (rows.some((row) => /,0\d/.test(row))) return { isDecimal: true };
  if (heading !== undefined) return { isDecimal: !heading.includes(',') };
  return {
    isDecimal: false,
    note: 'Each line could be two whole numbers or one with a decimal comma. It was read as two; set the decimal mark if it is one.',
  };
}

/** Of those that are as common, the longest and then the first. */
function commonest<Item>(items: readonly Item[]): Item {
  const keys = items.map((item) => JSON.stringify(item));
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const cost = (key: string): number => -(counts.get(key) ?? 0) - key.length / 1e6;
  return items[keys.indexOf(leastBy(keys, cost))];
}

/** `1,234.5` on every line is one number, unless the heading or nothing at all tells it from two. */
function isOneGroupedColumn(rows: readonly string[], heading: string | undefined): boolean {
  const marked = rows.filter((row) => row.includes(',')).map((row) => row.trim());
  if (marked.length === 0 || !marked.every((row) => GROUPED['.'].test(row))) return false;
  if (!marked.some((row) => /\.|,.*,/.test(row)) || heading?.includes(',')) return false;
  // What stands before the comma may be a row counter, under a title.
  const isCounting = parseInt(marked[marked.length - 1]) - parseInt(marked[0]) >= rows.length - 1;
  return (
    (heading !== undefined && !isCounting) ||
    marked.length < rows.length - 1 ||
    /,0\d/.test(marked.join(' '))
  );
}

function findDialect(
  content: readonly string[],
  judged: readonly string[],
  decimalMark: TableOptions['decimalMark'],
): Dialect & { note?: string } {
  const isStamped = judged.filter((line) => STAMP.test(line)).length > judged.length / 2;
  const bodies = isStamped ? judged.map((line) => line.replace(STAMP, '$1')) : judged;
  const numeric = bodies.filter((line) => !/[a-df-z]/i.test(line));
  const heading = content.findLast(
    (line, index) =>
      /^\s*[^-\d\s].*[a-df-z]|^[a-df-z]/i.test(line) && index < content.length - judged.length / 2,
  );
  if (decimalMark !== ',' && isOneGroupedColumn(numeric, heading))
    return { separator: ';', decimalMark: '.', isStamped };
  if (
    !decimalMark &&
    numeric.some((line) => /,\d/.test(line)) &&
    numeric.every((line) => /^\s*-?\d+(,(\d+(e[-+]?\d+)?)?)?\s*$/i.test(line))
  ) {
    // A board that prints to a serial monitor knows no decimal comma.
    const { isDecimal, note } = settleLoneComma(numeric, isStamped ? ',' : heading);
    return isDecimal
      ? { separator: ';', decimalMark: ',', isStamped }
      : { separator: ',', decimalMark: '.', isStamped, note };
  }

  // Commas that both separate and mark decimals can only be told apart by quotes.
  const isQuoted = judged.some((line) => /"[-+]?[\d.]+,\d/.test(line));
  const allowed = DIALECTS.filter(
    (each) =>
      (decimalMark ?? each.decimalMark) === each.decimalMark &&
      (each.separator !== each.decimalMark || isQuoted),
  );
  // What follows a time after a space is most likely parted by spaces too.
  if (isStamped && decimalMark !== ',') allowed.unshift({ separator: ' ', decimalMark: '.' });
  const top = bodies.join('\n').slice(-JUDGED_CHARACTERS).split('\n');
  return { ...leastBy(allowed, (each) => -fitOf(top, each)), isStamped };
}

/** Where `1,234` could as well be a thousand and more. A point is doubted only next to numbers such as 987. */
function doubtAboutMark(cells: readonly string[], { decimalMark }: Dialect): string | undefined {
  const marked = cells.filter((cell) => cell.includes(decimalMark));
  const isInDoubt =
    marked.length > 0 &&
    marked.every((cell) => GROUPED[decimalMark === '.' ? ',' : '.'].test(cell.trim())) &&
    (decimalMark === ',' || cells.some((cell) => /^\s*-?[1-9]\d\d\s*$/.test(cell)));
  return isInDoubt
    ? `The mark in ${quote(marked[0])} could be a decimal mark or a thousands mark. It was read as a decimal mark; set the other decimal mark if it stands for thousands.`
    : undefined;
}

function formOf(cells: readonly string[], dialect: Dialect): Form {
  return commonest(
    cells.flatMap((text) => {
      const cell = parseCell(text, dialect);
      return cell ? { isClock: cell.isClock, label: cell.label, unit: cell.unit } : [];
    }),
  );
}

export function findLayout(lines: readonly string[], { decimalMark }: TableOptions): Layout {
  const content = lines.filter((line) => line.trim() !== '' && !isComment(line));
  const judged = content.filter((line) => /\d/.test(line)).slice(-JUDGED_LINES);
  const { note, ...dialect } = findDialect(content, judged, decimalMark);
  const columns = commonest(
    judged.map((line) => numericColumns(line, dialect)).filter((pattern) => pattern.length > 0),
  );
  if (!columns)
    throw new InputError(
      'No numbers were found in this file. It should be a table with one row for each sample.',
    );
  // Refused before time and memory are spent on so many.
  if (columns.length > MAX_CHANNELS + MOST_OTHER_COLUMNS) checkChannelCount(columns.length);

  const rows = judged.map((line) => splitLine(line, dialect));
  const cells = columns.map((column) => rows.map((row) => row[column] ?? ''));
  const grid = { ...dialect, columns, forms: cells.map((each) => formOf(each, dialect)) };
  const firstLine = findFirstLine(lines, grid);
  if (firstLine < 0)
    throw new InputError('No row of this file has a number in each of its columns.');
  const doubt = decimalMark ? undefined : (note ?? doubtAboutMark(cells.flat(), dialect));
  const [first, second] = rows.slice(rows.length >> 1).map(([cell]) => readCell(cell, dialect));
  const hasRowNames = columns[0] > 0 || second === first + 1;
  return { ...grid, firstLine, hasRowNames, note: doubt };
}
