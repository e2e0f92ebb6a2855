import type { Source } from '../source';
import { joinElements } from './elements';
import { scan, type Scan } from './scan';
import { sheetIn } from './sheet';

/** `6.9*10**-3`, `6.9 × 10^(-3)` and `6.9·10⁻³`. */
const POWER_OF_TEN =
  /(?<=\d) ?[*×x·] ?10(?:(?:\^|\*\*)(?:([-+]?\d{1,3})|[({]([-+]?\d{1,3})[)}])|(⁻?[⁰¹²³⁴-⁹]{1,3}))(?![\d.])/g;

const withExponents = (code: string): string =>
  code.replace(
    POWER_OF_TEN,
    (_all, plain?: string, bracketed?: string, raised = '') =>
      `e${plain ?? bracketed ?? raised.normalize('NFKC').replace('−', '-')}`,
  );

/** `b, a = […], […]` */
const PAIRED_ASSIGNMENT =
  /\b(\w{1,64}), ?(\w{1,64})\)? {0,8}= {0,8}\(?((?:[\w.]{1,20}\()?\[[^[\]]{1,2000}\]\)?),(\s{0,40})(?=(?:[\w.]{1,20}\()?\[)/g;

/** A line of nothing but hexadecimal bytes or words. */
const HEX_LINE = /^[ ,;]{0,40}(?:(?:[\da-f]{2}|[\da-f]{4}|[\da-f]{6,8})(?:[ ,;]{1,40}|$))+$/i;
/** Unlike `b0`, `16` and `1e10`, these can only be hexadecimal. */
const ONLY_HEX = /\b(?![ab]\d\b|[1-9]\d*(?:e\d+)?\b)\w+/i;
const LONGEST_HEX_LINE = 4000;

function withHexMarks(code: string): string {
  const rows = code.split('\n');
  const isHex = (row: string): boolean => row.length < LONGEST_HEX_LINE && HEX_LINE.test(row);
  const dump = rows.filter(isHex).join(' ');
  const words = dump.match(/\w+/g) ?? [];
  const isDump =
    words.length >= 5 &&
    ONLY_HEX.test(dump) &&
    words.every(({ length }) => length === words[0]?.length);
  return isDump
    ? rows.map((row) => (isHex(row) ? row.replace(/\w+/g, '0x$&') : row)).join('\n')
    : code;
}

/** Every list of numbers in the text. `tabbed` is the text with its tabs and its comments. */
export function listsIn(code: string, tabbed: string): Scan & Pick<Source, 'tags'> {
  const sheet = sheetIn(tabbed);
  const [top, bottom] = sheet?.lines ?? [0, 0];
  const rest = sheet
    ? code
        .split('\n')
        .map((row, index) => (index + 1 >= top && index < bottom ? '' : row))
        .join('\n')
    : code;
  const { lists, wordyLines } = scan(
    withHexMarks(withExponents(rest.replace(PAIRED_ASSIGNMENT, '$1 = $3; $2 = $4'))),
  );
  const all = [...(sheet?.lists ?? []), ...joinElements(lists)];
  return {
    lists: sheet ? all.sort((a, b) => a.line - b.line) : all,
    wordyLines,
    tags: sheet?.tags,
  };
}
