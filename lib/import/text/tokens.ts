import { NUMBER } from './numeral';

const NAME = String.raw`[a-z_]\w{0,63}`;
/** What may stand between a name and its sign: `b[3]`, `b(1)`, `Scale Values`, `Section 2`. */
const TRIMMINGS = String.raw`(?:(?:\[[^\][\n]{0,60}\]){1,3}| ?\(\w{1,12}\)| (?:coefficients|coeffs?|matrix|values|vector|#?\d{1,3}))?`;
const WRAPPERS = String.raw`(?:np|numpy)\.\w{1,12}|new|array|float(?:32|64)array|float(?:32_t|64_t)?|double|single|u?int\d\d_t|q(?:15|31)_t|int(?:32|64)_c`;

/** Tried in order. Every open-ended repeat either succeeds or is bounded, so scanning is linear. */
const PATTERNS = {
  newline: String.raw`\n`,
  columns: String.raw`columns? \d{1,4}(?: (?:through|and|to) \d{1,4})?:?`,
  label: String.raw`post_?shift(?= \d)|"\d{1,7}" ?:|# {0,8}define {1,40}${NAME}|["'.]?${NAME}["']?${TRIMMINGS} {0,40}(?:=(?!=)|:=?|<-)`,
  // MATLAB's line on the size and class of a matrix, the wrappers of a list, and line continuations.
  filler: String.raw` +|[1-9]\d{0,3}[×x]\d{1,4}(?: [a-z][a-z ]{0,40})?(?= {0,40}\n)|(?:${WRAPPERS})\b|\.\.\.(?= {0,40}\n)|[()"'\\|]`,
  factor: String.raw`(?:1(?:\.0{1,16})?e[-+]|10\^?-)\d{1,3} {1,8}[*×](?= {0,80}\n)`,
  number: String.raw`${NUMBER}(?:[ful]{1,3}\b)?`,
  open: String.raw`[[{]`,
  close: String.raw`[\]}]`,
  comma: ',',
  semicolon: ';',
  word: String.raw`\w+|\.[*/^]|[^]`,
};

export type TokenKind = keyof typeof PATTERNS;

export interface Token {
  readonly kind: Exclude<TokenKind, 'filler'>;
  readonly text: string;
  readonly line: number;
  /** Nothing, not even a space, lies between this and a number before it. */
  readonly touchesNumber: boolean;
}

const KINDS = Object.keys(PATTERNS) as TokenKind[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|'), 'giy');

export function* tokensOf(code: string): Generator<Token> {
  let line = 1;
  let previous: TokenKind = 'newline';
  for (const match of code.matchAll(TOKEN)) {
    // The first group that holds the whole match is the pattern that made it.
    const kind = KINDS[match.indexOf(match[0], 1) - 1];
    if (kind !== 'filler')
      yield { kind, text: match[0], line, touchesNumber: previous === 'number' };
    if (kind === 'newline') line++;
    previous = kind;
  }
}
