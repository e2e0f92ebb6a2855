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

/** The commonest first. The 0 is the padding of CMSIS q15. */
const COLUMN_ORDERS = [
  'b0 b1 b2 a0 a1 a2',
  'b0 b1 b2 a1 a2',
  'b0 0 b1 b2 a1 a2',
  'a0 a1 a2 b0 b1 b2',
  'a1 a2 b0 b1 b2',
];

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

/** `width` is the length of a section, if the rows show it. */
export function sectionLayouts(numerals: Row, width?: number): Layout[] {
  return COLUMN_ORDERS.flatMap((order) => {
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
