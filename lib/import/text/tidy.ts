// Nothing here adds or removes a line, so that messages can count lines as the reader does.
import { LineError } from '../errors';
import { checkSize } from '../limits';
import type { Report } from '../report';

const SUBSCRIPT_ZERO = 0x2080;
const TERMINAL_COLOUR = /\x1b\[[\d;]{0,20}m/g;

/** Undoes what Windows, web pages and PDFs do to text. Tabs stay, since they part a sheet's cells. */
export function tidyKeepingTabs(pasted: string): string {
  checkSize(pasted.length);
  checkSize(new TextEncoder().encode(pasted).length);
  // A DOS end-of-file mark, or the zeros that pad a buffer.
  let end = pasted.length;
  while (pasted[end - 1] === '\0' || pasted[end - 1] === '\x1a') end--;
  const text = pasted
    .slice(0, end)
    .replace(TERMINAL_COLOUR, '')
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[\ufeff\u00ad\u200b-\u200f\u2060]/g, '')
    .replace(/[^\S\n\t ]/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/(= {0,8}-) (?=[\d.])/g, '$1')
    .replace(/[‘’“”]/g, '"')
    .replace(/[₀-₉]/g, (digit) => String(digit.charCodeAt(0) - SUBSCRIPT_ZERO))
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
  const binaryAt = text.search(/[\0-\x08]/);
  if (binaryAt < 0) return text;
  throw new LineError(
    lineAt(text, binaryAt),
    'this is binary data, not text. Give the coefficients as plain text.',
  );
}

export const tidy = (pasted: string): string => tidyKeepingTabs(pasted).replaceAll('\t', ' ');

export const lineAt = (text: string, index: number): number =>
  text.slice(0, index).split('\n').length;

const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|%|#(?! {0,8}define\b))[^\n]*/gi;
const PROMPT = /^ {0,8}(?:>>>?|octave:\d{1,6}>|(?:In |Out)\[\d{1,6}\]:|```\w{0,12})/gm;

const LOG_PARTS = [
  String.raw`\[?(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T])?\d\d?:\d\d:\d\d(?:[.,:]\d{1,9})*Z?\]?(?: ->| >| -(?= ))?`,
  String.raw`\[(?!nan|inf)[a-z][\w./:-]{0,40} ?\](?! {0,8}=)`,
  String.raw`\[ {0,8}\d{1,9}(?:\.\d{1,9})?\](?= {0,8}[a-z[][a-z])`,
  String.raw`[DEIVW] \(\d{1,9}\)|(?:debug|info|trace)\b(?! {0,8}=):?`,
  // The place of a number in its list, as a debugger or R prints it.
  String.raw`(?:\[\d{1,3}\](?: ?[=:])?|\d{1,3}:)(?= {1,8}-?[\d.])`,
];
const LOG_PREFIX = new RegExp(`^(?: {0,8}(?:${LOG_PARTS.join('|')})){1,6}`, 'gim');

/** Removes the comments of C, Python, MATLAB and the shell, the prompts of consoles and the stamps of logs. */
export const withoutComments = (text: string): string =>
  text
    .replace(COMMENT, (comment) => ` ${comment.replace(/[^\n]+/g, '')}`)
    .replace(PROMPT, '')
    .replace(LOG_PREFIX, '');

const BRACKETS = [
  { id: 'negative', label: 'Negative, as in a spreadsheet' },
  { id: 'positive', label: 'Positive' },
];
const BRACKETED_CELL =
  /(?<=^|[\s,;"|])\((\d{1,12}(?:[.,]\d{1,24})?(?:e[-+]\d{1,3})?)\)(?=$|[\s,;"|])/gim;

/** A spreadsheet may show −1.56 as (1.56). It then has no minus signs, and it is not code. */
export function withNegatives(text: string, report: Report): string {
  const cells = text.match(BRACKETED_CELL) ?? [];
  const isSheet =
    cells.some((cell) => /[.,]/.test(cell)) &&
    !/(?:^|[\s,;"|(])-[\d.]|[[{]|= {0,8}\(|#define/i.test(text) &&
    /\d[.,]\d/.test(text.replace(BRACKETED_CELL, ''));
  if (!isSheet) return text;
  const { id } = report.choose('brackets', 'Numbers in brackets', BRACKETS, {
    option: BRACKETS[0],
    reason: 'Only some numbers have brackets, and none has a minus sign.',
  });
  return text.replace(BRACKETED_CELL, id === 'negative' ? '-$1' : '$1');
}

const COMMAS = [
  { id: 'decimal', label: 'Decimal marks' },
  { id: 'separator', label: 'Separators' },
];

/** Turns decimal commas into points, where they can be that. */
export function withDecimalPoints(code: string, report: Report): string {
  const onlySeparate = /\d\.\d|\d,-|\d,\d+,\d|0x[\da-f]{1,8},0x/i.test(code);
  if (onlySeparate || !/\d,\d/.test(code)) return code;
  const taken = report.choose(
    'commas',
    'Commas between digits',
    COMMAS,
    /\d,\d\d|\b0,\d/.test(code)
      ? { option: COMMAS[0], reason: 'No number has a decimal point.' }
      : { option: COMMAS[1], reason: 'Only single digits follow them.' },
  );
  return taken.id === 'decimal' ? code.replace(/(?<=\d),(?=\d)/g, '.') : code;
}
