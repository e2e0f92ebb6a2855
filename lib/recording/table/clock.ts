// Dates and times of day, as loggers and spreadsheets write them.
import { leastBy } from '../../math/scalar';
import type { DateOrder } from '../recording';
import { runsBackwards } from './time';

export const DAY_SECONDS = 86_400;

/** English and German, and the French, Spanish, Italian and Dutch that differ from both. */
const MONTHS = [
  'jan|ene|gen',
  'feb|f[eé]v',
  'm[aä]r|mrz|mrt',
  'a[pbv]r',
  'ma[yig]|mei',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|ago|ao[uû]',
  'se[pt]',
  'o[ckt]t',
  'nov',
  'd[eéi][cz]',
].map((starts) => new RegExp(`^(${starts})`, 'i'));

const ZONE = String.raw`(?:Z|[A-Z]{1,3}T|UTC)\b`;
const TIME = new RegExp(
  String.raw`(?<![\d:])(\d{1,3}):(\d\d?)(?::(\d\d?))?(?:[.,:](\d+))?(?: ?([ap])\.?m\b\.?)?(?: ?${ZONE})?(?: ?([+-]\d\d):?(\d\d)?$)?`,
  'i',
);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+/i;
const DATE = /^(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})$/;
const PACKED_DATE = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_AND_MONTH = /^((?:19|20)\d\d)[-/](\d\d)$/;
/** A date whose year does not come first in four digits. */
const UNORDERED_DATES = /(?<![\d./-])\d\d?([-/.])\d\d?\1(\d{4}|\d\d)(?!\d)/g;

/** C’s ctime writes the year after the time. */
const LATE_YEAR = String.raw`(?<=\p{L}{3} +\d\d? [\d:]+ )(?:19|20)\d\d\b`;

/** A serial monitor or a terminal puts the time before each line, whatever separates the rest. A spreadsheet may then quote it with the first cell. */
export const STAMP = new RegExp(
  String.raw`^\s?("?)\[?((?:[\p{L}\d./-]{1,12}[ T]{1,2}){0,4}?\d\d?:\d\d(?::\d\d)?(?:[.,:]\d+)?(?: ?[ap]m\b)?(?: ?${ZONE})?(?:[+-]\d\d:?\d\d| ${LATE_YEAR})?)` +
    String.raw`(?:\]:? *| ?-?> ?|:? +(?:- )?(?![ ,;|\t]|[ap]\.?m\b|${ZONE}|[+-]\d\d:?\d\d[,;|\t]|${LATE_YEAR}|\d+[/.]\d+[/.]))`,
  'iu',
);

/** Seconds from 1970 to the start of a day. NaN if there is no such day. */
export function secondsOfDay(year: number, month: number, day: number): number {
  const ms = Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, day);
  return month >= 1 && month <= 12 && new Date(ms).getUTCDate() === day ? ms / 1000 : NaN;
}

function readNamedMonth(text: string): number {
  const parts = text.replace(WEEKDAY, '').split(/[-/., ]+/);
  const month = 1 + MONTHS.findIndex((name) => parts.some((part) => name.test(part)));
  const numbers = parts.filter((part) => /^\d{1,4}(st|nd|rd|th)?$/i.test(part));
  if (numbers.length !== parts.length - 1 || numbers.length > 2) return NaN;
  const [first, second = 2000] = numbers.map((part) => parseInt(part));
  if (first <= 31) return secondsOfDay(second, month, first);
  return secondsOfDay(first, month, numbers.length > 1 ? second : 1);
}

function readDate(text: string, order: DateOrder | undefined): number {
  const [, year, month, day = '1'] = PACKED_DATE.exec(text) ?? YEAR_AND_MONTH.exec(text) ?? [];
  if (year) return secondsOfDay(Number(year), Number(month), Number(day));
  const match = DATE.exec(text.replace(WEEKDAY, ''));
  if (!match) return readNamedMonth(text);
  const [a, b, c] = [match[1], match[3], match[4]].map(Number);
  if (a > 999) return secondsOfDay(a, b, c);
  if (match[4].length % 2 !== 0) return NaN;
  if (order === 'ymd') return secondsOfDay(a, b, c);
  if (order === 'mdy' || (!order && b > 12)) return secondsOfDay(c, a, b);
  return secondsOfDay(c, b, a);
}

