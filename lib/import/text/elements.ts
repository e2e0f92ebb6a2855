// Joins numbers that are given one at a time, as in `c[0] = …` or `coeff 1: …`, into their list.
import { quote } from '../../input-error';
import type { List } from './list';
import { coefficientName, isGainName, polynomialLetter } from './names';
import type { Numeral } from './numeral';

/** Without brackets, so few numbered names are more likely separate settings. */
const FEWEST_NUMBERED = 5;

interface Element {
  readonly list: List;
  readonly base: string;
  readonly indices: readonly number[];
  readonly isIndexed: boolean;
}

/** A name, the number that ends it, and what follows. */
const LABEL = /^(?:# *define +)?["'.]?(\w+?)(\d{1,2})?\b(.*)/i;

function elementOf(list: List): Element | undefined {
  const { count, label = '', fault } = list;
  const [, stem, suffix = '', rest = ''] = (count === 1 && !fault && LABEL.exec(label)) || [];
  if (!stem) return undefined;
  const indices = (rest.match(/\b\d+\b/g) ?? []).map(Number);
  if (indices.length > 0) return { list, base: stem + suffix, indices, isIndexed: true };
  return { list, base: stem, indices: suffix ? [Number(suffix)] : [], isIndexed: false };
}

/** `b[0]` is left to the reader of named coefficients, which knows what a missing a₀ means. */
const isCoefficient = ({ list, indices }: Element): boolean =>
  indices.length < 2 && coefficientName(list.name) !== undefined;

function join(elements: readonly Element[]): List {
  const [{ base, list: first }] = elements;
  const byRow = new Map<number, Element[]>();
  for (const element of elements) {
    const row = element.indices.length > 1 ? element.indices[0] : 0;
    if (!byRow.has(row)) byRow.set(row, []);
    byRow.get(row)?.push(element);
  }
  let fault: List['fault'];
  const columnOf = ({ indices }: Element): number => indices.at(-1) ?? 0;
  const rows = [...byRow.values()].map((row): Numeral[] => {
    row.sort((a, b) => columnOf(a) - columnOf(b));
    const start = Math.min(columnOf(row[0]), 1);
    const gap = row.findIndex(
      (each, index) => each.indices.length > 0 && columnOf(each) !== start + index,
    );
    if (gap >= 0)
      fault ??= {
        line: row[gap].list.line,
        cause: `${quote(base)} has no element ${start + gap}.`,
      };
    return row.map(({ list }) => list.rows[0][0]);
  });
  return {
    name: base,
    line: first.line,
    rows,
    isGridded: rows.length > 1,
    count: elements.length,
    fault,
  };
}

export function joinElements(lists: readonly List[]): List[] {
  const runs: Element[][] = [];
  const open = new Map<string, { elements: Element[]; seen: Set<string> }>();
  const replaced = new Map<List, List[]>();
  for (const list of lists) {
    const element = elementOf(list);
    if (!element) continue;
    const { base, indices, isIndexed } = element;
    // In `b0[1]`, the index counts sections.
    if (isIndexed && coefficientName(base))
      replaced.set(list, [{ ...list, name: `${base}_${indices.join('_')}` }]);
    if ((isIndexed && coefficientName(base)) || isCoefficient(element)) continue;
    const key = `${base} ${indices.length}`;
    let run = open.get(key);
    // An index that comes round again starts another list.
    if (!run || (indices.length > 0 && run.seen.has(indices.join()))) {
      run = { elements: [], seen: new Set() };
      open.set(key, run);
      runs.push(run.elements);
    }
    run.elements.push(element);
    run.seen.add(indices.join());
  }
  for (const run of runs) {
    const [{ base, isIndexed, indices }] = run;
    const isList = isIndexed
      ? run.length > 1
      : (run.length >= FEWEST_NUMBERED &&
          !isGainName(base) &&
          (indices.length > 0 || /coef/i.test(base))) ||
        (run.length > 1 && indices[0] === 0 && polynomialLetter(base) !== undefined);
    if (isList)
      run.forEach(({ list }, index) => replaced.set(list, index === 0 ? [join(run)] : []));
  }
  return lists.flatMap((list) => replaced.get(list) ?? [list]);
}
