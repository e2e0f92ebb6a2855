import { InputError, quote } from '../../input-error';
import { formatCount } from '../../text/format';
import { checkChannelCount } from '../limits';
import {
  MAX_CHANNELS,
  type Channel,
  type Progress,
  type Recording,
  type TableOptions,
} from '../recording';
import { takeAxes, type Axes } from './axes';
import { splitLine } from './cells';
import { findDateOrder, hasUnorderedDate } from './clock';
import type { Column, NameRows } from './column';
import { readHeadings } from './header';
import { mend } from './holes';
import { findLayout, type Layout } from './layout';
import { previewOf } from './preview';
import { readRows, type Rows } from './rows';
import { readHeaderRate } from './stated-rate';

interface Table {
  readonly rows: Rows;
  readonly columns: readonly Column[];
  readonly axes: Axes;
  readonly nameRows: NameRows;
}

const SAMPLED_CHARACTERS = 200_000;
const SAMPLED_LINES = 1000;
/** An oscilloscope may print its settings beside so many rows of data. */
const SETTING_ROWS = 30;
const DATE_ORDERS = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' };

function formatRows(lineNumbers: readonly number[]): string {
  const more = lineNumbers.length > 3 ? ` and ${lineNumbers.length - 3} more` : '';
  return `${lineNumbers.length > 1 ? 'rows' : 'row'} ${lineNumbers.slice(0, 3).join(', ')}${more}`;
}

function columnsOf(lines: readonly string[], layout: Layout, rows: Rows): Column[] {
  const firstCells = splitLine(lines[layout.firstLine], layout);
  return readHeadings(lines.slice(0, layout.firstLine), layout).map((heading, index) => ({
    ...heading,
    label: `column ${heading.name ? quote(heading.name) : layout.columns[index] + 1}`,
    samples: rows.columns[index],
    isClock: Boolean(layout.forms?.[index].isClock),
    position: layout.columns[index],
    example: firstCells[layout.columns[index]].trim(),
  }));
}

/** The lines and the columns that were not read as data. */
function notesOnLeftOut(lines: readonly string[], layout: Layout, rows: Rows): string[] {
  const notes: string[] = [];
  const heading = lines.slice(0, layout.firstLine).findLast((line) => /[^\s,;]/.test(line));
  if (heading)
    notes.push(
      `The data begins after ${formatCount(layout.firstLine, 'line')} of heading, the last being ${quote(heading)}.`,
    );
  if (rows.skippedLines.length > 0)
    notes.push(`Skipped ${formatRows(rows.skippedLines)}, with no numbers.`);
  if (rows.cutOffLine)
    notes.push(
      `Row ${rows.cutOffLine} is cut off or not data, and was left out with all after it.`,
    );
  const unread = splitLine(lines[layout.firstLine], layout).flatMap((cell, index) =>
    /\d/.test(cell) && !layout.columns.includes(index) ? index + 1 : [],
  );
  if (unread.length > 0)
    notes.push(
      `Column ${unread.join(', ')} was left out: it does not hold a plain number in each row.`,
    );
  return notes;
}

/** Columns that share a name are told apart by their number. */
const channelsOf = (signals: readonly Column[]): Channel[] =>
  signals.map(({ name, samples }, index) => {
    if (!name) return { name: `Channel ${index + 1}`, samples };
    const isShared = signals.some((other, position) => position !== index && other.name === name);
    return { name: isShared ? `${name} ${index + 1}` : name, samples };
  });

/** Only the whole file can tell whether 01/02/2020 is in January. */
function settleDates(
  text: string,
  lines: readonly string[],
  layout: Layout,
  { dateOrder }: TableOptions,
): { layout: Layout; notes: string[] } {
  const firstRow = lines[layout.firstLine];
  if (!hasUnorderedDate(firstRow)) return { layout, notes: [] };
  if (dateOrder) return { layout: { ...layout, dateOrder }, notes: [] };
  const { order, isInDoubt } = findDateOrder(text.slice(text.indexOf(firstRow)));
  const note = `The dates could be in more than one order. They were read as ${DATE_ORDERS[order]}, which puts them closest together.`;
  return { layout: { ...layout, dateOrder: order }, notes: isInDoubt ? [note] : [] };
}

/** The first lines of a table and its layout, or the reason why the text is no table. */
export function readTop(
  text: string,
  options: TableOptions,
): { lines: string[]; lineEnd: string; layout: Layout } {
  const top = text.slice(0, SAMPLED_CHARACTERS);
  if (/[\0-\x08]/.test(top))
    throw new InputError(
      'This file is not text, nor audio of a known kind. Save the signal as CSV, text or WAV.',
    );
  const lineEnd = top.includes('\n') ? '\n' : '\r';
  const lines = top.split(lineEnd, SAMPLED_LINES).map((line) => line.replace(/(?<!\r)\r+$/, ''));
  return { lines, lineEnd, layout: findLayout(lines, options) };
}

export async function readTable(
  text: string,
  options: TableOptions,
  progress: Progress,
): Promise<Recording> {
  const { lines, lineEnd, layout: guessed } = readTop(text, options);
  const { layout, notes: dateNotes } = settleDates(text, lines, guessed, options);
  const stated = readHeaderRate(lines.slice(0, layout.firstLine + SETTING_ROWS), layout);

  async function read(part: string, report: Progress): Promise<Table> {
    const rows = await readRows(part, lineEnd, layout, report);
    if (rows.columns[0].length < 3)
      throw new InputError(
        'This file has fewer than three rows of numbers, which is not a signal.',
      );
    const nameRows: NameRows = (samples) => formatRows(samples.map((n) => rows.lines[n]));
    const columns = columnsOf(lines, layout, rows);
    const axes = takeAxes(columns, nameRows, options, stated);
    checkChannelCount(axes.signals.length);
    return { rows, columns, axes, nameRows };
  }

  // The top of a wide table shows whether it has too many channels, long before the rest is read.
  if (layout.columns.length > MAX_CHANNELS) await read(lines.join(lineEnd), () => {});
  const { rows, columns, axes, nameRows } = await read(text, progress);
  if (axes.signals.length === 0)
    throw new InputError(
      'No column is left as a signal: each one is a time, a counter or left out.',
    );

  const notes = [
    ...(layout.note ? [layout.note] : []),
    ...dateNotes,
    ...notesOnLeftOut(lines, layout, rows),
    ...axes.notes,
    ...axes.signals.flatMap((column) =>
      mend(column, rows.firstWords[columns.indexOf(column)], nameRows),
    ),
  ];
  const { arrange = (samples) => samples } = axes;
  return {
    channels: channelsOf(axes.signals).map(({ name, samples }) => ({
      name,
      samples: arrange(samples),
    })),
    notes,
    rate: axes.rate,
    preview: { ...previewOf(columns, axes, rows.lines), dateOrder: layout.dateOrder },
  };
}
