// Cuts what a person typed into numbers, names and signs. Each keeps its place in the text.
import { InputError, quote } from '../input-error';
import type { Range } from '../math/scalar';
import type { Expression, FunctionName } from './expression';

/** What a run of letters starts with. A prefix, such as the k of 10k, is a power of ten. */
export type Meaning = { readonly length: number } & (
  { readonly node: Expression } | { readonly call: FunctionName } | { readonly powerOfTen: number }
);

export interface Word {
  readonly letters: string;
  readonly start: number;
  /** The number just before it, if there is one. */
  readonly after?: Token;
}

/** Says which names there are. `sRC` may be three of them, so it is asked again for the rest. */
export interface Vocabulary {
  (word: Word): Meaning;
  /** Asked first at every place, for what only a program has, such as `0.5f`, `w[k].z1` or `[1 2 1]`. */
  readonly operandAt?: (start: number) => { length: number; node: Expression } | undefined;
}

export interface Token {
  /** A number's digits, or a sign in its plain form. Empty for a name. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly node?: Expression;
  readonly call?: FunctionName;
}

/** Spacing in TeX, and the module in `np.pi`. */
const IGNORED =
  /[\s$]+|\\(?:left|right|[bB]igg?[lr]?|displaystyle|[,;:! ])|(?:np|numpy|[mM]ath|sp|sympy)\./y;
const NUMBER = /(?:\d+(?:\.\d*|,\d+)?|[.,]\d+)(?:e[-+−–]?\d+)?/iy;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const SIGN = /\*\*|\.[*/^]|\\(?:cdot|times|[dt]?frac)|[^\p{L}\\]/uy;
export const WORD = /\\?\p{L}(?:_\{[\p{L}\d]+\}|[\p{L}_₀-₉]|\d(?!\d*\.\d))*/uy;

const PLAIN_SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[−–]/, '-'],
  [/\*\*|\^/, '^'],
  [/[*×·⋅∗]|cdot|times/, '*'],
  [/[/÷∕]/, '/'],
  [/frac/, 'frac'],
];

/** Shifting the exponent is exact, where 1.1 × 1000 is not. */
function numberNode(digits: string, powerOfTen = 0): Expression {
  const [mantissa, exponent = 0] = digits.replace(',', '.').replace(/[−–]/, '-').split(/e/i);
  return { kind: 'number', value: Number(`${mantissa}e${Number(exponent) + powerOfTen}`) };
}

/** Text that may mean either of two numbers. */
export class AmbiguousNumber extends InputError {}

function checkComma({ text, start, end }: Token): void {
  if (end - start > text.length || !/^[1-9]\d{0,2},\d{3}$/.test(text)) return;
  const [whole, decimal] = ['', '.'].map((mark) => text.replace(',', mark));
  throw new AmbiguousNumber(
    `The comma in ${quote(text)} is ambiguous. Write ${whole} or ${decimal}.`,
  );
}

export function tokensOf(text: string, [from, to]: Range, vocabulary: Vocabulary): Token[] {
  const source = text.slice(0, to);
  const tokens: Token[] = [];
  let start = from;
  let found = '';

  function finds(pattern: RegExp): boolean {
    pattern.lastIndex = start;
    found = pattern.exec(source)?.[0] ?? '';
    return found !== '';
  }
  const push = (token: Omit<Token, 'start' | 'end'>): unknown =>
    tokens.push({ ...token, start, end: start + found.length });

  function pushWord(): void {
    const last = tokens.at(-1);
    const after = last?.node?.kind === 'number' ? last : undefined;
    const meaning = vocabulary({ letters: found, start, after });
    found = source.slice(start, start + meaning.length);
    if (!('powerOfTen' in meaning)) push({ text: '', ...meaning });
    else if (after) {
      const node = numberNode(after.text, meaning.powerOfTen);
      tokens[tokens.length - 1] = { ...after, node, end: start + meaning.length };
    }
  }

  for (; start < to; start += found.length) {
    const operand = vocabulary.operandAt?.(start);
    if (operand) {
      found = source.slice(start, start + operand.length);
      push({ text: '', node: operand.node });
    } else if (finds(IGNORED)) continue;
    else if (finds(NUMBER)) push({ text: found, node: numberNode(found) });
    else if (finds(SUPERSCRIPT)) {
      const digits = found.normalize('NFKC').replace(/\D/, '');
      push({ text: '^' });
      if (found[0] === '⁻') push({ text: '-' });
      push({ text: '', node: numberNode(digits) });
    } else if (finds(/√/y)) push({ text: '', call: 'sqrt' });
    else if (finds(SIGN) || !finds(WORD)) {
      found ||= source[start];
      push({ text: PLAIN_SIGNS.find(([pattern]) => pattern.test(found))?.[1] ?? found });
    } else pushWord();
  }
  tokens.forEach(checkComma);
  return tokens;
}
