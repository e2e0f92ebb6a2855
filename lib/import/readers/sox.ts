// A SoX command line.
import { quote } from '../../input-error';
import { toDb } from '../../math/scalar';
import { LineError } from '../errors';
import { checkSections } from '../limits';
import type { Report } from '../report';
import { toStages } from '../resolve/digits';
import { subtractedIn } from '../resolve/feedback';
import { toRatio, type Cascade, type Ratio, type Source } from '../source';
import { isNumber, toNumeral } from '../text/numeral';

const OTHER_FILTERS =
  /^(?:allpass|band|bandpass|bandreject|bass|treble|equalizer|highpass|lowpass|sinc|fir|riaa|deemph|loudness|hilbert)$/;

export function readSox({ code, sampleRateHz }: Source, report: Report): Cascade | undefined {
  if (!/\bbiquad {1,8}[-+]?[\d.]{1,40}(?:e[-+]?\d{1,3})? {1,8}[-+]?\.?\d/i.test(code))
    return undefined;
  const words = code.split('\n').flatMap((row, index) =>
    row
      .toLowerCase()
      .split(/[ \\]+/)
      .filter(Boolean)
      .map((text) => ({ text, line: index + 1 })),
  );
  const ratios: Ratio[] = [];
  let preampDb = 0;

  words.forEach(({ text, line }, index) => {
    if (OTHER_FILTERS.test(text)) {
      throw new LineError(
        line,
        `the effect ${quote(text)} cannot be imported. Only biquad, gain and vol can.`,
      );
    }
    if (text === 'gain' || text === 'vol') {
      const [amount = '', unit] = words.slice(index + 1, index + 3).map((word) => word.text);
      const level = amount.replace(/db$/, '');
      const isDb = text === 'gain' || level !== amount || unit === 'db';
      if (!isNumber(level) || (!isDb && (Number(level) <= 0 || unit === 'power'))) {
        throw new LineError(line, `give ${text} as a plain number of dB.`);
      }
      preampDb += isDb ? Number(level) : toDb(Number(level));
    }
    if (text !== 'biquad') return;
    const next = words.slice(index + 1, index + 8);
    const end = next.findIndex((word) => !isNumber(word.text));
    if ((end < 0 ? next.length : end) !== 6)
      throw new LineError(line, 'biquad takes six numbers: b0 b1 b2 a0 a1 a2.');
    const numerals = next.slice(0, 6).map((word) => toNumeral(word.text, word.line));
    checkSections(ratios.push(toRatio(numerals.slice(0, 3), numerals.slice(3))), line);
  });
  if (ratios.length === 0) return undefined;
  report.notes.push(subtractedIn('SoX').reason);
  return { format: 'SoX effects', stages: toStages(ratios, sampleRateHz), preampDb };
}
