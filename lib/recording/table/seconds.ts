// Turns the columns that tell the time into one column of seconds.
import { leastBy, within } from '../../math/scalar';
import { formatList } from '../../text/format';
import { DAY_SECONDS, secondsOfDay, unwrapClock } from './clock';
import type { Column } from './column';
import { secondsPerUnit } from './units';

export interface Times {
  readonly label: string;
  readonly seconds: Float64Array;
  /** The file names no unit, and seconds are only a guess. */
  readonly isUnitless?: boolean;
  readonly note?: string;
}

const UNIX_UNITS = { seconds: 1, milliseconds: 1e-3, microseconds: 1e-6, nanoseconds: 1e-9 };
/** From 1995 to the end of the century, which also takes in LabVIEW's count from 1904. */
const UNIX_SECONDS = [8e8, 4.2e9] as const;
/** A spreadsheet counts days from 1900. */
const SPREADSHEET_DAYS = [30_000, 70_000] as const;
const PARTS = [
  /^(year|yr|yyyy)$/i,
  /^(month|mon?)$/i,
  /^(day|dd)$/i,
  /^(hour|hr|hh)s?$/i,
  /^min(ute)?s?$/i,
  /^(sec(ond)?s?|ss)$/i,
];

const firstOf = (values: Float64Array): number => values.find(Number.isFinite) ?? NaN;

export const unixUnit = (values: Float64Array): [string, number] | undefined =>
  Object.entries(UNIX_UNITS).find(([, unit]) => within(firstOf(values) * unit, UNIX_SECONDS));

