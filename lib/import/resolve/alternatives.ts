// Several sections are a cascade, unless the text shows that they stand side by side.
import { rootHz, rootsOf } from '../../analysis/roots';
import { abs } from '../../math/complex';
import { labelOf, type Option, type Report } from '../report';
import type { Ratio, Source, Table, Tag } from '../source';
import { coefficientName, polynomialLetter } from '../text/names';
import { filterFrom } from './evidence';

/** Keeps those of some numbers that belong to the alternative taken. */
export type Share = <Item>(
  items: readonly Item[],
  lineOf: (item: Item) => number,
) => readonly Item[];

interface Alternative extends Option, Omit<Tag, 'label'> {
  readonly share: Share;
}

const whole: Share = (items) => items;
const lineOfRatio = ({ b }: Ratio): number => b[0].line;

const MOST_TAGS = 64;
/** No filter is tuned to one of these, so such a number is a sample rate wherever it stands. */
const AUDIO_RATES_HZ = [22_050, 32_000, 44_100, 48_000, 88_200, 96_000, 176_400, 192_000];
const FREQUENCY =
  /((?<![a-z])(?:fs|sr)|rate|sampl\w{0,3}(?: freq\w{0,5})?)?[ =:_]{0,6}(?<![\d.-])(\d{1,7}(?:\.\d{1,3})?)(?:(k)(\d)\b| ?(k)(?:hz)?\b)?( ?hz|(?![\d.]))/gi;
