// b and a as the first two arguments of a call such as `lfilter`, written out or by name.
import type { Report } from '../report';
import type { Source, Table } from '../source';
import type { List } from '../text/list';
import { polynomialLetter } from '../text/names';
import { NUMBER } from '../text/numeral';
import { scan } from '../text/scan';
import { lineAt } from '../text/tidy';
import { readPolynomials } from './polynomials';

const ARGUMENT = String.raw`((?:[\w.]{1,20}\()?\[[^[\]]{1,2000}\]\)?|\([^()]{1,2000}\)|${NUMBER}|\w{1,64})`;
const CALL = new RegExp(
  String.raw`\b(lfilter|filter|filtfilt|freqz|zplane|impz|stepz|grpdelay|tf2sos|tf2zpk?|createIIRFilter) ?\(\s{0,40}${ARGUMENT} {0,8},\s{0,40}${ARGUMENT}\s{0,40}[,)]`,
  'gid',
);
const MOST_CALLS = 64;

export function readCall(source: Source, report: Report): Table | undefined {
  const { code, lists } = source;
  const found: List[] = [];
  const consumed = new Set<List>();
  const seen = new Set<string>();
  let isNeeded = false;
  let callee = '';

  for (const match of [...code.matchAll(CALL)].slice(0, MOST_CALLS)) {
    const [, name, ...written] = match;
    const line = lineAt(code, match.index);
    const pair = written.map((text): List | undefined => {
      if (/^[a-z_]\w*$/i.test(text))
        return lists.findLast((list) => list.name === text && list.count > 0 && list.line <= line);
      const [list] = scan(`${'\n'.repeat(line - 1)}[${text.replaceAll('\n', ' ')}]`).lists;
      return list?.count ? list : undefined;
    });
    const [b, a] = pair;
    if (!b || !a) continue;
    const lastLine = line + match[0].split('\n').length - 1;
    for (const list of lists)
      if (list.isAmongWords && list.line >= line && list.line <= lastLine) consumed.add(list);
    // The same filter is often plotted and then run.
    const key = JSON.stringify(pair.map((list) => list?.rows.flat().map(({ value }) => value)));
    if (seen.has(key)) continue;
    seen.add(key);
    callee ||= name;
    isNeeded ||= polynomialLetter(b.name) !== 'b' || polynomialLetter(a.name) !== 'a';
    consumed.add(b).add(a);
    found.push({ ...b, name: 'b', label: b.name }, { ...a, name: 'a' });
  }
  const table = isNeeded && readPolynomials({ ...source, lists: found }, report);
  if (!table) return undefined;
  return {
    ...table,
    format: `the arguments of ${callee}`,
    used: [...found, ...consumed],
    areSeparate: true,
  };
}
