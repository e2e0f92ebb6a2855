// The ways in which chips and programs store a coefficient as a whole number.
import { times } from '../../math/scalar';
import type { Option } from '../report';
import { numeralsIn, type Ratio } from '../source';
import { scaleNumeral, valuesOf, type Numeral } from '../text/numeral';

export interface WordFormat extends Option {
  readonly ratios: readonly Ratio[];
  /** The word that stands for 1. */
  readonly one: number;
  /** It comes into question only if it gives a filter of a known type. */
  readonly isRare?: boolean;
}

const MAX_FRACTION_BITS = 31;
const WORD_BITS = [16, 20, 24, 28, 32];
/** Any other word is a float too, but one that is far larger or smaller. */
const FLOAT_SIZES = [1e-12, 64];

/**
 * From the fewest that could be stable. With many more, any poles shrink to the origin.
 * Poles that do lie near the origin tell nothing, so the size of b is asked as well.
 */
export function likelyFractionBits(ratios: readonly Ratio[]): number[] {
  const feedbackSizes = ratios.flatMap(({ feedback }) =>
    feedback.map(({ value }, index) => Math.abs(value) / (index === 0 ? 2 : 1)),
  );
  const allSizes = [
    ...feedbackSizes,
    ...ratios.flatMap(({ b }) => b.map(({ value }) => Math.abs(value) / 2)),
  ];
  const likely = [feedbackSizes, allSizes].flatMap((sizes) => {
    const fewest = Math.floor(Math.log2(Math.max(1, ...sizes))) + 1;
    return times(4, (more) => fewest + more);
  });
  return [...new Set(likely)].filter((bits) => bits <= MAX_FRACTION_BITS);
}

const mapNumerals = (
  ratios: readonly Ratio[],
  change: (numeral: Numeral, power: number) => Numeral,
): Ratio[] =>
  ratios.map(({ b, feedback }) => ({
    b: b.map(change),
    feedback: feedback.map((numeral, index) => change(numeral, index + 1)),
  }));

const largestIn = (ratios: readonly Ratio[]): number =>
  Math.max(...valuesOf(numeralsIn(ratios)).map(Math.abs));

export const plainFormat = (ratios: readonly Ratio[], bits: number): WordFormat => ({
  id: String(bits),
  label: bits === 0 ? 'None' : String(bits),
  ratios,
  one: 2 ** bits,
});

/** Words printed without a sign, or narrower than their field, as the 28 bits of SigmaDSP's 5.23 are. */
function unsignedFormats(ratios: readonly Ratio[]): WordFormat[] {
  const largest = largestIn(ratios);
  const width = WORD_BITS.find((bits) => largest >= 2 ** (bits - 1) && largest < 2 ** bits);
  if (!width || numeralsIn(ratios).some(({ value }) => value < 0)) return [];
  const signed = mapNumerals(ratios, (numeral) =>
    numeral.value < 2 ** (width - 1) ? numeral : { ...numeral, value: numeral.value - 2 ** width },
  );
  return [
    ...likelyFractionBits(signed).map((bits) => plainFormat(signed, bits)),
    ...halvedFormats(signed),
  ].map((format) => ({
    ...format,
    id: `${format.id}-of-${width}`,
    label: `${format.label}, in signed words of ${width} bits`,
  }));
}

/** Texas Instruments' codecs have no integer bit, so the two words that may pass 1 are stored halved. */
function halvedFormats(ratios: readonly Ratio[]): WordFormat[] {
  const largest = largestIn(ratios);
  const bits = [15, 23, 31].find((each) => largest > 2 ** (each - 2) && largest <= 2 ** each);
  if (!bits || ratios.some(({ feedback }) => feedback.length !== 2)) return [];
  const doubled = mapNumerals(ratios, (numeral, power) =>
    scaleNumeral(numeral, power === 1 ? 2 : 1),
  );
  const label = `${bits}, with b₁ and a₁ stored halved`;
  return [{ id: `${bits}-halved`, label, ratios: doubled, one: 2 ** bits, isRare: true }];
}

function floatFormats(ratios: readonly Ratio[]): WordFormat[] {
  if (!numeralsIn(ratios).every(({ hexDigits, value }) => hexDigits === 8 || value === 0))
    return [];
  const floats = mapNumerals(ratios, (numeral) => ({
    ...numeral,
    value: new Float32Array(Int32Array.of(numeral.value).buffer)[0],
    digits: 7,
  }));
  const isPlausible = valuesOf(numeralsIn(floats)).every(
    (value) =>
      value === 0 || (Math.abs(value) > FLOAT_SIZES[0] && Math.abs(value) < FLOAT_SIZES[1]),
  );
  return isPlausible ? [{ id: 'float32', label: 'They are float32', ratios: floats, one: 1 }] : [];
}

/** For whole numbers with no a₀. Of two that fit as well, the earlier is the likelier. */
export function wordFormats(ratios: readonly Ratio[]): WordFormat[] {
  const plain = likelyFractionBits(ratios).sort((a, b) => a - b);
  return [
    ...floatFormats(ratios),
    ...unsignedFormats(ratios),
    ...plain.map((bits) => plainFormat(ratios, bits)),
    ...halvedFormats(ratios),
  ];
}