const BRANCH =
  /^ {0,40}(?:\} ?)?((?:# ?(?:if|ifn?def|elif|else)|if|else ?if|elif|else|case|default|otherwise)\b[^{:\n]{0,80})|^ {0,40}# ?endif/gi;
const OWNER =
  /(?<![a-z])(left|right|woofer|tweeter|speakers?|headphones?|(?:ch|channel|device|preset|mode|option|variant)[ _:]{0,2}(?:\d{1,2}|[a-z]))(?![a-z\d])/gi;

function tagsIn(
  text: string,
  pattern: RegExp,
  read: (match: RegExpMatchArray) => Omit<Tag, 'line'> | false,
): Tag[] {
  const tags: Tag[] = [];
  for (const [index, row] of text.split('\n').entries()) {
    for (const match of row.matchAll(pattern)) {
      const tag = read(match);
      if (tag) tags.push({ ...tag, line: index + 1 });
      if (tags.length > MOST_TAGS) return [];
    }
  }
  return tags;
}

/** From the surest to the loosest: a stated rate, any frequency, and any whole number that could be one. */
const RATE_TESTS: readonly ((hz: number, isNamed: boolean, hasUnit: boolean) => boolean)[] = [
  (hz, isNamed) => isNamed || AUDIO_RATES_HZ.includes(hz),
  (_hz, isNamed, hasUnit) => isNamed || hasUnit,
  (hz) => hz >= 100 && Number.isInteger(hz),
];

const rateTags = (text: string, test: (typeof RATE_TESTS)[number]): Tag[] =>
  tagsIn(text, FREQUENCY, ([, name, digits, k, tenths, kilo, unit]) => {
    const hz = Number(k || kilo ? `${digits}${tenths ? `.${tenths}` : ''}e3` : digits);
    return (
      hz > 1 && test(hz, Boolean(name), Boolean(unit || k || kilo)) && { label: `${hz} Hz`, hz }
    );
  });

/** Numbers belong to the last tag before them. Where the tags stand together, they go in order. */
function alternativesFrom(tags: readonly Tag[], ratios: readonly Ratio[]): Alternative[] {
  const ownerAt = (line: number): string | undefined => {
    const before = tags.findLast((tag) => tag.line <= line);
    return tags.some((tag) => tag.line === before?.line && tag.label !== before.label)
      ? undefined
      : before?.label;
  };
  const distinct = [...new Map(tags.map((tag) => [tag.label, tag])).values()].flatMap(
    ({ label, ...tag }) => (label ? [{ ...tag, id: label, label }] : []),
  );
  const owners = new Set(ratios.map((ratio) => ownerAt(lineOfRatio(ratio))));
  const placed = distinct.filter(({ id }) => owners.has(id));
  const inOrder =
    (count: number, place: number): Share =>
    (items) =>
      items.length % count === 0
        ? items.filter((_, index) => Math.floor((index * count) / items.length) === place)
        : items;
  if (placed.length > 1) {
    return placed.map((tag, place) => ({
      ...tag,
      share: (items, lineOf) =>
        new Set(items.map(lineOf)).size === 1 && items.length === placed.length
          ? inOrder(placed.length, place)(items, lineOf)
          : items.filter((item) => (ownerAt(lineOf(item)) ?? tag.id) === tag.id),
    }));
  }
  const standTogether = distinct.every(({ line }) => line === distinct[0].line);
  if (distinct.length < 2 || !standTogether || ratios.length % distinct.length !== 0) return [];
  return distinct.map((tag, place) => ({ ...tag, share: inOrder(distinct.length, place) }));
}

/** Whether each would have its poles at much the same frequency, if its tag is its sample rate. */
function areOneFilter(
  alternatives: readonly Alternative[],
  ratios: readonly Ratio[],
  sign: number,
  one: number,
): boolean {
  const cornersHz = alternatives.map(({ share, hz = 0 }) => {
    const filter = filterFrom(share(ratios, lineOfRatio).slice(0, 1), sign, one);
    const pole = filter && rootsOf(filter).poles.find((root) => abs(root) > 0);
    return pole ? Math.hypot(rootHz(pole, hz), (Math.log(abs(pole)) * hz) / (2 * Math.PI)) : NaN;
  });
  return cornersHz.every((hz) => Math.abs(hz / cornersHz[0] - 1) < 0.15);
}

/** Sections whose names differ in more than a number: `b_low` and `b_high`, but not `b1` and `b2`. */
function byName({ ratios, used, areSeparate }: Table): Alternative[] {
  const listOf = (ratio: Ratio): Table['used'][number] | undefined =>
    used.find(({ rows }) => rows.some((row) => row.includes(ratio.b[0])));
  const names = ratios.map((ratio) => {
    const { name = '', label = '', line = 0 } = listOf(ratio) ?? {};
    if (areSeparate) return `${label.match(/^\w+/)?.[0] ?? 'the call'}, line ${line}`;
    const isReassigned =
      !coefficientName(name) &&
      polynomialLetter(name) &&
      used.some((list) => list.name === name && list.line !== line);
    if (isReassigned) return `${name}, line ${line}`;
    const section = coefficientName(name)?.section ?? name;
    return section.replace(/\d+/g, '').replace(/^_|_$/g, '');
  });
  const distinct = [...new Set(names)];
  if (distinct.length < 2) return [];
  return distinct.map((name) => ({
    id: name,
    label: `Only ${labelOf(name || 'the unnamed one')}`,
    line: lineOfRatio(ratios[names.indexOf(name)]),
    share: (items) =>
      items.length >= names.length && items.length <= names.length + 1
        ? items.filter((_, index) => (names[index] ?? name) === name)
        : items,
  }));
}

const firstFull = (sets: readonly Alternative[][]): Alternative[] =>
  sets.find(({ length }) => length > 0) ?? [];

export function chooseAlternative(
  table: Table,
  source: Source,
  sign: number,
  one: number,
  report: Report,
): Share {
  const { ratios } = table;
  const { text, sampleRateHz, tags = [] } = source;
  const rateCells = tags.filter(({ hz }) => hz);
  if (rateCells[0]?.hz) report.stateRate(rateCells[0].hz, rateCells[0].line);
  if (ratios.length < 2) return whole;
  const from = (found: readonly Tag[]): Alternative[] => alternativesFrom(found, ratios);
  const [stated, ...guessed] = RATE_TESTS.map((test) => from(rateTags(text, test)));
  const rates = firstFull([
    from(rateCells),
    stated,
    ...guessed.filter((each) => areOneFilter(each, ratios, sign, one)),
  ]);
  if (rates.length > 0) {
    const present = rates.find(({ hz }) => hz === sampleRateHz);
    const reason = `There is a filter for each sample rate, and this one ${present ? 'is for the rate in use' : 'comes first'}.`;
    const {
      hz = sampleRateHz,
      line,
      share,
    } = report.chooseOne('alternative', 'Rate', rates, reason, present);
    report.stateRate(hz, line);
    return share;
  }
  const branches = from(
    tagsIn(text, BRANCH, ([, label]) => ({ label: label && labelOf(label.trim()) })),
  );
  const owners = from(tagsIn(text, OWNER, ([, label]) => ({ label: label.toLowerCase() })));
  const chain = { id: 'chain', label: 'All, one after another', line: 1, share: whole };
  const tagged = firstFull([from(tags.filter(({ hz }) => !hz)), branches, owners]);
  if (tagged.length > 0) {
    const reason = 'The text sets them apart, and this one comes first.';
    return report.chooseOne('alternative', 'Filter', [...tagged, chain], reason).share;
  }
  const named = byName(table);
  if (named.length === 0) {
    report.notes.push('They are chained, one after another.');
    return whole;
  }
  const reason = 'The text does not say whether one feeds the next.';
  const options = table.areSeparate ? [...named, chain] : [chain, ...named];
  return report.chooseOne('alternative', 'Filter', options, reason).share;
}
