// Second-order sections by that name: SciPy's, MATLAB's, and our own JSON.
import { passes } from '../../input-error';
import { formatCount } from '../../text/format';
import { LineError } from '../errors';
import { checkSections } from '../limits';
import { subtractedIn } from '../resolve/feedback';
import { toRatio, type Source, type Table } from '../source';
import { numeralsOf, rowsOf, type List, type Row } from '../text/list';
import { isSosName } from '../text/names';
import { chunk } from './layouts';

const WIDTH = 6;

function sectionsIn(list: List): readonly Row[] {
  const isFlat = !list.isGridded || list.rows.length === 1 || list.rows.length === list.count;
  const rows = isFlat ? chunk(numeralsOf(list), WIDTH) : rowsOf(list);
  const odd = rows.find(({ length }) => length !== WIDTH);
  if (odd) {
    throw new LineError(
      odd[0].line,
      `this section has ${formatCount(odd.length, 'number')}, and needs six: b0 b1 b2 a0 a1 a2.`,
    );
  }
  checkSections(rows.length, list.line);
  return rows;
}

export function readSos({ lists, code }: Source): Table | undefined {
  const [first, ...others] = lists.filter(({ name, count }) => count > 0 && isSosName(name));
  if (!first) return undefined;
  const used = [first, ...others.filter((list) => passes(() => sectionsIn(list)))];
  const rows = used.flatMap(sectionsIn);
  return {
    format: code.trimStart().startsWith('{')
      ? 'second-order sections in JSON'
      : 'second-order sections',
    ratios: rows.map((row) => toRatio(row.slice(0, 3), row.slice(3))),
    convention: subtractedIn('an SOS matrix'),
    used,
    areSeparate: true,
  };
}
