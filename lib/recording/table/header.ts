// The names and units of the columns, from the lines above the data.
import { COMMENT_MARK, isClock, isComment, readAs, splitLine, unquoted } from './cells';
import type { Layout } from './layout';
import { RATE } from './stated-rate';
import { UNIT } from './units';

// Released from here.
export { readHeaderRate } from './stated-rate';
export { secondsPerUnit } from './units';

export interface Heading {
  readonly name?: string;
  readonly unit?: string;
}

const UNIT_CELL = new RegExp(
  String.raw`^(?:[([].*[)\]]|(?:[\d.,]+ ?)?${UNIT}|(?:milli|micro)seconds|sequence|samples?|[hms:.]{5,}|-|)$`,
  'iu',
);
const LONGEST_NAME = 200;

/** The cells above the columns of numbers, if this line names them. */
function namesIn(line: string, layout: Layout): string[] | undefined {
  const { columns, separator, forms, isStamped } = layout;
  const cells = splitLine(line.replace(COMMENT_MARK, ''), layout);
  const width = columns[columns.length - 1] + 1;
  // R gives its row names no heading, and a time stamp may have none or several.
  const count =
    line.startsWith('"') || forms?.[1]?.isClock
      ? cells.findLastIndex((cell) => cell !== '') + 1
      : cells.length;
  // A lone cell is a title, unless it has R’s quotes.
  const isTitle = count < 2 && !line.startsWith('"');
  const lacksFirst = count === width - 1 && !isTitle && layout.hasRowNames;
  const shift = isStamped ? cells.length - width : lacksFirst ? -1 : 0;
  const names = columns.map((column) => unquoted(cells[column + shift] ?? ''));
  const isAlone = columns.length === (isStamped ? 2 : 1);
  const isProse =
    (isComment(line) && (/[:=]/.test(line) || isAlone)) ||
    (isAlone && /[:=]\s|\.$/.test(names[names.length - 1])) ||
    (isAlone && isClock(names[names.length - 1])) ||
    RATE.test(names.join()) ||
    names.some((name) => name.length > LONGEST_NAME);
  const fits =
    cells.length - shift >= width &&
    shift >= -1 &&
    (separator !== ' ' || cells.length - shift === columns.length);
  const hasWord = names.some(
    (name, index) => name !== '' && Number.isNaN(readAs(forms?.[index] ?? {}, name, layout)),
  );
  if (!fits || isProse || !hasWord) return undefined;
  return isStamped && isClock(names[0]) ? names.with(0, '') : names;
}

export function readHeadings(above: readonly string[], layout: Layout): Heading[] {
  const rows = above
    .filter((line) => /[^\s,;|=_*-]/.test(line) && !/^sep=/.test(line))
    .slice(-2)
    .map((line) => namesIn(line, layout));
  const hasUnits = rows.length === 2 && rows[0] && rows[1]?.every((cell) => UNIT_CELL.test(cell));
  const [names, units] = hasUnits ? rows : [rows.at(-1)];
  return layout.columns.map((_, index) => {
    const { label, unit } = layout.forms?.[index] ?? {};
    return { name: label ?? (names?.[index] || undefined), unit: unit ?? units?.[index] };
  });
}
