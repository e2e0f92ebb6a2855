// The orders in which coefficients without names are written.
import { MAX_COEFFICIENTS, MAX_SECTIONS } from '../../design/limits';
import { times } from '../../math/scalar';
import type { Option } from '../report';
import { toRatio, type Ratio } from '../source';
import type { Row } from '../text/list';

export interface Layout extends Option {
  readonly ratios: readonly Ratio[];
  /** Every denominator starts with exactly 1, or every padding word is 0. */
  readonly isMarked: boolean;
}

export const chunk = (numerals: Row, width: number): Row[] =>
  times(Math.ceil(numerals.length / width), (index) =>
    numerals.slice(index * width, (index + 1) * width),
  );

/** The commonest first. The 0 is the padding of CMSIS q15, and n is a row's number or its sample rate. */
const COLUMN_ORDERS = [
  'b0 b1 b2 a0 a1 a2',
  'b0 b1 b2 a1 a2',
  'b0 0 b1 b2 a1 a2',
  'a0 a1 a2 b0 b1 b2',
  'a1 a2 b0 b1 b2',
  'n b0 b1 b2 a1 a2',
  'n b0 b1 b2 a0 a1 a2',
];

/** As the later SigmaDSP chips keep their words. */
export const SIGMA_ORDER = 'b2 b1 b0 a2 a1';

const startsWithOne = ({ a0 }: Ratio): boolean => a0?.value === 1;

/** Reads rows under column names such as `b0`. */
export function byColumns(columns: readonly string[], rows: readonly Row[]): Layout {
  const cells = (row: Row, names: string[]): Row =>
    names.flatMap((name) => row[columns.indexOf(name)] ?? []);
  const ratios = rows.map((row) => ({
    b: cells(row, ['b0', 'b1', 'b2']),
    a0: cells(row, ['a0']).at(0),
    feedback: cells(row, ['a1', 'a2']),
  }));
  const label = columns.join(' ');
  return {
    id: label,
    label,
    ratios,
    isMarked: columns.includes('0') || ratios.every(startsWithOne),
  };
}

const LEAST_KEY_HZ = 100;

/** Whether the first column counts the rows, or gives their sample rates, and so is no coefficient. */
function areKeyed(rows: readonly Row[]): boolean {
  const isUsual = rows.every((row) => row.length === 6 && row[3].value === 1);
  if (isUsual || rows.some(([key]) => key.error > 0)) return false;
  const counts = (start: number): boolean =>
    rows.every(([key], index) => key.value === start + index);
  const areRates = rows.every(
    ([key, ...rest]) => key.value >= LEAST_KEY_HZ && rest.every(({ value }) => Math.abs(value) < 8),
  );
  return counts(0) || counts(1) || areRates;
}

/** `width` is the length of a section, if the rows show it. */
export function sectionLayouts(numerals: Row, width?: number): Layout[] {
  const orders = numerals.some(({ hexDigits }) => hexDigits)
    ? [...COLUMN_ORDERS, SIGMA_ORDER]
    : COLUMN_ORDERS;
  return orders.flatMap((order) => {
    const columns = order.split(' ');
    const count = numerals.length / columns.length;
    if (
      !Number.isInteger(count) ||
      count > MAX_SECTIONS ||
      columns.length !== (width ?? columns.length)
    )
      return [];
    const rows = chunk(numerals, columns.length);
    const isPadded = rows.every(
      (row) => row[1].value === 0 && row.every(({ value }) => Number.isInteger(value)),
    );
    if (columns[0] === 'n') {
      const layout = byColumns(columns, rows);
      return areKeyed(rows) ? [{ ...layout, isMarked: layout.isMarked || rows.length > 1 }] : [];
    }
    return columns.includes('0') && !isPadded ? [] : [byColumns(columns, rows)];
  });
}

/** Two whole polynomials, either way round. */
export function pairLayouts(first: Row, second: Row): Layout[] {
  if (Math.max(first.length, second.length) > MAX_COEFFICIENTS) return [];
  return [
    { id: 'b a', label: 'All of b, then all of a', ratios: [toRatio(first, second)] },
    { id: 'a b', label: 'All of a, then all of b', ratios: [toRatio(second, first)] },
  ].map((layout) => ({ ...layout, isMarked: layout.ratios.every(startsWithOne) }));
}

/** Two columns, if one of them starts with the 1 of a denominator. */
export function columnLayouts(rows: readonly Row[]): Layout[] {
  if (rows.length < 2 || rows.some(({ length }) => length !== 2)) return [];
  // Two rows of two are b and a themselves if either starts with 1, unless both columns do.
  const areRows = rows.length === 2 && rows.some(([first]) => first.value === 1);
  if (areRows && (rows[1][0].value === 1 || rows[0][1].value !== 1)) return [];
  const [left, right] = [0, 1].map((column) => rows.map((row) => row[column]));
  const labels = ['A column of b, then one of a', 'A column of a, then one of b'];
  return pairLayouts(left, right)
    .map((layout, index) => ({ ...layout, id: `${layout.id} columns`, label: labels[index] }))
    .filter(({ isMarked }) => isMarked);
}
