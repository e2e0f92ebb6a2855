import { leastBy, within } from '../../math/scalar';
import type { Preference, Report } from '../report';
import { numeralsIn, type Ratio, type Source, type Table } from '../source';
import { isFractionBitsName, isPostShiftName } from '../text/names';
import { areWhole, lacksScale, prefer, rankOfFormat, UNSTABLE } from './evidence';
import { signsOf } from './feedback';
import { plainFormat, wordFormats, type WordFormat } from './words';

interface Stated {
  readonly bits: number;
  readonly reason: string;
}

const valueNamed = ({ lists }: Source, test: (name: string) => boolean): number | undefined =>
  lists.find(({ name, count, fault }) => count === 1 && !fault && test(name))?.rows[0][0].value;

function postShiftIn(source: Source): number | undefined {
  const [, shift] =
    /_init_q(?:15|31) ?\([^()]{0,200}, {0,8}(\d\d?) {0,8}\)/.exec(source.code) ??
    /post[ _]?shift {0,8}(?:[=:]|is|of)? {0,8}(\d\d?)\b/i.exec(source.text) ??
    [];
  return valueNamed(source, isPostShiftName) ?? (shift === undefined ? undefined : Number(shift));
}

function statedBits(source: Source, ratios: readonly Ratio[]): Stated | undefined {
  const postShift = postShiftIn(source);
  if (postShift !== undefined) {
    const isWide = numeralsIn(ratios).some(({ value }) => Math.abs(value) > 2 ** 15);
    const word = isWide || (/q31/i.test(source.code) && !/q15/i.test(source.code)) ? 31 : 15;
    return {
      bits: word - postShift,
      reason: `These are q${word} words, and the text gives a postShift of ${postShift}.`,
    };
  }
  const [, inProse] = /\b(\d\d?) fraction(?:al)? bits/i.exec(source.text) ?? [];
  const bits = valueNamed(source, isFractionBitsName) ?? Number(inProse);
  return Number.isNaN(bits) ? undefined : { bits, reason: 'The text says so.' };
}

/** How the numbers are stored. They stand as they are, unless the table is in fixed point. */
export function chooseFormat(
  { ratios, convention }: Table,
  source: Source,
  report: Report,
): WordFormat {
  const asWritten = plainFormat(ratios, 0);
  if (!areWhole(ratios) || ratios.some(({ a0 }) => a0)) return asWritten;
  const claim = statedBits(source, ratios);
  const stated =
    claim && Number.isInteger(claim.bits) && within(claim.bits, [0, 31]) ? claim : undefined;
  if (!stated && !lacksScale(ratios)) return asWritten;

  const all = wordFormats(ratios);
  const ranks = new Map(all.map((format) => [format, rankOfFormat(format, signsOf(convention))]));
  const rank = (format: WordFormat): number => ranks.get(format) ?? UNSTABLE;
  const best = Math.max(...ranks.values());
  // A format with a long name is offered only if it does as well as any.
  const likely = all.filter(
    (format) => format.ratios === ratios || (rank(format) > UNSTABLE && rank(format) === best),
  );
  const choose = (options: WordFormat[], preference: Preference<WordFormat>): WordFormat =>
    report.choose(
      'scale',
      'Fractional bits',
      [...new Map([asWritten, ...options].map((each) => [each.id, each])).values()],
      preference,
    );

  if (stated) {
    const fitting = likely.filter(({ one }) => one === 2 ** stated.bits);
    const option =
      fitting.length > 0
        ? leastBy(fitting, (format) => -rank(format))
        : plainFormat(ratios, stated.bits);
    return choose(
      [...likely, option].sort((a, b) => a.one - b.one),
      { option, reason: stated.reason },
    );
  }
  const preference = prefer(
    likely.length > 0 ? likely : [asWritten],
    rank,
    () => 'This one uses the most of each word.',
  );
  return choose(likely, {
    ...preference,
    reason: `These are whole numbers, and the text gives no scale. ${preference.reason}`,
  });
}

/** Released from here: the word that stands for 1. */
export const chooseScale = (table: Table, source: Source, report: Report): number =>
  chooseFormat(table, source, report).one;
