// Words that are given a byte at a time, as they are sent to a chip.
import { MAX_SECTIONS } from '../../design/limits';
import { sum } from '../../math/scalar';
import { LineError } from '../errors';
import type { Report } from '../report';
import { bestRankOf, prefer, UNSTABLE } from '../resolve/evidence';
import { signsOf } from '../resolve/feedback';
import type { Source, Table } from '../source';
import { numeralsOf, type List, type Row } from '../text/list';
import { toNumeral, type Numeral } from '../text/numeral';
import { chunk, sectionLayouts } from './layouts';
import { readNumbers } from './numbers';

const WORD_BYTES = [4, 3, 2];
const FEWEST_BYTES = 10;
const MOST_BYTES = 4 * 6 * MAX_SECTIONS;

const isByte = ({ hexDigits = 0 }: Numeral): boolean => hexDigits === 1 || hexDigits === 2;

/** A table of small words may be all bytes but one, so a longer word anywhere rules bytes out. */
function isOfBytes({ rows }: List): boolean {
  const numerals = rows.flat();
  return (
    numerals.filter(isByte).length > 1 && numerals.every(({ hexDigits = 0 }) => hexDigits <= 2)
  );
}

const wordOf = (bytes: Row): Numeral =>
  toNumeral(
    `0x${bytes.map(({ value }) => value.toString(16).padStart(2, '0')).join('')}`,
    bytes[0].line,
  );

export function readBytes(source: Source, report: Report): Table | undefined {
  const used = source.lists.filter(isOfBytes);
  if (sum(used.map(({ count }) => count)) < FEWEST_BYTES) return undefined;
  const bytes = used.flatMap(numeralsOf);
  const odd = bytes.find((byte) => !isByte(byte) && byte.value !== 0);
  if (odd) throw new LineError(odd.line, `${odd.value} stands among bytes, and has no 0x.`);
  const { line } = bytes[0];
  const rowBytes = used[0].rows[0].length;
  const sizes = WORD_BYTES.filter(
    (size) => bytes.length % size === 0 && bytes.length <= MOST_BYTES,
  );
  const options = sizes
    .sort((a, b) => Number(b === rowBytes) - Number(a === rowBytes))
    .flatMap((size) =>
      ['high', 'low'].map((first) => {
        const words = chunk(bytes, size).map((row) =>
          wordOf(first === 'high' ? row : row.toReversed()),
        );
        const label = `${size} a word, ${first} byte first`;
        return { id: `${size}-${first}`, label, words, layouts: sectionLayouts(words) };
      }),
    )
    .filter(({ layouts }) => layouts.length > 0);
  if (options.length === 0) {
    throw new LineError(
      line,
      `these ${bytes.length} bytes do not make up to ${MAX_SECTIONS} sections of five words, with 2, 3 or 4 bytes a word. Leave out any addresses.`,
    );
  }
  const { words } = report.choose(
    'bytes',
    'Bytes',
    options,
    prefer(
      options,
      ({ layouts }) =>
        Math.max(UNSTABLE, ...layouts.map(({ ratios }) => bestRankOf(ratios, signsOf()))),
      () => 'Most chips take them so.',
    ),
  );
  const list: List = { name: '', line, rows: [words], isGridded: false, count: words.length };
  const table = readNumbers({ ...source, lists: [list] }, report);
  return table && { ...table, format: 'the bytes of fixed-point words', used };
}
