// Writes the notations of books and consoles as a program would have them. No line is added or removed.
import { GOES_ON, type Language } from './language';

const BAR = /^ *(?:(\w+(?:\([sz]\))? *=)|\w+:)? *[-─_]{3,} *$/;
const POLYNOMIAL = /^[-+*^().\de zs⁻⁰¹²³⁴-⁹]*$/;
const isPolynomial = (line?: string): line is string => line !== undefined && POLYNOMIAL.test(line);

/** The furthest line of the polynomial that starts beside a bar. A long one wraps before a sign. */
function farEnd(lines: readonly string[], bar: number, step: 1 | -1): number {
  let end = bar;
  for (let row = bar + step; isPolynomial(lines[row]) && !BAR.test(lines[row]); row += step) {
    if (lines[row].trim() === '') continue;
    const [upper, lower] = step > 0 ? [end, row] : [row, end];
    if (end !== bar && !/^ *[-+(]/.test(lines[lower]) && !/[-+] *$/.test(lines[upper])) break;
    end = row;
  }
  return end;
}

/** A numerator, a bar and a denominator become one call, so that a console's echo can be told. */
function withFractions(code: string): string {
  const lines = code.split('\n');
  lines.forEach((line, bar) => {
    const [isBar, target = ''] = (line.length < 2000 && BAR.exec(line.trim())) || [];
    if (!isBar) return;
    const [first, last] = [farEnd(lines, bar, -1), farEnd(lines, bar, 1)];
    if (first === bar || last === bar || !/[sz]/.test(lines.slice(first, last + 1).join())) return;
    // Exponents on a line of their own would pass for factors.
    if (/^ +\d[ \d]*$/.test(lines[bar + 1]) && /[sz]/.test(lines[bar + 2] ?? '')) return;
    lines[first] = `${target} printout((${lines[first]}`;
    lines[bar] = ')/(';
    lines[last] += '))';
  });
  return lines.join('\n');
}

const ROOT_LABEL =
  /^ *(?:(zeros?|poles?|gain)(?: \(\w\))?(?: at| are)? *[:=]?|([zpk]) *[:=])(.*)$/i;
const NUMBERS = /^(?:[-+±\d.,; ije*]|none)*$/i;

/** Roots under a label, with no brackets, become a list. */
function withRootLists(code: string): string {
  if (!/^ {0,80}(?:p|poles?)\b/im.test(code)) return code;
  const lines = code.split('\n');
  lines.forEach((line, first) => {
    const [, word, letter, rest] = (line.length < 2000 && ROOT_LABEL.exec(line)) || [];
    if (rest === undefined) return;
    lines[first] = `${(word ?? letter).toLowerCase()} = ${rest}`;
    if (!NUMBERS.test(rest) || /; *$/.test(rest)) return;
    let last = first;
    while (last + 1 < lines.length && NUMBERS.test(lines[last + 1])) last++;
    lines[first] = lines[first].replace('= ', '= [').replace(/none/i, '');
    lines[last] += ']';
  });
  return lines.join('\n');
}

const DECIMAL = String.raw`[\d.]{1,24}(?:e[-+]?\d{1,3})?`;
const PLUS_OR_MINUS = new RegExp(
  String.raw`(-?${DECIMAL})? ?(?:±|\+/-) ?([ij] ?)?(${DECIMAL})(?: ?\*?[ij]\b)?`,
  'g',
);
const PERIOD = new RegExp(
  String.raw`\b(?:sampl(?:e|ing) (?:time|period|interval) ?[:=]|(?:Ts?|dt) ?=(?= ?${DECIMAL} ?m?s(?:ec\w*)? *$)) ?(${DECIMAL}) ?(m(?=s|illi))?[a-z]*`,
  'gim',
);
const EQUATION = /[[(] ?[nk] ?[-+] ?\d|z ?\^|z⁻/;

const withIndices = (code: string): string =>
  /_[{(] ?[nkit] ?[-+]|[ₙₖ]/.test(code)
    ? code
        .replace(/[ₙₖ](?:[₋₊]\d+)?/g, (index) => `[${index.normalize('NFKC').replace('−', '-')}]`)
        .replace(/_[{(]( ?[nkit][-+ \d]{0,8})[})]|_([nkit])\b/g, '[$1$2]')
    : code;

/** `0,5 x[n]`, where no number has a point. */
const withDecimalPoints = (code: string): string =>
  EQUATION.test(code) && !/\d\.\d|\d,\d+,\d|\[[-\d ]+,/.test(code)
    ? code.replace(/(?<=\d),(?=\d)/g, '.')
    : code;

/** For text in no language, or at a console. */
export const asProgram = (code: string, language: Language): string =>
  withRootLists(withFractions(language === 'plain' ? withDecimalPoints(withIndices(code)) : code))
    .replace(PLUS_OR_MINUS, (_, re = '0', __, im) => `${re}+${im}j, ${re}-${im}j`)
    .replace(PERIOD, (_, digits, milli) => `; Ts = ${digits}${milli ? '/1000' : ''};`)
    .replace(/\$|\\[[\](),;:!]|&(?==)|\\\\|\\(?:begin|end)\{\w+\*?\}/g, ' ')
    .replace(/,? (?:where|with) (?=\S+ ?=)|(?<=\d) and (?=\w+ ?=)/g, '; ')
    .replace(/(?<=[\])])[.,] {0,8}$/gm, (mark) => (mark[0] === '.' ? '' : mark))
    .replace(/=[ \n]{1,80}(?=printout\()/g, (gap) => gap.replaceAll('\n', GOES_ON));

/** `0.5z-1`, as a PDF gives a power. A bracket that holds only `z-1` is a factor. */
const FLAT_POWER = /(?<![a-z(])z ?-(\d\d?)(?![\d.])/g;

export const hasFlatPowers = (code: string): boolean =>
  !/z ?(?:\^|\*\*|⁻|²)/.test(code) && /\//.test(code) && /(?<![a-z(])z-\d\d?(?![\d.])/.test(code);

export const withRaisedPowers = (code: string): string => code.replace(FLAT_POWER, 'z^-$1');
