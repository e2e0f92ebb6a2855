// A sample rate or an interval that the heading of a table states.
import { roundShortest, roundToDigits } from '../../math/scalar';
import type { Recording } from '../recording';
import { GROUPED, splitLine, unquoted } from './cells';
import { readClock } from './clock';
import type { Layout } from './layout';
import { secondsPerUnit } from './units';

export const RATE =
  /(?:sampl[a-z]{0,3}|scan|acquisition|data|logging)[ _.-]?(?:rate|freq[a-z]{0,5})|samples[ _]?(?:per[ _]?|\/)s(?:ec(?:ond)?)?\b|sampled at|abtast(?:rate|frequenz)|fr[ée]quence d.[ée]chantillonnage|frecuencia de muestreo|(?<![a-z])(?:fs|srate|sfreq|odr)(?![a-z])/i;
const INTERVAL =
  /(?:sampl[a-z]{0,3}|scan|logging|time)[ _.-]?(?:interval|period)|time[ _]?step|increment|(?<![a-z])(?:dt|[xt]_?incr?)(?![a-z])|delta[ _]?[tx](?![a-z])|Δt|abtastintervall/i;
/** These also name other things, so they count only at the start of a line, and with a unit. */
const VAGUE =
  /(?<=^[\W_]{0,4})(?:rate|interval|ts|sampling|sampl(?:e|ing)[ _]?time|sampled every)(?![a-z])/i;
/** A number that says by its unit alone what it is. */
const BY_UNIT = /(?=(?<![\w.,])\d[\d.,]{0,15} ?[kMG]?(?:sps|Sa?\/s|samples(?:\/| per )s))/i;

const RATE_UNIT = /(?<![a-z])([kMG]?)(?:Hz|(?:Sa?|samples?|scans?) ?(?:\/|per) ?(s|min|h)|sps)/i;
/** Between a label and its number: a few words, punctuation, a unit, and the name of a channel. */
const LEAD =
  /^[^\d,;\t|:=]{0,40}?[\s"':=,;|]*(?:[([]?\w?(?:hz|s)[)\]]?[\s"':=,;|]+)?(?:ch\d:)?(?<![a-z-])(?=\.?\d)/i;
const NUMBER = /^(?:\d+(?:[.,'’]\d+| \d{3}(?!\d))*|\.\d+)(?:e[-+]?\d+)?/i;
const TRAIL = /^\.?[\s"',;|([]{0,4}([\p{L}/]+(?: per \w+)?)(?![\p{L}\d/]| ?[:=])/u;
const LONGEST_LINE = 2000;

/** A comma may separate two cells, or mark decimals or thousands. */
function numberIn(text: string, { separator, decimalMark }: Layout): string {
  const digits = NUMBER.exec(text)?.[0] ?? '';
  const isWhole = /^(\s?\p{L}|")/u.test(text.slice(digits.length)) && !/\..*,/.test(digits);
  if (separator === ',' && !isWhole && !/^[^,]+,000/.test(digits)) return digits.split(',')[0];
  return GROUPED[decimalMark].test(digits) ? digits : digits.split(' ')[0];
}

function valueOf(digits: string, { decimalMark }: Layout): number {
  const mark = /,.*\./.test(digits) ? '.' : /\..*,/.test(digits) ? ',' : decimalMark;
  const marks = mark === '.' ? /[,'’ ]/g : /[.'’ ]/g;
  return Number(
    (GROUPED[mark].test(digits) ? digits.replace(marks, '') : digits).replace(',', '.'),
  );
}

/** 0.00277778 s is 360 Hz, as nearly as six digits can say it. */
function rateOfInterval(seconds: number, written: number): number {
  const digits = written.toExponential().replace(/\.|e.*/g, '');
  const doubt = 0.5 / Number(digits);
  const fits = (hz: number): boolean => Math.abs(hz * seconds - 1) <= doubt;
  const round = roundShortest(1 / seconds, 10, fits);
  return digits.length > 2 && round === roundToDigits(round, digits.length - 2)
    ? round
    : 1 / seconds;
}

function hertzPerUnit(text: string): number | undefined {
  const [unit, prefix, per = 's'] = RATE_UNIT.exec(text) ?? [];
  if (!unit) return undefined;
  const scale = unit === 'mHz' ? 1e-3 : { k: 1e3, m: 1e6, g: 1e9 }[prefix.toLowerCase()];
  return (scale ?? 1) / (secondsPerUnit(per) ?? 1);
}

/** The rate that the text after a label gives. Its unit outranks the label: a “rate” of 10 ms is 100 Hz. */
function rateFrom(label: RegExp, text: string, layout: Layout, named = ''): number | undefined {
  const lead = LEAD.exec(text)?.[0];
  if (lead === undefined) return undefined;
  const rest = text.slice(lead.length);
  const clock = /^\d+:\d\d:\d\d(\.\d+)?/.exec(rest)?.[0];
  if (clock) return label === VAGUE && /time|ts/i.test(named) ? undefined : 1 / readClock(clock);

  const [, over = ''] = /^(1 ?\/ ?)\d/.exec(rest) ?? [];
  const digits = numberIn(rest.slice(over.length), layout);
  const written = valueOf(digits, layout);
  const value = over ? 1 / written : written;
  const [, trail = ''] = TRAIL.exec(rest.slice(over.length + digits.length)) ?? [];
  if (/^(bits?|m?v|baud|[km]?bps|[km]?bit\/s|dps|g)$/i.test(trail)) return undefined;
  for (const unit of [trail, `${named} ${lead}`.replaceAll('_', ' ')]) {
    const hertz = /^k$/i.test(unit) ? 1e3 : hertzPerUnit(unit);
    if (hertz) return value * hertz;
    const seconds = secondsPerUnit(unit.replace(/per second|['’]s/i, ''));
    if (seconds) return over ? written / seconds : rateOfInterval(value * seconds, value);
  }
  if (label === INTERVAL) return over ? written : rateOfInterval(value, value);
  return label === RATE ? value : undefined;
}

/** The value follows its label, or stands in the cell below. Settings may also stand beside the data. */
export function readHeaderRate(lines: readonly string[], layout: Layout): Recording['rate'] {
  for (const labels of [
    [RATE, INTERVAL],
    [VAGUE, BY_UNIT],
  ]) {
    for (const [index, whole] of lines.entries()) {
      const line = whole.slice(0, LONGEST_LINE).replaceAll('\u00a0', ' ');
      for (const label of labels) {
        const match = label.exec(line);
        if (!match) continue;
        const cells = splitLine(line, layout);
        const column = cells.findIndex((cell) => label.test(cell));
        // A column of the data that has such a name or label is a signal.
        if (index >= layout.firstLine && layout.columns.includes(column)) continue;
        const beside = line.slice(match.index + match[0].length);
        const below = unquoted(splitLine(lines[index + 1] ?? '', layout)[column] ?? '');
        const isAboveData = index === layout.firstLine - 1 && layout.columns.includes(column);
        const hz =
          rateFrom(label, beside, layout, match[0]) ??
          (/^[\d.]/.test(below) && !isAboveData
            ? rateFrom(label, `${below}"`, layout, cells[column])
            : undefined);
        const name = match[0] ? `“${match[0]}” in ` : '';
        if (hz && Number.isFinite(hz))
          return { hz: roundToDigits(hz, 10), source: `${name}line ${index + 1}` };
      }
    }
  }
  return undefined;
}
