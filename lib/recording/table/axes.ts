// Parts the signals of a table from its row counters and its times, and finds its rate.
import { roundToDigits } from '../../math/scalar';
import { capitalised, formatCount, formatHz } from '../../text/format';
import type { Recording, Role, TableOptions } from '../recording';
import type { Column, NameRows } from './column';
import { evenGrid } from './resample';
import { guessRoles } from './roles';
import { readTimes, type Times } from './seconds';
import { counterSkips, measureTiming, runsBackwards, UNEVEN, type Timing } from './time';

export interface Axes {
  readonly signals: readonly Column[];
  readonly rate?: Recording['rate'];
  readonly notes: readonly string[];
  /** One for each column. */
  readonly roles: readonly Role[];
  /** The time of each row, in the order of the file. */
  readonly seconds?: Float64Array;
  /** Puts a signal in the order of time, and on even steps. */
  readonly arrange?: (samples: Float64Array) => Float64Array;
}

type Pace = Omit<Axes, 'signals' | 'roles'>;

/** A counter and a time. */
export const MAX_AXES = 2;
const RATE_TOLERANCE = 0.01;

const agree = (hz: number, otherHz: number): boolean =>
  Math.abs(hz / otherHz - 1) <= RATE_TOLERANCE;

function notesOnRole({ label, samples }: Column, role: Role, nameRows: NameRows): string[] {
  if (role === 'ignored') return [`${capitalised(label)} was left out.`];
  if (role !== 'counter') return [];
  const skips = counterSkips(samples) ?? [];
  return [
    `${capitalised(label)} counts the rows, and is not a channel.`,
    ...(skips.length > 0
      ? [`That count skips at ${nameRows(skips)}, so samples may be missing there.`]
      : []),
  ];
}

/** Times with no unit take it from a stated rate, if they count samples or are a thousandfold off. */
function inStatedUnit(times: Times, statedHz: number | undefined): Times {
  const rate = times.isUnitless && statedHz && measureTiming(times.seconds)?.rate;
  if (!rate) return times;
  const unit = [1, 1e-3, 1e-6, 1e-9, ...(rate === 1 ? [1 / statedHz] : [])].find((each) =>
    agree(rate / each, statedHz),
  );
  return unit ? { label: times.label, seconds: times.seconds.map((value) => value * unit) } : times;
}

const gapNote = (rows: string): string =>
  `The time jumps at ${rows}. Nothing was put in the gap, so the samples after it follow too early.`;

function asTheyAre(
  { rate, gaps, firstUneven }: Timing,
  label: string,
  stated: Recording['rate'],
  nameRows: NameRows,
): Pace {
  const notes = gaps.length > 0 ? [gapNote(nameRows(gaps))] : [];
  if (firstUneven)
    notes.push(
      `The time steps are uneven or rounded, first at ${nameRows([firstUneven])}. The samples are taken as evenly spaced.`,
    );
  if (stated && agree(rate, stated.hz)) return { rate: stated, notes };
  if (stated)
    notes.push(
      `The heading says ${formatHz(stated.hz)}, but the times say ${formatHz(rate)}. The times were believed.`,
    );
  return { rate: { hz: roundToDigits(rate, 10), source: `the times in ${label}` }, notes };
}

function resampled(
  timing: Timing,
  { label, seconds }: Times,
  stated: Recording['rate'],
  nameRows: NameRows,
): Pace {
  const { hz, breaks, resample } = evenGrid(seconds, timing, stated?.hz);
  const stepTo = (n: number): number => seconds[n] - seconds[n - 1];
  const first = seconds.findIndex((_, n) => Math.abs(stepTo(n) / stepTo(1) - 1) > UNEVEN);
  const where = first > 0 ? `The time steps are uneven, first at ${nameRows([first])}. ` : '';
  return {
    rate:
      hz === stated?.hz ? stated : { hz: roundToDigits(hz, 10), source: `the times in ${label}` },
    arrange: resample,
    notes: [
      `${where}The file’s ${formatCount(seconds.length, 'row')} were resampled to even steps at ${formatHz(hz)}, along straight lines between them.`,
      ...(breaks.length > 0 ? [gapNote(nameRows(breaks))] : []),
    ],
  };
}

function paceOf(
  read: Times,
  nameRows: NameRows,
  options: TableOptions,
  stated: Recording['rate'],
): Pace {
  const isReversed = runsBackwards(read.seconds);
  const inOrder = (values: Float64Array): Float64Array =>
    isReversed ? values.toReversed() : values;
  const nameInOrder: NameRows = (rows) =>
    nameRows(isReversed ? rows.map((n) => read.seconds.length - 1 - n) : rows);
  const times = inStatedUnit({ ...read, seconds: inOrder(read.seconds) }, stated?.hz);
  const { label, seconds } = times;
  const timing = measureTiming(seconds);
  if (!timing)
    return { rate: stated, notes: [`The times in ${label} never move on, so they give no rate.`] };

  const pace =
    (options.resample ?? timing.isUneven)
      ? resampled(timing, times, stated, nameInOrder)
      : asTheyAre(timing, label, stated, nameInOrder);
  const notes = [
    times.note,
    times.isUnitless && `The times in ${label} have no unit, so they were taken as seconds.`,
    isReversed && 'The newest row comes first, so the rows were turned round.',
    ...pace.notes,
  ];
  return {
    rate: pace.rate,
    notes: notes.filter((note) => typeof note === 'string'),
    seconds: inOrder(seconds),
    arrange: (samples) => pace.arrange?.(inOrder(samples)) ?? inOrder(samples),
  };
}

/** `stated` is the rate that the heading gives. It holds unless the times contradict it. */
export function takeAxes(
  columns: readonly Column[],
  nameRows: NameRows,
  options: TableOptions = {},
  stated?: Recording['rate'],
): Axes {
  const roles = options.allSignals
    ? columns.map((): Role => 'signal')
    : guessRoles(columns, options.roles);
  const withRole = (role: Role): Column[] => columns.filter((_, index) => roles[index] === role);
  const clocks = withRole('time');
  const pace: Pace =
    clocks.length > 0
      ? paceOf(readTimes(clocks, options.secondsPerUnit), nameRows, options, stated)
      : { rate: stated, notes: [] };
  const notes = columns.flatMap((column, index) => notesOnRole(column, roles[index], nameRows));
  return { ...pace, roles, signals: withRole('signal'), notes: [...notes, ...pace.notes] };
}
