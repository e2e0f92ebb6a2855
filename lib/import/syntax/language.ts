// Tells the languages apart, and removes what means nothing to a filter. No line is added or removed.
import { InputError } from '../../input-error';

/** JavaScript counts as C. Text in no language is `plain`: equations, printouts and lone calls. */
export type Language = 'c' | 'python' | 'matlab' | 'plain';

const SIGNS: readonly (readonly [Language, RegExp])[] = [
  [
    'python',
    /^ {0,80}(?:>>> |import \w|from [\w.]+ import|(?:def|class|for|while|if) [^\n{;]{1,200}: {0,8}(?:#.*)?$|def \w+\(|for \w+ in [^\n]{1,80}:)/m,
  ],
  [
    'c',
    /^ {0,80}(?:#include|#define|(?:static|const|float|double|void|int|long|let|var|typedef|u?int\d+_t) +[\w*])|\) {0,8}\n? {0,80}\{|\bfor ?\([^\n;]{0,80};/m,
  ],
  [
    'python',
    /\b(?:np|numpy|scipy|signal|sig|ct|control|self)\.[a-zA-Z]|\barray\(|\b(?:True|None)\b/,
  ],
  [
    'matlab',
    /^ {0,80}(?:>> |octave:\d|%|function\b|end(?:for|if|function)?;? *$|pkg load|\[[\w, ~]{1,40}\] *=)|; *%|\b(?:c2d|tf|zpk)\(.*; *$|\w\(\d\) *=/m,
  ],
];

export const languageOf = (text: string): Language =>
  SIGNS.find(([, sign]) => sign.test(text))?.[0] ?? 'plain';

/** After a name or a bracket, an apostrophe transposes. */
export const STRING = /"[^"\n]{0,400}"|(?<![\w)\]}.'])'[^'\n]{0,400}'/;

const COMMENTS: Readonly<Record<Language, RegExp>> = {
  c: /\/\*[^]*?(?:\*\/|$)|\/\/.*|#(?! {0,8}define\b).*/,
  python: /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|#.*/,
  matlab: /%\{[^]*?(?:%\}|$)|[%#].*/,
  plain: /\/\*[^]*?(?:\*\/|$)|(?:\/\/|[%#]).*/,
};

const PROMPT = /^ {0,8}(?:>>>? ?|\.\.\. |octave:\d{1,6}>|(?:In |Out)\[\d{1,6}\]: ?|```\w{0,12})/gm;
const CAST =
  /\( ?(?:(?:const|unsigned|signed|long) ){0,3}(?:float|double|int|long|short|\w{1,20}_t) ?\*? ?\)(?= ?[\w(*-])|\b\w{1,12}_cast<[\w :*]{1,40}>|\bnew |(?<=[(,=] ?)&(?=\w)|(?<=\w)<[\w ,:]{1,40}>(?=[ (])/g;
const POINTER = /(?<=(?:^|[=(,;{+-]|\* |return) {0,80})\*([a-z_]\w{0,40})(\+\+)?/gim;

/** The index that `*in++` stands for. */
export const NEXT_SAMPLE = 'next_sample';

/** Macros that use each other twice over could make text of any size. */
const MAX_MACRO_TEXT = 100_000;

/** A macro is text, so after `#define B 1+2`, B*x is 1+2*x. One that is a single term becomes a value. */
function withoutMacros(code: string): string {
  const loose = new Map<string, string>();
  let added = 0;
  const expand = (word: string): string => {
    added += loose.get(word)?.length ?? 0;
    if (added > MAX_MACRO_TEXT)
      throw new InputError('The macros make too much text. Put each in brackets.');
    return loose.get(word) ?? word;
  };
  return code.replace(
    /^ {0,8}# {0,8}define +(\w+) +(\S.*)|\w+/gm,
    (word, name?: string, text = '') => {
      if (name === undefined) return expand(word);
      const body: string = text.replace(/\w+/g, expand).trim();
      if (/.(?<![\d.][eE])[-+*/]/.test(body) && !/^\([^()]*\)$/.test(body)) loose.set(name, body);
      return `${name} = ${body};`;
    },
  );
}

const plainC = (code: string): string =>
  withoutMacros(code)
    .replace(/\bnext (in|out)put value\b/g, '$1put')
    .replace(
      /\b(?:const|let|var) (\w+) ?= ?(?:function ?(\([^()\n]{0,200}\))|(\([^()\n]{0,200}\)) ?=>|(\w+) ?=>)(?= ?\{)/g,
      (_, name, own, list, lone) => `function ${name}${own ?? list ?? `(${lone})`}`,
    )
    .replace(
      /\breturn (?:function ?\w{0,40}(\([^()\n]{0,200}\))|(\([^()\n]{0,200}\)) ?=>)(?= ?\{)/g,
      'function filter$1$2',
    )
    .replace(CAST, '')
    .replace(/->|::/g, '.')
    .replace(/\b(?:public|private|protected):/g, '')
    .replace(POINTER, (_, name, step) => `${name}[${step ? NEXT_SAMPLE : 0}]`);

/** Marks a line that goes on. It is white space to every later reader. */
export const GOES_ON = '\v';

export function bareCode(text: string, language: Language): string {
  const comment = new RegExp(`${COMMENTS[language].source}|(${STRING.source})`, 'g');
  const code = text
    .replace(PROMPT, '')
    .replace(comment, (all, string?: string) => string ?? all.replace(/[^\n]+/g, ''))
    .replace(/(?:\.\.\.|(?<!\\)\\) {0,80}\n/g, GOES_ON);
  return language === 'c' ? plainC(code) : code;
}
