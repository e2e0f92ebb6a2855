// Coefficients without names of their own: bare numbers, NumPy prints, C arrays and CMSIS tables.
import { MAX_COEFFICIENTS, MAX_SECTIONS } from '../../design/limits';
import { attempt, InputError, quote } from '../../input-error';
import { formatCount } from '../../text/format';
import { LineError } from '../errors';
import { checkLength, checkSections } from '../limits';
import { labelOf, type Report } from '../report';
import { addedIn, conventionStatedIn, subtractedIn } from '../resolve/feedback';
import { toFir, type Source, type Table } from '../source';
import { isAllZero, rowsOf, type List, type Row } from '../text/list';
import { isGainName, saysFir } from '../text/names';
import { checkCells } from '../text/sheet';
import { chooseLayout } from './choose-layout';
import { chunk, columnLayouts, pairLayouts, sectionLayouts, type Layout } from './layouts';

const FEWEST_IN_TABLE = 5;
const MOST_TABLES_OFFERED = 6;
const SECTION_WIDTHS = [5, 6];
/** Their arguments are in s, or in falling powers of z. */
const NOT_DIGITAL =
  /^(?:tf|d?lti|transferfunction|freqs|bilinear|zpk|c2d|cont2discrete|bode|step)$/i;

/** Lists whose names differ only in a number are one table, and so are all those without a name. */
function chooseTable({ lists }: Source, report: Report): List[] {
  const tables = new Map<string, List[]>();
  // Numbers among words count only where there is no plainer table.
  const hasPlain = lists.some(
    (list) => !list.isAmongWords && list.count >= FEWEST_IN_TABLE && !isAllZero(list),
  );
  for (const list of lists) {
    if (list.isAmongWords && (hasPlain || NOT_DIGITAL.test(list.name))) continue;
    const isTable =
      list.count >= FEWEST_IN_TABLE ||
      (list.count === 4 && list.rows.length === 2) ||
      (list.count > 1 && list.fault) ||
      list.name === '';
    if (!isTable || isGainName(list.name) || (isAllZero(list) && list.name !== '')) continue;
    const name = list.name.replace(/\d+k\d?|\d/gi, '');
    const members = tables.get(name) ?? [];
    members.push(list);
    tables.set(name, members);
  }
  const all = [...tables].map(([id, members]) => ({
    id,
    label: id ? labelOf(quote(members[0].name)) : 'The bare numbers',
    members,
  }));
  const full = all.filter(({ members }) => members.some(({ count }) => count >= FEWEST_IN_TABLE));
  const options = (full.length > 0 ? full : all).slice(0, MOST_TABLES_OFFERED);
  if (options.length === 0) return [];
  const named = options.find(({ id }) => /coef/i.test(id));
  return report.choose('table', 'Table', options, {
    option: named ?? options[0],
    rivals: options.filter(
      (option) => option !== (named ?? options[0]) && (!named || /coef/i.test(option.id)),
    ),
    reason: `The text holds several, and this one ${named ? 'is named as coefficients' : 'comes first'}.`,
  }).members;
}

/** A title may start with a digit, as “2nd order notch” does. */
const withoutTitle = (lists: List[]): List[] =>
  lists.length > 1 && lists[0].count === 1 && lists[0].fault && lists[0].rows[0][0].error === 0
    ? lists.slice(1)
    : lists;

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
  const sections = [...sectionLayouts(numerals, width), ...(isGridded ? columnLayouts(rows) : [])];
  // Six numbers in halves are a section already.
  if (numerals.length % 2 === 1 || numerals.length === 6 || numerals.length < 4) return sections;
  const [front, back] = chunk(numerals, numerals.length / 2);
  const halves = pairLayouts(front, back);
  if (isPair && first.length === second.length)
    return first.length === 2 ? [...halves, ...sections] : [...sections, ...halves];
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
const TUPLE =
  /(?:\( ?(?:array\()?|\[array\(|\bb, ?a\)? ?[=:] {0,8})\[[^[\]]{1,2000}\]\)?,\s{0,20}(?:array\()?\[/;

/** A tuple states its order and its signs, provided that its second list starts with 1. */
function tupleIn(code: string, rows: readonly Row[]): Layout | undefined {
  const [usual] = rows.length === 2 && TUPLE.test(code) ? pairLayouts(rows[0], rows[1]) : [];
  return usual?.isMarked ? usual : undefined;
}

const KINDS = [
  { id: 'taps', label: 'Taps, with no feedback' },
  { id: 'sections', label: 'Sections, with feedback' },
];

/** One row is an FIR filter if the text says so, or if it reads the same from both ends. */
function chooseTaps(
  rows: readonly Row[],
  isGridded: boolean,
  text: string,
  report: Report,
): Row | undefined {
  const taps = rows.flat();
  const layouts = attempt(() => layoutsOf(rows, isGridded));
  const others = layouts instanceof InputError ? [] : layouts;
  const isSymmetric =
    taps.length >= FEWEST_IN_TABLE &&
    taps.every(({ value }, index) => value === taps.at(-1 - index)?.value);
  if (saysFir(text)) checkLength(taps.length, taps[0].line);
  else if (!isSymmetric || taps.length > MAX_COEFFICIENTS) return undefined;
  // An all-pass is symmetric too, and has the 1 of its denominator.
  if (others.some(({ isMarked, id }) => isMarked && id.startsWith('b'))) return undefined;
  const reason = saysFir(text)
    ? 'The text calls the filter FIR.'
    : 'The numbers are symmetric, as the taps of an FIR filter are.';
  const options = others.length > 0 ? KINDS : [KINDS[0]];
  if (options.length === 1) report.notes.push(reason);
  const rivals = saysFir(text) ? [] : options.slice(1);
  return report.choose('taps', 'The numbers are', options, { option: KINDS[0], reason, rivals })
    .id === 'taps'
    ? taps
    : undefined;
}

export function readNumbers(source: Source, report: Report): Table | undefined {
  const used = withoutTitle(chooseTable(source, report));
  if (used.length === 0) return undefined;
  const isGridded = used.length > 1 || used[0].isGridded;
  const rows = used.flatMap((list) =>
    used.length > 1 && !list.isGridded ? [rowsOf(list).flat()] : rowsOf(list),
  );
  const isBare = used[0].name === '';
  if (isBare && rows.length <= MAX_COEFFICIENTS)
    checkCells(
      source.code,
      rows.map(([{ line }]) => line),
    );
  const taps = chooseTaps(rows, isGridded, source.text, report);
  if (taps) return { format: 'the taps of an FIR filter', ratios: [toFir(taps)], used };

  const isCmsis = /arm_biquad|arm_math|cmsis|post_?shift|\bq(?:15|31)_t\b/i.test(source.text);
  const stated = isCmsis ? addedIn('CMSIS-DSP') : conventionStatedIn(source.text);
  const tuple = stated ? undefined : tupleIn(source.code, rows);
  if (tuple) {
    const convention = subtractedIn('such a pair, as in SciPy');
    return { format: 'a pair (b, a)', ratios: tuple.ratios, used, convention };
  }
  const layouts = layoutsOf(rows, isGridded);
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
  const plainName = isBare
    ? 'a table of numbers'
    : used[0].isAmongWords
      ? `the numbers on line ${used[0].line}`
      : `the array ${quote(used[0].name)}`;
  const format = isCmsis || isQ15 ? 'a CMSIS-DSP table' : plainName;
  return { format, ratios, used, convention: stated ?? implied };
}