/** 20200131, or 20200131235959. */
export function packedSeconds(value: number): number | undefined {
  const [, ...parts] =
    /^((?:19|20)\d\d)(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?$/.exec(`${value}`) ?? [];
  const [year, month, day, hour, minute, second] = parts.map((part) => Number(part ?? 0));
  const seconds = secondsOfDay(year, month, day) + 3600 * hour + 60 * minute + second;
  return Number.isNaN(seconds) ? undefined : seconds;
}

const partOf = ({ name = '', isClock }: Column): number =>
  isClock ? -1 : PARTS.findIndex((part) => part.test(name));

/** One of the columns Year, Month, Day, Hour, Minute and Second, with its neighbour in that list. */
export const isPartOfClock = (column: Column, columns: readonly Column[]): boolean =>
  partOf(column) >= 0 &&
  columns.some((other) => partOf(other) >= 0 && Math.abs(partOf(other) - partOf(column)) === 1);

/** It rises while the clock before it stands still, and falls back whenever that ticks. */
export function isSubsecond({ samples, isClock }: Column, clock: Column): boolean {
  if (isClock) return false;
  let [stills, ticks] = [0, 0];
  for (let n = 1; n < samples.length; n++) {
    const isStill = clock.samples[n] === clock.samples[n - 1];
    if (isStill !== samples[n] > samples[n - 1] || !Number.isInteger(samples[n])) return false;
    if (isStill) stills++;
    else if (clock.samples[n] - clock.samples[n - 1] === 1) ticks++;
  }
  return stills > 0 && ticks > 0;
}

function fromParts(columns: readonly Column[]): Float64Array {
  const [year, month, day, hour, minute, second] = PARTS.map(
    (_, part) => columns.find((column) => partOf(column) === part)?.samples,
  );
  return columns[0].samples.map(
    (_, n) =>
      (month
        ? secondsOfDay(year?.[n] ?? 2000, month[n], day?.[n] ?? 1)
        : DAY_SECONDS * (day?.[n] ?? 0)) +
      3600 * (hour?.[n] ?? 0) +
      60 * (minute?.[n] ?? 0) +
      (second?.[n] ?? 0),
  );
}

/** A step of 0.000694444 is a minute as a share of a day, and an unlikely number of seconds. */
function stepsInDays(values: Float64Array): boolean {
  const minutes = (Math.abs(values[2] - values[1]) * DAY_SECONDS) / 60;
  return [1, 2, 5, 10, 15, 30, 60].some((round) => Math.abs(minutes - round) < 1e-3);
}

function timesOf(column: Column, chosenUnit: number | undefined): Times {
  const { label, name = '', unit = '', samples, example = '' } = column;
  if (column.isClock) {
    // With no date and no AM or PM, 10:30 may be a time of day or a stopwatch.
    const isShort = /^\W*\d+:\d\d\W*$/.test(example);
    const isStopwatch = isShort && (chosenUnit === 1 || /m:ss/i.test(`${name} ${unit}`));
    const note = `Times such as ${example} were read as hours and minutes. If they are minutes and seconds, set the unit of the times to seconds.`;
    return {
      label,
      seconds: isStopwatch ? samples.map((value) => value / 60) : samples,
      note: isShort && !isStopwatch ? note : undefined,
    };
  }
  const scaled = (by: number): Float64Array =>
    by === 1 ? samples : samples.map((value) => value * by);
  const first = firstOf(samples);
  const named = chosenUnit ?? secondsPerUnit(`${name} ${unit}`);
  if (named) return { label, seconds: scaled(named) };
  if (
    packedSeconds(first) !== undefined &&
    packedSeconds(samples[samples.length - 1]) !== undefined &&
    !/time/i.test(first < 1e8 ? name : '')
  )
    return {
      label,
      seconds: samples.map((value) => packedSeconds(value) ?? NaN),
      note: `The numbers in ${label} were read as dates, with the year first.`,
    };
  const [unixName, unix] = unixUnit(samples) ?? [];
  if (unix)
    return {
      label,
      seconds: scaled(unix),
      note: `The times in ${label} were read as Unix time in ${unixName}.`,
    };
  if (within(first, SPREADSHEET_DAYS) && (/dat[eu]/i.test(name) || stepsInDays(samples)))
    return {
      label,
      seconds: scaled(DAY_SECONDS),
      note: `The times in ${label} were read as a spreadsheet’s days.`,
    };
  return { label, seconds: samples, isUnitless: true };
}

const joined = (first: Times, second: Times, unit = 1): Times => ({
  label: `${first.label} and ${second.label}`,
  seconds: first.seconds.map((value, n) => value + unit * second.seconds[n]),
});

const isDate = ({ seconds }: Times): boolean =>
  Math.abs(firstOf(seconds)) > DAY_SECONDS && seconds.every((value) => !(value % DAY_SECONDS));

function countStills({ seconds }: Times): number {
  let stills = 0;
  for (let n = 1; n < seconds.length; n++) if (seconds[n] === seconds[n - 1]) stills++;
  return stills;
}

/** Joins the parts of a clock. Of several clocks it takes the finest, and one with a known unit before one without. */
export function readTimes(columns: readonly Column[], chosenUnit?: number): Times {
  const parts = columns.filter((column) => isPartOfClock(column, columns));
  const label = formatList(parts.map((part) => part.label));
  const clocks: Times[] =
    parts.length > 0 ? [{ label, seconds: unwrapClock(fromParts(parts)) }] : [];
  const wholes = columns.filter((column) => !parts.includes(column));
  const all = wholes.map((column) => timesOf(column, chosenUnit));
  const date = all.find(isDate);
  for (const [index, column] of wholes.entries()) {
    const [times, last] = [all[index], clocks.at(-1)];
    const before = columns[columns.indexOf(column) - 1];
    if (last && before && isSubsecond(column, before)) {
      const most = column.samples.reduce((a, b) => Math.max(a, b));
      const unit = most < 1e3 ? 1e-3 : most < 1e6 ? 1e-6 : 1e-9;
      clocks.push(joined(last, { ...times, seconds: column.samples }, unit));
    } else if (column.isClock && times !== date && firstOf(times.seconds) < DAY_SECONDS)
      clocks.push(date ? joined(date, times) : { ...times, seconds: unwrapClock(times.seconds) });
    else if (date && times.isUnitless && times.seconds.every((value) => value >= 0 && value < 1))
      clocks.push(joined(date, times, DAY_SECONDS));
    else clocks.push(times);
  }
  return leastBy(
    clocks,
    (times) => countStills(times) + (times.isUnitless ? times.seconds.length / 20 : 0),
  );
}
