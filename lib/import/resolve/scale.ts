import { within } from '../../math/scalar';
import type { Report } from '../report';
import { numeralsIn, type Ratio, type Source, type Table } from '../source';
import { isFractionBitsName, isPostShiftName } from '../text/names';
import { areWhole, lacksScale, likelyFractionBits, prefer, rankOf } from './evidence';
import { signsOf } from './feedback';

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

const optionOf = (bits: number): { id: string; label: string; one: number } => ({
  id: String(bits),
  label: bits === 0 ? 'None' : String(bits),
  one: 2 ** bits,
});

/** The word that stands for 1. It is 1 itself unless the table is in fixed point. */
export function chooseScale({ ratios, convention }: Table, source: Source, report: Report): number {
  if (!areWhole(ratios) || ratios.some(({ a0 }) => a0)) return 1;
  const claim = statedBits(source, ratios);
  const stated =
    claim && Number.isInteger(claim.bits) && within(claim.bits, [0, 31]) ? claim : undefined;
  if (!stated && !lacksScale(ratios)) return 1;

  const likely = likelyFractionBits(ratios);
  const options = [...new Set([0, ...likely, stated?.bits ?? 0])]
    .sort((a, b) => a - b)
    .map(optionOf);
  const statedOption = options.find(({ id }) => id === String(stated?.bits));
  if (stated && statedOption) {
    return report.choose('scale', 'Fractional bits', options, {
      option: statedOption,
      reason: stated.reason,
    }).one;
  }
  const preference = prefer(
    options.length > 1 ? options.slice(1) : options,
    ({ one }) => Math.max(...signsOf(convention).map((sign) => rankOf(ratios, sign, one))),
    () => 'This one uses the most of each word.',
  );
  return report.choose('scale', 'Fractional bits', options, {
    ...preference,
    reason: `These are whole numbers, and the text gives no scale. ${preference.reason}`,
  }).one;
}
