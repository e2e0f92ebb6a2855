// Coefficients without names of their own: bare numbers, NumPy prints, C arrays and CMSIS tables.
import { MAX_COEFFICIENTS, MAX_SECTIONS } from '../../design/limits';
import { quote } from '../../input-error';
import { formatCount } from '../../text/format';
import { LineError } from '../errors';
import { checkSections } from '../limits';
import { formatLines, type Report } from '../report';
import { addedIn, conventionStatedIn, subtractedIn } from '../resolve/feedback';
import type { Source, Table } from '../source';
import { isAllZero, rowsOf, type List, type Row } from '../text/list';
import { isGainName } from '../text/names';
import { chooseLayout } from './choose-layout';
import { byColumns, chunk, pairLayouts, sectionLayouts, type Layout } from './layouts';

const FEWEST_IN_TABLE = 5;
const MOST_TABLES_OFFERED = 6;
const SECTION_WIDTHS = [5, 6];

/** Lists whose names differ only in a number are one table, and so are all those without a name. */
function chooseTable({ lists }: Source, report: Report): List[] {
  const tables = new Map<string, List[]>();
  for (const list of lists) {
    const isTable =
      list.count >= FEWEST_IN_TABLE || (list.count > 1 && list.fault) || list.name === '';
    if (!isTable || isGainName(list.name) || (isAllZero(list) && list.name !== '')) continue;
    const name = list.name.replace(/\d/g, '');
    const members = tables.get(name) ?? [];
    members.push(list);
    tables.set(name, members);
  }
  const all = [...tables].map(([id, members]) => ({
    id,
    label: id ? quote(members[0].name) : 'The bare numbers',
    members,
  }));
  const full = all.filter(({ members }) => members.some(({ count }) => count >= FEWEST_IN_TABLE));
  const options = (full.length > 0 ? full : all).slice(0, MOST_TABLES_OFFERED);
  if (options.length === 0) return [];
  const named = options.find(({ id }) => /coef/i.test(id));
  return report.choose('table', 'Table', options, {
    option: named ?? options[0],
    reason: `The text holds several, and this one ${named ? 'is named as coefficients' : 'comes first'}.`,
  }).members;
}

/** A title may start with a digit, as “2nd order notch” does. */
const withoutTitle = (lists: List[]): List[] =>
  lists.length > 1 && lists[0].count === 1 && lists[0].fault && lists[0].rows[0][0].error === 0
    ? lists.slice(1)
    : lists;

/** A row of names, such as `b0, b1, b2, a1, a2`, above the numbers. */
function headerIn(code: string): string[] | undefined {
  const [header] = /^[ "|]{0,8}(?:[ab][012][ ,;"|]{0,40}){3,6}$/im.exec(code) ?? [];
  const columns: string[] = header?.toLowerCase().match(/[ab]\d/g) ?? [];
  const isSecondOrder = columns.some((name) => name.endsWith('2'));
  const needed = ['b0', 'b1', 'a1', ...(isSecondOrder ? ['b2', 'a2'] : [])];
  const isWhole = needed.every((name) => columns.includes(name));
  return isWhole && new Set(columns).size === columns.length ? columns : undefined;
}

function checkWidths(rows: readonly Row[], width: number): void {
  const odd = rows.find(({ length }) => length !== width);
  if (odd)
    throw new LineError(
      odd[0].line,
      `this row has ${formatCount(odd.length, 'number')}, and a section here has ${width}.`,
    );
}

