// The comment at the top of an export: what it is, its signs, and the link that made it.
import { describeStage } from '../design/describe';
import { activeStages } from '../design/design';
import type { ExportJob } from './job';

const COMMENT_COLUMNS = 76;

export const SUBTRACTED_FEEDBACK = [
  'Each section subtracts its feedback (a0 = 1):',
  '  y[n] = b0*x[n] + b1*x[n-1] + b2*x[n-2] - a1*y[n-1] - a2*y[n-2]',
];

/** Some compilers and editors choke on anything else, even in a comment. */
export const toAscii = (text: string): string =>
  text
    .normalize('NFKD')
    .replaceAll('−', '-')
    .replaceAll('’', "'")
    .replaceAll('∞', 'infinity')
    .replace(/[^ -~]/g, '');

/**
 * Escapes all that could end a comment in any of our languages: line ends, stars, backslashes,
 * TeX's carets, and a question mark after another, which starts a trigraph in C.
 */
export const safeAddress = (address: string): string =>
  address.replace(/[^\w.~:/?#[\]@&=+,%-]|\?(?=\?)/gu, (character) =>
    [...new TextEncoder().encode(character)]
      .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
      .join(''),
  );

const LINE_OF_WORDS = new RegExp(`\\S.{0,${COMMENT_COLUMNS - 1}}(?= |$)|\\S+`, 'g');

export const wrap = (text: string): string[] => toAscii(text).match(LINE_OF_WORDS) ?? [];

/** Warnings go along, since a file outlives the page that it came from. */
export function headerLines(
  { design, address }: ExportJob,
  warnings: readonly string[],
  convention: readonly string[] = SUBTRACTED_FEEDBACK,
): string[] {
  const stages = activeStages(design).map((stage) => toAscii(describeStage(stage)));
  return [
    ...(stages.length > 0 ? stages : ['Every stage is bypassed']),
    ...(design.preampDb === 0 ? [] : [`Overall gain of ${design.preampDb} dB, included below`]),
    `Sample rate: ${design.sampleRateHz} Hz`,
    '',
    ...convention,
    ...warnings.flatMap((warning) => ['', ...wrap(`WARNING: ${warning}`)]),
    '',
    'Made with Biquad Notebook:',
    safeAddress(address),
  ];
}

export const lineComment = (mark: string, lines: readonly string[]): string =>
  lines.map((line) => `${mark} ${line}`.trimEnd()).join('\n');

export const blockComment = (lines: readonly string[]): string =>
  `/*\n${lineComment(' *', lines)}\n */`;
