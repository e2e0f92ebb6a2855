// What a name in the text stands for.

export type Letter = 'a' | 'b';

/** `notchB0`, `NOTCH_B0` and `notch_b0` are all `notch_b0`. */
const snake = (name: string): string => name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();

export interface CoefficientName {
  readonly letter: Letter;
  readonly index: number;
  /** The rest of the name, which tells one section from another. */
  readonly section: string;
}

export function coefficientName(name: string): CoefficientName | undefined {
  const words = snake(name);
  const match = /(?:^|_)([ab])_?(\d\d?)(?=_|$)/.exec(words);
  if (!match) return undefined;
  return {
    letter: match[1] as Letter,
    index: Number(match[2]),
    section: words.replace(match[0], ''),
  };
}

/** The letter of a whole polynomial. */
export function polynomialLetter(name: string): Letter | undefined {
  const words = snake(name);
  if (/(?:^|_)(?:num|numerator|feed_?forward)\d*(?:_|$)/.test(words)) return 'b';
  if (/(?:^|_)(?:den|denom|denominator|feed_?back)\d*(?:_|$)/.test(words)) return 'a';
  return /(?:^|_)([ab])(?:coef[a-z]*)?\d*(?:_|$)/.exec(words)?.[1] as Letter | undefined;
}

export const isSosName = (name: string): boolean => /(?:^|_)sos\d*(?:_|$)/.test(snake(name));

export const isGainName = (name: string): boolean =>
  /^(?:g|k|sv|scale|scale_?values?|(?:\w*_)?gain)$/.test(snake(name));

export const isPostShiftName = (name: string): boolean => /post_?shift$/.test(snake(name));

export const isFractionBitsName = (name: string): boolean =>
  /(?:^|_)(?:frac(?:tion(?:al)?)?(?:_?bits)?|q_?bits|q_?shift|shift)$/.test(snake(name)) &&
  !isPostShiftName(name);

/** Names that mean the same without an equals sign, as in a spreadsheet's first column. */
export const standsAlone = (word: string): boolean =>
  /^(?:[ab]_?\d{0,2}|sos|g|fs|num(?:erator)?|den(?:ominator)?)$/i.test(word);

/** A setting that would make the filter louder, softer or later. */
export const isLevelName = (name: string): boolean =>
  /(?:^|_)(?:(?:pre|post|out)?gain|preamp|vol(?:ume)?|level|makeup|trim|atten\w*|scal(?:e|ing)|factor|mult\w*|divisor|norm|mix|wet|delay)\d*(?:_|$)/.test(
    snake(name),
  );

export const saysFir = (text: string): boolean =>
  /(?<![a-z])(?:fir(?:win|1|2)?|taps)(?![a-z])/i.test(text) && !/iir|biquad/i.test(text);
