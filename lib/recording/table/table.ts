import { InputError, quote } from '../../input-error';
import { roundToDigits } from '../../math/scalar';
import { formatCount, formatHz } from '../../text/format';
import { checkChannelCount } from '../limits';
import { MAX_CHANNELS, type Progress, type Recording, type TableOptions } from '../recording';
import { isClock, splitLine } from './cells';
import { readHeaderRate, readHeadings, secondsPerUnit, type Heading } from './header';
import { findLayout } from './layout';
import { readRows } from './rows';
import { counterSkips, isRising, measureTiming } from './time';

const SAMPLED_CHARACTERS = 200_000;
const SAMPLED_LINES = 1000;
const TIME_NAME = /^(t|x)\b|^t_|time|zeit|temps|second|\bsec/i;

interface Column extends Heading {
  readonly label: string;
  readonly samples: Float64Array;
  readonly isClock: boolean;
}

function where(lineNumbers: readonly number[]): string {
  const more = lineNumbers.length > 3 ? ` and ${lineNumbers.length - 3} more` : '';
  return `${lineNumbers.length > 1 ? 'rows' : 'row'} ${lineNumbers.slice(0, 3).join(', ')}${more}`;
}

/** An empty cell takes the value before it, so that no later sample moves. Returns their places. */
function fillHoles(samples: Float64Array): number[] {
  const holes: number[] = [];
  let last = samples.find((value) => !Number.isNaN(value)) ?? 0;
  for (let n = 0; n < samples.length; n++) {
    if (Number.isNaN(samples[n])) {
      holes.push(n);
      samples[n] = last;
    }
    last = samples[n];
  }
  return holes;
}

function readTime(
  column: Column,
  at: (rows: number[]) => string,
  notes: string[],
): Recording['rate'] {
  const timing = measureTiming(column.samples);
  if (!timing) return undefined;
  const { rate, gaps, firstUneven } = timing;
  const unit = column.isClock ? 1 : secondsPerUnit(`${column.name ?? ''} ${column.unit ?? ''}`);
  if (unit === undefined)
    notes.push(`The times in ${column.label} have no unit, so they were taken as seconds.`);
  if (gaps.length > 0)
    notes.push(
      `The time jumps at ${at(gaps)}. Nothing was put in the gap, so the samples after it follow too early.`,
    );
  if (firstUneven)
    notes.push(
      `The time steps are uneven or rounded, first at ${at([firstUneven])}. The samples are taken as evenly spaced.`,
    );
  return { hz: roundToDigits(rate / (unit ?? 1), 10), source: `the times in ${column.label}` };
}

/** Takes row counters and times off the front. The last column is always a signal. */
function takeAxes(
  columns: Column[],
  at: (rows: number[]) => string,
  notes: string[],
): Recording['rate'] {
  let rate: Recording['rate'];
  for (let position = 0; columns.length > 1 && position < 2; position++) {
    const [column] = columns;
    const isNamedTime =
      column.isClock ||
      (TIME_NAME.test(column.name ?? '') &&
        (column.name?.toLowerCase() !== 'x' || secondsPerUnit(column.unit ?? '')));
    const skips = isNamedTime ? undefined : counterSkips(column.samples);
    if (skips && position === 0) {
      notes.push(
        `${column.label[0].toUpperCase()}${column.label.slice(1)} counts the rows, and is not a channel.`,
      );
      if (skips.length > 0)
        notes.push(`That count skips at ${at(skips)}, so samples may be missing there.`);
    } else if (!rate && isRising(column.samples) && (isNamedTime || position === 0))
      rate = readTime(column, at, notes);
    else break;
    columns.shift();
  }
  return rate;
}

export async function readTable(
  text: string,
  options: TableOptions,
  progress: Progress,
): Promise<Recording> {
  const top = text.slice(0, SAMPLED_CHARACTERS);
  if (/[\0-\x08]/.test(top))
    throw new InputError(
      'This file is not text. Save the signal as CSV, text or uncompressed WAV.',
    );
  const lineEnd = top.includes('\n') ? '\n' : '\r';
  const lines = top.split(lineEnd, SAMPLED_LINES).map((line) => line.replace(/\r+$/, ''));
  const layout = findLayout(lines, options);
  if (layout.columns.length > MAX_CHANNELS + 2) checkChannelCount(layout.columns.length);

  const rows = await readRows(text, lineEnd, layout, progress);
  if (rows.columns[0].length < 3)
    throw new InputError('This file has fewer than three rows of numbers, which is not a signal.');
  const at = (indices: number[]): string => where(indices.map((index) => rows.lines[index]));
  const firstCells = splitLine(lines[layout.firstLine], layout);
  const columns = readHeadings(lines.slice(0, layout.firstLine), layout).map(
    (heading, index): Column => ({
      ...heading,
      label: `column ${heading.name ? quote(heading.name) : layout.columns[index] + 1}`,
      samples: rows.columns[index],
      isClock: isClock(firstCells[layout.columns[index]]),
    }),
  );

  const notes = layout.note ? [layout.note] : [];
  if (layout.firstLine > 0)
    notes.push(
      `The data begins after ${formatCount(layout.firstLine, 'line')} of heading, the last being ${quote(lines[layout.firstLine - 1])}.`,
    );
  if (rows.skippedLines.length > 0)
    notes.push(`Skipped ${where(rows.skippedLines)}, with no numbers.`);
  if (rows.cutOffLine)
    notes.push(
      `Row ${rows.cutOffLine} is cut off or not data, and was left out with all after it.`,
    );
  const unread = firstCells.flatMap((cell, index) =>
    /\d/.test(cell) && !layout.columns.includes(index) ? index + 1 : [],
  );
  if (unread.length > 0)
    notes.push(
      `Column ${unread.join(', ')} was left out: it does not hold a plain number in each row.`,
    );

  const all = [...columns];
  // A column that is named as the time need not come first.
  const timeIndex = columns.findIndex(
    ({ name, samples }) => /^time/i.test(name ?? '') && isRising(samples),
  );
  if (timeIndex > 0 && !options.allSignals && !counterSkips(all[0].samples))
    columns.unshift(...columns.splice(timeIndex, 1));
  const timed = options.allSignals ? undefined : takeAxes(columns, at, notes);
  for (const { label, samples } of all) {
    const holes = fillHoles(samples);
    if (holes.length > Math.max(2, samples.length / 10)) {
      throw new InputError(
        `In ${label} there is no plain number at ${at(holes)}. Save the numbers without thousands marks, brackets or units.`,
      );
    }
    if (holes.length > 0)
      notes.push(
        `In ${label} there is no number at ${at(holes)}. The value before is repeated, so that nothing shifts.`,
      );
  }

  const stated = readHeaderRate(lines.slice(0, layout.firstLine + 30), layout);
  const clash = timed && stated && Math.abs(timed.hz / stated.hz - 1) > 0.01;
  if (clash)
    notes.push(
      `The heading says ${formatHz(stated.hz)}, but the times say ${formatHz(timed.hz)}. The times were believed.`,
    );
  checkChannelCount(columns.length);
  const channels = columns.map(({ name, samples }, index) => {
    const isShared = columns.some((other, position) => position !== index && other.name === name);
    return {
      name: !name ? `Channel ${index + 1}` : isShared ? `${name} ${index + 1}` : name,
      samples,
    };
  });
  return { channels, notes, rate: clash ? timed : (stated ?? timed) };
}
