// Coefficients with a name each: `b0 = …` lines, C defines and structs, and miniDSP.
import { quote } from '../../input-error';
import { times } from '../../math/scalar';
import { LineError } from '../errors';
import { checkSections } from '../limits';
import type { Report } from '../report';
import { rankOf, UNSTABLE } from '../resolve/evidence';
import { addedIn, conventionStatedIn, signsOf } from '../resolve/feedback';
import { chooseLetters, LETTERS } from '../resolve/letters';
import type { Ratio, Source, Table } from '../source';
import { isAllZero, numeralsOf, type List } from '../text/list';
import { coefficientName, type Letter } from '../text/names';
import { exact, type Numeral } from '../text/numeral';

/** One section's lists, by names such as `b0`. */
type Group = Map<string, List>;

/** Two names make a one-pole filter, but beside a list of numbers they are more likely settings. */
function isEnough(named: readonly List[], lists: readonly List[]): boolean {
  const lone = named.filter(({ count }) => count === 1);
  if (lone.length !== 2) return lone.length > 2;
  const hasMemory = lone.some(({ name }) => coefficientName(name)?.index);
  return hasMemory && lists.every((list) => list.count <= 1 || isAllZero(list));
}

/** A new section starts where a name comes round again. */
function groupBySection(lists: readonly List[]): Group[] {
  const groups: Group[] = [];
  const latest = new Map<string, Group>();
  for (const list of lists) {
    const name = coefficientName(list.name);
    if (!name) continue;
    const key = `${name.letter}${name.index}`;
    let group = latest.get(name.section);
    const startsOver = group !== groups[0] && key === groups[0].keys().next().value;
    if (!group || group.has(key) || startsOver) {
      group = new Map();
      groups.push(group);
      latest.set(name.section, group);
      checkSections(groups.length, list.line);
    }
    group.set(key, list);
  }
  return groups;
}

function ratioOf(group: Group, [top, bottom]: readonly Letter[], blanks: readonly List[]): Ratio {
  const lists = [...group.values()];
  const order = Math.max(1, ...[...group.keys()].map((key) => Number(key.slice(1))));

  function numeralOf(key: string): Numeral {
    const list =
      group.get(key) ??
      blanks.find(
        ({ name, line }) => line >= lists[0].line - 1 && name.toLowerCase().endsWith(key),
      );
    if (!list) {
      throw new LineError(
        lists[0].line,
        `the section that starts here has no ${key}. Is the text cut off? If it is 0, add ${key} = 0.`,
      );
    }
    const [numeral, extra] = numeralsOf(list);
    if (extra) throw new LineError(extra.line, `${quote(list.name)} has more than one number.`);
    return numeral;
  }
  // A filter of poles alone has just b0. If b0 ends a longer text, that is more likely cut off.
  const keys = [...group.keys(), ...blanks.map(({ name }) => name.toLowerCase().slice(-2))];
  const isAllPole =
    keys.every((key) => key === `${top}0` || !key.startsWith(top)) &&
    (order === 1 || keys.at(-1) !== `${top}0`);
  return {
    b: times(isAllPole ? 1 : order + 1, (index) => numeralOf(`${top}${index}`)),
    a0: group.has(`${bottom}0`) ? numeralOf(`${bottom}0`) : undefined,
    feedback: times(order, (index) => numeralOf(`${bottom}${index + 1}`)),
  };
}

export function readCoefficients({ lists, text, code }: Source, report: Report): Table | undefined {
  const named = lists.filter(({ name }) => coefficientName(name));
  const isMiniDsp = /\bbiquad ?\d{1,3}(?:[,;]| {0,8}$)/im.test(code);
  if (!(isMiniDsp ? named.some(({ count }) => count === 1) : isEnough(named, lists)))
    return undefined;

  const used = named.filter(({ count }) => count > 0);
  const blanks = named.filter(({ count }) => count === 0);
  const groups = groupBySection(used);
  const convention = isMiniDsp ? addedIn('miniDSP') : conventionStatedIn(text);
  const plainName = /# *define/i.test(code) ? 'C defines' : 'named coefficients';
  const format = isMiniDsp ? 'miniDSP biquads' : plainName;

  const isSwapped = groups.every((group) => group.has('a0') && !group.has('b0'));
  if (!isSwapped || blanks.some(({ name }) => /b0$/i.test(name))) {
    const ratios = groups.map((group) => ratioOf(group, ['b', 'a'], blanks));
    return { format, convention, used, ratios: chooseLetters(ratios, signsOf(convention), report) };
  }
  const swapped = groups.map((group) => ratioOf(group, ['a', 'b'], blanks));
  const withB0 = (value: number): Ratio[] =>
    swapped.map(({ b: [a0, ...feedback], feedback: rest }) => ({
      b: [exact(value, a0.line), ...rest],
      a0,
      feedback,
    }));
  const usual = { ...LETTERS[0], ratios: withB0(1) };
  const other = { ...LETTERS[1], ratios: swapped };
  const delayed = { id: 'delayed', label: 'b is the numerator, and b₀ is 0', ratios: withB0(0) };
  const mayBeDenominator = swapped.every(({ b }) => b[0].value === 1);
  const options = mayBeDenominator ? [usual, delayed, other] : [usual, other];
  const { ratios } = report.choose('letters', 'Letters', options, {
    option: other,
    reason: 'There is an a0 but no b0, and it is usually a denominator that leaves out its start.',
    rivals: mayBeDenominator
      ? [usual, delayed].filter((option) => rankOf(option.ratios, 1) > UNSTABLE)
      : [],
  });
  return { format, convention: conventionStatedIn(text), used, ratios };
}
