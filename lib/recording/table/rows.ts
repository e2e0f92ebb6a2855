import { InputError } from '../../input-error';
import type { Progress } from '../recording';
import { isComment, readAs, splitLine } from './cells';
import type { Layout } from './layout';

export interface Rows {
  /** NaN where a cell was empty or not a number. */
  readonly columns: Float64Array[];
  /** The line of the file that each row came from, counting from 1. */
  readonly lines: Uint32Array;
  /** Lines among the data that hold none, and lines after the last whole row. */
  readonly skippedLines: number[];
  readonly cutOffLine?: number;
  /** For each column, the first cell that held something other than a number. */
  readonly firstWords: readonly (string | undefined)[];
}

const LINES_BETWEEN_REPORTS = 100_000;

function countLines(text: string, lineEnd: string): number {
  let count = 1;
  for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) count++;
  return count;
}

/** Goes through the text line by line, without ever holding it as an array of lines. */
export async function readRows(
  text: string,
  lineEnd: string,
  layout: Layout,
  progress: Progress,
): Promise<Rows> {
  // A row takes a character for each column at least, so memory stays in proportion to the file.
  const capacity = Math.min(
    countLines(text, lineEnd),
    Math.ceil(text.length / layout.columns.length),
  );
  const forms = layout.columns.map((_, index) => layout.forms?.[index] ?? {});
  const firstWords: (string | undefined)[] = [];
  /** The first cells of the heading, which may come again among the data. */
  const settings = new Set<string>();
  const stamps = layout.isStamped ? 1 : 0;
  const columns = layout.columns.map(() => new Float64Array(capacity));
  const lines = new Uint32Array(capacity);
  const skippedLines: number[] = [];
  let count = 0;
  let wholeCount = 0;
  let cutOffLine: number | undefined;

  for (let number = 1, start = 0; start < text.length; number++) {
    const found = text.indexOf(lineEnd, start);
    const line = text.slice(start, found < 0 ? text.length : found);
    start += line.length + 1;
    if (number % LINES_BETWEEN_REPORTS === 0) await progress(start / text.length);

    const cells = splitLine(line, layout);
    if (number <= layout.firstLine) {
      if (layout.columns[0] === 1 && cells[0]?.trim()) settings.add(cells[0]);
      continue;
    }
    let numbers = 0;
    for (let index = 0; index < columns.length; index++) {
      const value = readAs(forms[index], cells[layout.columns[index]], layout);
      columns[index][count] = value;
      if (!Number.isNaN(value)) numbers++;
    }
    // In a table of one column, a line with no number is an empty cell, and keeps its place.
    const isOther =
      numbers < columns.length && (isComment(line) || (numbers <= stamps && columns.length > 1));
    if (isOther || (settings.size > 0 && settings.has(cells[0]))) {
      skippedLines.push(number);
      continue;
    }
    if (count === capacity)
      throw new InputError(
        `Most rows of this file have fewer cells than the ${columns.length} at its top.`,
      );
    lines[count++] = number;
    if (numbers === columns.length) {
      wholeCount = count;
      cutOffLine = undefined;
    } else if (line.trim() !== '') {
      cutOffLine ??= number;
      layout.columns.forEach((position, index) => {
        if (Number.isNaN(columns[index][count - 1])) firstWords[index] ||= cells[position]?.trim();
      });
    }
  }
  return {
    columns: columns.map((column) => column.subarray(0, wholeCount)),
    lines,
    skippedLines: skippedLines.filter((number) => number < lines[wholeCount - 1]),
    cutOffLine,
    firstWords,
  };
}
