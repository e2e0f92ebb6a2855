// A SoX command line.
import { quote } from '../../input-error';
import { toDb } from '../../math/scalar';
import { formatList } from '../../text/format';
import { LineError } from '../errors';
import { checkSections } from '../limits';
import type { Report } from '../report';
import { toStages } from '../resolve/digits';
import { subtractedIn } from '../resolve/feedback';
import { toRatio, type Cascade, type Ratio, type Source } from '../source';
import { isNumber, toNumeral } from '../text/numeral';
import { commandsIn, follows, type Command, type Word } from './sox-command';

const OTHER_FILTERS =
  /^(?:allpass|band|bandpass|bandreject|bass|treble|equalizer|highpass|lowpass|sinc|fir|riaa|deemph|loudness|hilbert)$/;

/** These change the sound too, but are no filters. */
const OTHER_EFFECTS =
  /^(?:(?:--)?norm(?:=.{1,12})?|m?compand|contrast|overdrive|reverb|reverse|echos?|chorus|flanger|phaser|tremolo|delay|remix|oops|earwax|speed|tempo|pitch|bend|stretch|(?:up|down)sample|dcshift|noisered|ladspa)$/;

const SIGNATURE = /\bbiquad {1,8}[-+]?[\d.]{1,40}(?:e[-+]?\d{1,3})? {1,8}[-+]?\.?\d/i;
const BIQUAD_NUMBERS = 6;

export const isSox = (code: string): boolean => SIGNATURE.test(code);

/** `gain` is in decibels, and `vol` is a factor unless it says otherwise. */
function readGainDb({ text: effect, line }: Word, following: readonly Word[]): number {
  const [amount = '', unit] = following.map(({ text }) => text);
  const level = amount.replace(/db$/, '');
  const isDb = effect === 'gain' || level !== amount || unit === 'db';
  if (!isNumber(level) || (!isDb && (Number(level) <= 0 || unit === 'power')))
    throw new LineError(line, `give ${effect} as a plain number of dB.`);
  return isDb ? Number(level) : toDb(Number(level));
}

function readBiquad({ line }: Word, following: readonly Word[]): Ratio {
  const end = following.findIndex(({ text }) => !isNumber(text));
  const numbers = end < 0 ? following : following.slice(0, end);
  if (numbers.length !== BIQUAD_NUMBERS)
    throw new LineError(line, 'biquad takes six numbers: b0 b1 b2 a0 a1 a2.');
  const numerals = numbers.map((word) => toNumeral(word.text, word.line));
  return toRatio(numerals.slice(0, 3), numerals.slice(3));
}

/** Commands are one chain only if each reads what the one before it wrote. */
function chooseCommands(all: readonly Command[], report: Report): readonly Command[] {
  const commands = all.filter(({ effects }) => effects.some(({ text }) => text === 'biquad'));
  if (all.every(({ input }, index) => index === 0 || follows(input, all[index - 1].output)))
    return all;
  if (commands.length === 0) return [];
  const options = commands.map((command, index) => ({
    id: String(index),
    label: `Line ${command.effects[0].line}`,
    command,
  }));
  const reason = 'The commands do not feed one another, and this one comes first.';
  return [report.chooseOne('alternative', 'Command', options, reason).command];
}

function rateHzOf({ text, line }: Word): number {
  const hz = Number(text.replace(/k$/, 'e3'));
  if (Number.isNaN(hz)) throw new LineError(line, `${quote(text)} is not a sample rate.`);
  return hz;
}

export function readSox({ code, sampleRateHz }: Source, report: Report): Cascade | undefined {
  if (!isSox(code)) return undefined;
  const ratios: Ratio[] = [];
  const others: Word[] = [];
  let preampDb = 0;
  /** The rate of the signal so far, and the one that it had in the biquads. */
  let rate: Word | undefined;
  let biquadRate: Word | undefined;

  for (const { input, output, effects } of chooseCommands(commandsIn(code), report)) {
    // The null file has no rate of its own, and takes that of the output.
    rate = input.rate ?? (input.name === '-n' ? output.rate : rate);
    if (input.volume) preampDb += readGainDb({ ...input.volume, text: 'vol' }, [input.volume]);
    effects.forEach((word, index) => {
      const { text, line } = word;
      const following = (count: number): Word[] => effects.slice(index + 1, index + 1 + count);
      if (OTHER_FILTERS.test(text)) {
        throw new LineError(
          line,
          `the effect ${quote(text)} cannot be imported. Only biquad, gain and vol can.`,
        );
      }
      if (text === 'gain' || text === 'vol') preampDb += readGainDb(word, following(2));
      else if (text === 'rate') {
        const given = following(4).find((next) => !next.text.startsWith('-'));
        rate = given && /^\d/.test(given.text) ? given : output.rate;
      } else if (text === 'biquad') {
        if (ratios.length > 0 && rate && (!biquadRate || rateHzOf(rate) !== rateHzOf(biquadRate)))
          throw new LineError(
            line,
            'the rate changes between two biquads. Import each part alone.',
          );
        biquadRate = rate;
        // One word more than it takes, to see that no seventh number follows.
        ratios.push(readBiquad(word, following(BIQUAD_NUMBERS + 1)));
        checkSections(ratios.length, line);
      } else if (OTHER_EFFECTS.test(text)) others.push(word);
    });
    rate = output.rate ?? rate;
  }
  if (ratios.length === 0) return undefined;

  report.notes.push(subtractedIn('SoX').reason);
  if (rate && rate !== biquadRate) {
    report.leaveOut(
      [rate.line],
      (where) =>
        `Left out the change of rate on ${where}: SoX makes it after the biquads, which run at the rate of their input.`,
    );
  }
  const names = formatList([...new Set(others.map(({ text }) => quote(text)))]);
  report.leaveOut(
    others.map(({ line }) => line),
    (where) => `Left out ${names} on ${where}: only biquad, gain and vol can be imported.`,
  );
  const hz = biquadRate ? report.stateRate(rateHzOf(biquadRate), biquadRate.line) : sampleRateHz;
  return { format: 'SoX effects', stages: toStages(ratios, hz), preampDb };
}
