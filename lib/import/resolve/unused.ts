// Finds what could change the response, and was not used.
import type { Report } from '../report';
import { numeralsIn, type Source, type Table } from '../source';
import { isAllZero, type List } from '../text/list';
import { coefficientName, isLevelName } from '../text/names';

export interface UnusedLine {
  readonly line: number;
  readonly text: string;
}

/** Fewer numbers under a name are a setting, not a table. */
const TABLE_COUNT = 3;
const MOST_SHOWN = 12;
const LONGEST_SHOWN = 80;

export function unusedLinesOf(text: string, { unusedLines }: Report): UnusedLine[] {
  const rows = unusedLines.size > 0 ? text.split('\n') : [];
  return [...unusedLines]
    .sort((a, b) => a - b)
    .slice(0, MOST_SHOWN)
    .map((line) => {
      const row = rows[line - 1].trim();
      return { line, text: row.length > LONGEST_SHOWN ? `${row.slice(0, LONGEST_SHOWN)}…` : row };
    });
}

function couldMatter(list: List, isTableBare: boolean): boolean {
  if (isAllZero(list) || list.count === 0) return false;
  if (list.count >= TABLE_COUNT) return true;
  if (list.name === '') return !list.fault || isTableBare;
  return isLevelName(list.name) || coefficientName(list.name) !== undefined;
}

/** `b *= 2`, `b = b / 4`, `a[1] = -a[1]`: an assignment that works a name out. */
const ASSIGNMENT =
  /(?<!\w)(\w{1,64})(?:\[[^\]\n]{0,20}\]|\([^)\n]{0,20}\)){0,2} {0,8}(?:([-+*/])=|=(?!=)([^;\n]{0,200}))/g;
const LEVEL_IN_PROSE = /\b(?:multipl|divide|scale|gain|attenuat|volume)[a-z ]{0,40} [-+]?\.?\d/i;
const LONGEST_STATEMENTS = 10_000;
const TWO_WAY = /(?<![a-z])(?:sos)?filtfilt {0,8}\(/i;
const SWITCHED_OFF =
  /(?:(?:bypass|invert|mute|disable)\w{0,8}"? {0,8}[=:] {0,8}"?(?:true|yes|on|1)|(?:enabled?|active)"? {0,8}[=:] {0,8}"?(?:false|no|off|0))\b/i;
/** `y = 0.5 * lfilter(…)`, or the same with the factor behind. */
const SCALED_CALL =
  /\d {0,8}\* {0,8}[\w.]{0,20}filt\w{0,8}\(|filt\w{0,8}\([^\n]{0,200}\) {0,8}[*/] {0,8}\d/i;

function changesOneOf(names: ReadonlySet<string>, row: string): boolean {
  return [...row.slice(0, LONGEST_STATEMENTS).matchAll(ASSIGNMENT)].some(
    ([, name, operator, value]) =>
      names.has(name) && (operator || (/[-*/]/.test(value) && value.split(/\W/).includes(name))),
  );
}

export function reportUnused(
  table: Table,
  { lists, code, wordyLines }: Source,
  report: Report,
): void {
  const { used, ratios } = table;
  const taken = new Set(used);
  const isBare = used[0]?.name === '';
  report.leaveOut(
    lists.filter((list) => !taken.has(list) && couldMatter(list, isBare)).map(({ line }) => line),
    (where) => `The numbers on ${where} were not used.`,
  );
  const rows = code.split('\n');
  report.leaveOut(
    wordyLines.filter((line) => isBare || LEVEL_IN_PROSE.test(rows[line - 1])),
    (where) => `The numbers among words on ${where} were not used.`,
  );

  const linesWhere = (test: (row: string, line: number) => boolean): number[] =>
    rows.flatMap((row, index) => (test(row, index + 1) ? [index + 1] : []));
  const names = new Set(used.map(({ name }) => name));
  const firstLine = Math.min(...numeralsIn(ratios).map(({ line }) => line));
  report.leaveOut(
    linesWhere(
      (row, line) =>
        (line >= firstLine && changesOneOf(names, row)) ||
        SWITCHED_OFF.test(row) ||
        SCALED_CALL.test(row),
    ),
    (where) => `The filter is changed on ${where}, and that change was not made here.`,
  );
  report.leaveOut(
    linesWhere((row) => TWO_WAY.test(row)),
    (where) =>
      `The filter runs forwards and then backwards on ${where}, which doubles every gain in dB and cancels the phase. One pass is shown.`,
  );
}
