// `b = […]` and `a = […]`, in code or as a console prints them. Several pairs make a cascade.
import { quote } from '../../input-error';
import { LineError } from '../errors';
import { checkLength, checkSections } from '../limits';
import type { Report } from '../report';
import { bestRankOf, prefer } from '../resolve/evidence';
import { conventionStatedIn, signsOf, subtractedIn } from '../resolve/feedback';
import { chooseLetters, choosePoleLetter } from '../resolve/letters';
import { toFir, toRatio, type Ratio, type Source, type Table } from '../source';
import { numeralsOf, rowsOf, type List, type Row } from '../text/list';
import { polynomialLetter, saysFir, type Letter } from '../text/names';
import { valuesOf } from '../text/numeral';

const FORMAT = 'lists of b and a';

/** A matrix holds a section in each row. Any other shape is one polynomial, however it wraps. */
function polynomialsIn(list: List): readonly Row[] {
  const rows = rowsOf(list);
  const isMatrix =
    rows.length > 1 &&
    list.isGridded &&
    rows.every(({ length }) => length === rows[0].length && length > 1);
  const polynomials = isMatrix ? rows : [numeralsOf(list)];
  checkLength(polynomials[0].length, list.line);
  return polynomials;
}

/** A console echoes what was typed, and that is no second stage. */
function withoutEcho(lists: readonly List[]): readonly List[] {
  const [typed, echo] = lists;
  if (lists.length !== 2 || typed.name !== echo.name || typed.count !== echo.count) return lists;
  const isEcho = typed.rows[0][0].line === typed.line && echo.rows[0][0].line > echo.line;
  const [values, echoed] = lists.map((list) => valuesOf(numeralsOf(list)));
  return isEcho && values.every((value, index) => Math.abs(value - echoed[index]) < 1e-3)
    ? [typed]
    : lists;
}

/** An `a` that does not start with 1 may start at a₁, if it is one short of `b` or both are lone numbers. */
function chooseLeading(ratios: readonly Ratio[], report: Report): readonly Ratio[] {
  const mayLackA0 = ({ b, a0, feedback }: Ratio): boolean =>
    a0?.value !== 1 && feedback.length === Math.max(0, b.length - 2);
  if (!ratios.every(mayLackA0)) return ratios;
  const shifted = ratios.map(({ b, a0, feedback }) => ({
    b,
    feedback: [...(a0 ? [a0] : []), ...feedback],
  }));
  const options = [
    { id: 'a1', label: 'a₁', ratios: shifted },
    { id: 'a0', label: 'a₀', ratios },
  ];
  const preference = prefer(
    options,
    (option) => bestRankOf(option.ratios, signsOf()),
    () => 'The list is short, and does not start with 1.',
  );
  return report.choose('leading', 'The list a starts at', options, preference).ratios;
}

export function readPolynomials({ lists, text }: Source, report: Report): Table | undefined {
  const named = (letter: Letter): List[] =>
    lists.filter(({ name, isAmongWords }) => !isAmongWords && polynomialLetter(name) === letter);
  const sides = [named('b'), named('a')].map((all) => all.filter(({ count }) => count > 0));
  // A spare lone number is a setting, such as the cookbook's A.
  const [tops, bottoms] = sides.map((side, index) =>
    side.length > sides[1 - index].length ? side.filter(({ count }) => count > 1) : side,
  );
  const used = [...tops, ...bottoms];
  if (!used.some(({ count }) => count > 1) && (tops.length === 0 || bottoms.length === 0))
    return undefined;

  const [b, a] = [tops, bottoms].map((side) => withoutEcho(side).flatMap(polynomialsIn));
  if (named('a').length === 0 && saysFir(text)) {
    report.notes.push('The text calls the filter FIR, so it has no feedback.');
    return { format: 'the taps of an FIR filter', used, ratios: b.map(toFir) };
  }
  if (b.length !== a.length) {
    const [missing, partner] =
      b.length < a.length ? (['b', a[b.length]] as const) : (['a', b[a.length]] as const);
    const blank = named(missing).find(({ count }) => count === 0);
    if (blank) rowsOf(blank);
    const hint = missing === 'a' ? ' For a filter without feedback, add a = [1].' : '';
    throw new LineError(
      partner[0].line,
      `this list has no ${quote(missing)} to go with it.${hint}`,
    );
  }
  checkSections(b.length, b[b.length - 1][0].line);

  const written = chooseLeading(
    b.map((top, index) => toRatio(top, a[index])),
    report,
  );
  const convention =
    conventionStatedIn(text) ??
    (written[0].a0 && subtractedIn('such lists, as in SciPy and MATLAB'));
  const [first] = written;
  const isLonePair = written.length === 1 && first.b.length === 1 && !first.a0;
  return {
    format: FORMAT,
    convention,
    used,
    ratios: isLonePair
      ? [choosePoleLetter(first, report)]
      : chooseLetters(written, signsOf(convention), report),
  };
}
