// Where the heading of a table ends and its data begins.
import { extent, within } from '../../math/scalar';
import { isComment, readAs, splitLine, type Dialect, type Form } from './cells';

export interface Grid extends Dialect {
  /** The positions of the cells that hold numbers. */
  readonly columns: readonly number[];
  /** One for each of those columns. Plain numbers if absent. */
  readonly forms?: readonly Form[];
}

/** The cells of a line that should hold numbers. None for a comment, or a line that is too short. */
interface Row {
  readonly cells: readonly string[];
  readonly values: readonly number[];
  /** The cells that hold something, and no number. */
  readonly words: readonly string[];
  /** What stands before the first of the cells. */
  readonly margin: string;
}

/** What loggers write in place of a number. No column has such a name. */
const NO_VALUE = /^([-+]?(nan|inf(inity)?)|#?n\/?a|null)$/i;
const COMPARED_ROWS = 10;
/** A heading may have so many lines that look like data. */
const STRAY_ROWS = 2;

function rowOf(line: string, grid: Grid): Row {
  const all = splitLine(line, grid);
  const isShort = isComment(line) || all.length <= grid.columns[grid.columns.length - 1];
  const cells = isShort ? [] : grid.columns.map((column) => all[column].trim());
  const values = cells.map((cell, index) => readAs(grid.forms?.[index] ?? {}, cell, grid));
  const words = cells.filter((cell, index) => cell !== '' && Number.isNaN(values[index]));
  return { cells, values, words, margin: all.slice(0, grid.columns[0]).join('').trim() };
}

/** A row with an empty cell is still a row of data, but a time alone is not. */
const isSound = ({ cells, words }: Row, { isStamped }: Grid): boolean =>
  words.length === 0 && cells.slice(isStamped ? 1 : 0).some((cell) => cell !== '');

/** Each number is within the range of those below it, widened by its own size on each side. */
const isLike = ({ values }: Row, below: readonly Row[]): boolean =>
  values.every((value, index) => {
    const [low, high] = extent(below.map((row) => row.values[index]).filter(Number.isFinite));
    return Number.isNaN(value) || within(value, [low - (high - low), high + (high - low)]);
  });

/**
 * A heading may hold numbers too, as `x-axis,1,2` and `500,Hz` do. So a line with a word in it is
 * data only if it starts with a number, and all its numbers are like those below.
 */
function isFlawedRow(row: Row, below: readonly Row[], { isStamped }: Grid): boolean {
  const { words, values } = row;
  if (words.length > 0 && words.every((word) => NO_VALUE.test(word))) return true;
  return words.length === 1 && !Number.isNaN(values[isStamped ? 1 : 0]) && isLike(row, below);
}

/** Columns that are only numbered, as pandas writes them: `0,1,2`, or `,0` above a row counter. */
function isNumbering(row: Row, below: readonly Row[]): boolean {
  const isIndexed = row.cells[0] === '' && below[0]?.cells[0] === '0';
  const names = row.cells.slice(isIndexed ? 1 : 0);
  if (!names.every((name, index) => name === String(index))) return false;
  const isWhole = below.every(({ values }) => values.every(Number.isInteger));
  return isIndexed || (names.length > 2 && !isWhole && !isLike(row, below));
}

/** The last line that names all the columns, and has only settings above it. */
function findNames(rows: readonly Row[], isMarginEmpty: boolean, grid: Grid): number {
  let [last, strays] = [-1, 0];
  for (const [index, row] of rows.entries()) {
    const { cells, words } = row;
    const isSetting = isMarginEmpty && row.margin !== '';
    if (isSound(row, grid) && !isSetting && ++strays > STRAY_ROWS) return last;
    const isNames =
      words.length === cells.length &&
      new Set(words).size > (strays > 0 ? 1 : 0) &&
      !words.some((word) => NO_VALUE.test(word));
    // Rows of data between two copies of the names are still data.
    if (isNames && !(strays > 0 && String(cells) === String(rows[last]?.cells))) last = index;
  }
  return -1;
}

export function findFirstLine(lines: readonly string[], grid: Grid): number {
  const rows = lines.map((line) => rowOf(line, grid));
  const sound = rows.filter((row) => isSound(row, grid));
  const isMarginEmpty = sound.at(-1)?.margin === '';
  const after = (index: number): Row[] => rows.slice(index + 1, index + 1 + COMPARED_ROWS);
  const names = findNames(rows, isMarginEmpty, grid);
  const isSetting = (row: Row): boolean =>
    isMarginEmpty &&
    grid.columns[0] === 1 &&
    row.margin !== '' &&
    !isLike(row, sound.filter(({ margin }) => margin === '').slice(0, COMPARED_ROWS));

  let first = rows.findIndex(
    (row, index) =>
      index > names && isSound(row, grid) && !isSetting(row) && !isNumbering(row, after(index)),
  );
  const below = after(first - 1);
  while (first > 0 && isFlawedRow(rows[first - 1], below, grid)) first--;
  return first;
}