function layoutsOf(rows: readonly Row[], isGridded: boolean): Layout[] {
  const numerals = rows.flat();
  const [first, second] = rows;
  const isSosRow = first.length === 6 && first[3].value === 1;
  const isPair = rows.length === 2 && !isSosRow;
  const width =
    isGridded && rows.length > 1 && SECTION_WIDTHS.includes(first.length)
      ? first.length
      : undefined;

  if (isPair && isGridded && first.length !== second.length) {
    const layouts = pairLayouts(first, second);
    if (layouts.some(({ isMarked }) => isMarked)) return layouts;
  }
  if (width) {
    checkWidths(rows, width);
    checkSections(rows.length, first[0].line);
  }
  const sections = sectionLayouts(numerals, width);
  // Six numbers in halves are a section already.
  if (numerals.length % 2 === 1 || numerals.length === 6 || numerals.length < 4) return sections;
  const [front, back] = chunk(numerals, numerals.length / 2);
  const halves = pairLayouts(front, back);
  if (isPair && first.length === second.length) return [...sections, ...halves];
  return width || !halves[0]?.isMarked ? sections : [...sections, ...halves];
}

function refuseCount(rows: readonly Row[]): never {
  const numerals = rows.flat();
  const isTooLong = numerals.length > 5 * MAX_SECTIONS;
  throw new LineError(
    numerals[0].line,
    `the table that starts here has ${formatCount(numerals.length, 'number')}. ${
      isTooLong
        ? `The limit is ${MAX_SECTIONS} sections, or ${MAX_COEFFICIENTS} coefficients each for b and a.`
        : 'A section takes five (b0 b1 b2 a1 a2) or six (with a0). For another order, write b = […] and a = […].'
    }`,
  );
}

/** `(array([…]), array([…]))`, as SciPy's designs print, or the same with plain lists. */
const TUPLE = /\( ?(?:array\()?\[[^[\]]{1,2000}\]\)?,\s{0,20}(?:array\()?\[/;

/** A tuple states its order and its signs, provided that its second list starts with 1. */
function tupleIn(code: string, rows: readonly Row[]): Layout | undefined {
  const [usual] = rows.length === 2 && TUPLE.test(code) ? pairLayouts(rows[0], rows[1]) : [];
  return usual?.isMarked ? usual : undefined;
}

export function readNumbers(source: Source, report: Report): Table | undefined {
  const used = withoutTitle(chooseTable(source, report));
  if (used.length === 0) return undefined;
  const isGridded = used.length > 1 || used[0].isGridded;
  const rows = used.flatMap((list) =>
    used.length > 1 && !list.isGridded ? [rowsOf(list).flat()] : rowsOf(list),
  );
  const isBare = used[0].name === '';
  if (isBare && source.wordyLines.length > 0) {
    report.warnings.push(
      `The numbers among words on ${formatLines(source.wordyLines)} were not used.`,
    );
  }

  const isCmsis = /arm_biquad|arm_math|cmsis|post_?shift|\bq(?:15|31)_t\b/i.test(source.text);
  const stated = isCmsis ? addedIn('CMSIS-DSP') : conventionStatedIn(source.text);
  const tuple = stated ? undefined : tupleIn(source.code, rows);
  if (tuple) {
    const convention = subtractedIn('such a pair, as in SciPy');
    return { format: 'a pair (b, a)', ratios: tuple.ratios, used, convention };
  }
  const header = isBare ? headerIn(source.code) : undefined;
  if (header) checkWidths(rows, header.length);
  const layouts = header ? [byColumns(header, rows)] : layoutsOf(rows, isGridded);
  // CMSIS has one layout for each kind of word.
  const allowed = isCmsis
    ? layouts.filter(({ id, ratios }) => id.startsWith('b0') && !ratios[0].a0)
    : [];
  if (layouts.length === 0) refuseCount(rows);
  const { id, ratios } = chooseLayout(
    allowed.length > 0 ? allowed : layouts,
    source.text,
    stated,
    report,
  );

  const isQ15 = id.includes(' 0 ');
  const implied = isQ15 ? addedIn('CMSIS-DSP') : undefined;
  const plainName = isBare ? 'a table of numbers' : `the array ${quote(used[0].name)}`;
  const format = isCmsis || isQ15 ? 'a CMSIS-DSP table' : plainName;
  return { format, ratios, used, convention: stated ?? implied };
}