/** Row after row has the same date, and reading one is slow. */
let lastDate = { text: '', order: undefined as DateOrder | undefined, seconds: 0 };

function secondsOfDate(text: string, order: DateOrder | undefined): number {
  if (text !== lastDate.text || order !== lastDate.order) {
    const date = text.replace(/^[[\s,]+|(?<=\d)T$|[\]\s,_]+$/gi, '').replace(/ +/g, ' ');
    lastDate = { text, order, seconds: date === '' ? 0 : readDate(date, order) };
  }
  return lastDate.seconds;
}

/** A date, a time of day or both, in seconds. NaN for anything else. */
export function readClock(text: string, order?: DateOrder): number {
  const match = TIME.exec(text);
  if (!match) return /\d/.test(text) && !/^\d+$/.test(text) ? secondsOfDate(text, order) : NaN;
  const [whole, first, second, third, decimals, half, zoneHours, zoneMinutes = 0] = match;
  const date = text.slice(0, match.index) + text.slice(match.index + whole.length);
  const fraction = decimals ? Number(`.${decimals}`) : 0;
  if (Number(second) > 59) return NaN;
  // A stopwatch, or a spreadsheet that has dropped the hours.
  if (!third && decimals)
    return secondsOfDate(date, order) + 60 * Number(first) + Number(second) + fraction;
  const hours = half ? (Number(first) % 12) + (/p/i.test(half) ? 12 : 0) : Number(first);
  const zone = zoneHours
    ? 60 * Number(zoneHours) + Number(zoneMinutes) * (zoneHours[0] === '-' ? -1 : 1)
    : 0;
  const minutes = 60 * hours + Number(second) - zone;
  return secondsOfDate(date, order) + 60 * minutes + Number(third ?? 0) + fraction;
}

export const hasUnorderedDate = (text: string): boolean => text.search(UNORDERED_DATES) >= 0;

const JUDGED_DATES = 400;

/** The order in which all the dates exist and lie closest together. It is in doubt if another fits too. */
export function findDateOrder(text: string): { order: DateOrder; isInDoubt: boolean } {
  const dates: string[] = [];
  for (const [date] of text.matchAll(UNORDERED_DATES))
    if (date !== dates.at(-1) && dates.push(date) === JUDGED_DATES) break;
  const readings = (['dmy', 'mdy', 'ymd'] as const).map((order) => {
    const days = dates.map((date) => readDate(date, order)).filter(Number.isFinite);
    const span = days.reduce((total, day, n) => total + Math.abs(day - (days[n - 1] ?? day)), 0);
    return { order, span, unread: dates.length - days.length };
  });
  const best = leastBy(readings, ({ unread, span }) => 1e13 * unread + span);
  const isInDoubt = readings.some(
    ({ order, unread, span }) => order !== 'ymd' && unread === best.unread && span !== best.span,
  );
  return { order: best.order, isInDoubt };
}

/** A clock with no date starts again after an hour, at one o'clock, or at midnight. */
export function unwrapClock(seconds: Float64Array): Float64Array {
  const highest = seconds.reduce((most, value) => (value > most ? value : most), 0);
  const period = [3600, 13 * 3600, DAY_SECONDS].find((limit) => highest < limit);
  if (!period) return seconds;
  const turn = period === 13 * 3600 ? DAY_SECONDS / 2 : period;
  const direction = runsBackwards(seconds) ? -1 : 1;
  let [offset, last] = [0, NaN];
  return seconds.map((value) => {
    if (direction * (last - value) > turn / 2) offset += direction * turn;
    if (!Number.isNaN(value)) last = value;
    return value + offset;
  });
}
