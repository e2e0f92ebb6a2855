// Guesses which columns are signals, and which only tell the time or count the rows.
import type { Role } from '../recording';
import { isPartOfClock, isSubsecond, packedSeconds, unixUnit } from './seconds';
import type { Column } from './column';
import { counterSkips, isRising, measureTiming } from './time';
import { secondsPerUnit } from './units';

const TIME_NAME =
  /time|zeit|temps\b|tiempo|second|\bsec|^(milli|micro|nano)s|^[mµμun]s$|elapsed|epoch|^dat(e|um)|stamp|^ts$|^(min(ute)?|hour|day)s?$/i;
/** T may be a temperature, and x a position. */
const SHORT_TIME_NAME = /^t\b|^t_|^x\b./i;
const COUNTER_NAME =
  /^(#|[nik]|n[or]\.?|id|idx|row|line|record|frame|scan|packet|pkt|sample)s?$|index|count|^seq|(sample|packet|frame|row|scan|record)[ _]?(n[our]|id|#)|^sample interval|^unnamed/i;
/** In fewer rows, a signal may well rise evenly by chance. */
const TELLING_ROWS = 20;
const PACE_TOLERANCE = 0.1;

const hasTimeUnit = ({ name = '', unit = '' }: Column): boolean =>
  secondsPerUnit(`${name} ${unit}`) !== undefined;

function isNamedAsTime(column: Column, isLeading: boolean): boolean {
  const { name = '', unit = '' } = column;
  if (TIME_NAME.test(name) || (!/[\d/]/.test(unit) && secondsPerUnit(unit) !== undefined))
    return true;
  if (/^[tx](\b|_)/i.test(name) && hasTimeUnit(column)) return true;
  return isLeading && SHORT_TIME_NAME.test(name);
}

/** Nearly every step goes one way. A time may start again, and a log may have its newest row first. */
function runsOneWay(values: Float64Array): boolean {
  let [rises, falls] = [0, 0];
  for (let n = 1; n < values.length; n++) {
    if (values[n] > values[n - 1]) rises++;
    else if (values[n] < values[n - 1]) falls++;
  }
  return Math.min(rises, falls) < Math.max(rises, falls) / 10;
}

function risesEvenly({ samples }: Column): boolean {
  const timing = samples.length >= TELLING_ROWS && isRising(samples) && measureTiming(samples);
  return Boolean(timing && !timing.firstUneven && timing.gaps.length === 0);
}

/** A second clock is as far on at the middle row as the first. A coarse or restarting first one says nothing. */
function keepsPace(values: Float64Array, clock: Float64Array): boolean {
  if (!clock.every((value, n) => n === 0 || value > clock[n - 1])) return true;
  const share = (of: Float64Array): number =>
    (of[of.length >> 1] - of[0]) / (of[of.length - 1] - of[0]);
  return !(Math.abs(share(values) - share(clock)) > PACE_TOLERANCE);
}

/** `before` holds the roles of the columns to its left. */
function guessRole(column: Column, columns: readonly Column[], before: readonly Role[]): Role {
  const { name, samples } = column;
  const isFirst = before.length === 0;
  const isLeading = !before.includes('signal') && !before.includes('time');
  if (column.isClock || isPartOfClock(column, columns)) return 'time';
  if (before.at(-1) === 'time' && isSubsecond(column, columns[before.length - 1])) return 'time';
  const isCalendar = unixUnit(samples) !== undefined || packedSeconds(samples[0]) !== undefined;
  const isTimeLike =
    isNamedAsTime(column, isLeading) ||
    (isCalendar && (isLeading || !name) && !COUNTER_NAME.test(name ?? ''));
  const clock = columns[before.indexOf('time')];
  if (isTimeLike && clock && isRising(samples) && !keepsPace(samples, clock.samples))
    return 'signal';
  if (isTimeLike && (isRising(samples) || runsOneWay(samples))) return 'time';
  if (/^(time|date)(stamp)?\b/i.test(name ?? '') && isLeading) return 'ignored';

  const isCounterLike = name ? COUNTER_NAME.test(name) : samples.length >= TELLING_ROWS;
  if ((isFirst || isCounterLike) && counterSkips(samples)) return 'counter';
  if (isFirst && name && isCounterLike && isRising(samples) && samples.every(Number.isInteger))
    return 'counter';
  if (isFirst ? isRising(samples) : isLeading && !name && risesEvenly(column)) return 'time';
  return 'signal';
}

/** What the reader has chosen holds. Unless it is a clock, the last column is a signal if no other is. */
export function guessRoles(
  columns: readonly Column[],
  chosen: Readonly<Record<number, Role>> = {},
): Role[] {
  const choices = columns.map(({ position }, index): Role | undefined => chosen[position ?? index]);
  const guesses: Role[] = [];
  for (const column of columns) guesses.push(guessRole(column, columns, guesses));
  // A first column that merely rises is a signal, if another column is known as the time.
  const isTimeElsewhere = guesses.some(
    (guess, index) => index > 0 && (choices[index] ?? guess) === 'time',
  );
  const [first] = columns;
  if (guesses[0] === 'time' && isTimeElsewhere && first.name && !first.isClock) {
    const isKnown =
      isNamedAsTime(first, true) || isPartOfClock(first, columns) || unixUnit(first.samples);
    if (!isKnown) guesses[0] = 'signal';
  }
  const roles = guesses.map((guess, index) => choices[index] ?? guess);
  const last = columns.findLastIndex(
    ({ isClock, name = '' }, index) => !isClock && !TIME_NAME.test(name) && !choices[index],
  );
  return roles.includes('signal') || last < 0 ? roles : roles.with(last, 'signal');
}
