// One filter line of Equalizer APO, from its type onwards.
import { COOKBOOK, type CookbookType } from '../../design/cookbook';
import { checkFrequency } from '../../design/limits';
import { defaultStage, type Stage } from '../../design/stage';
import { WIDTH_UNITS, type Width } from '../../design/width';
import { quote } from '../../input-error';
import { checkOnLine, LineError, SampleRateError } from '../errors';
import { checkLength } from '../limits';
import { toStages } from '../resolve/digits';
import { toRatio, type ReadStage } from '../source';
import { isNumber, toNumeral } from '../text/numeral';

interface ApoType {
  readonly type: CookbookType;
  readonly defaultWidth?: Width;
  /** With a Q or a slope, Fc is the shelf's corner and not its midpoint. */
  readonly hasCorner?: true;
}

const FLAT: Width = { unit: 'q', value: Math.SQRT1_2 };
const GENTLE: Width = { unit: 'slope', value: 0.9 };
const DB_PER_SLOPE = 12;

const APO_TYPES = new Map<string, ApoType>([
  ...['pk', 'peq', 'modal'].map((name) => [name, { type: 'peaking' }] as const),
  ...['lp', 'lpq'].map((name) => [name, { type: 'lowpass', defaultWidth: FLAT }] as const),
  ...['hp', 'hpq'].map((name) => [name, { type: 'highpass', defaultWidth: FLAT }] as const),
  ['bp', { type: 'bandpass', defaultWidth: FLAT }],
  ['no', { type: 'notch', defaultWidth: { unit: 'q', value: 30 } }],
  ['ap', { type: 'allpass' }],
  ['lsc', { type: 'lowshelf', defaultWidth: GENTLE }],
  ['hsc', { type: 'highshelf', defaultWidth: GENTLE }],
  ['ls', { type: 'lowshelf', defaultWidth: GENTLE, hasCorner: true }],
  ['hs', { type: 'highshelf', defaultWidth: GENTLE, hasCorner: true }],
]);

const SETTING_NAMES = { fc: 'Fc', gain: 'Gain', q: 'Q', bw: 'BW', t60: 'T60' };
type Key = keyof typeof SETTING_NAMES;
type Settings = Partial<Record<Key | 'slope', number>>;

export interface FilterLine {
  readonly words: readonly string[];
  readonly line: number;
}

export interface Context {
  readonly sampleRateHz: number;
  /** Whether a frequency such as 1.000 means a thousand. */
  readonly meansThousands: (printed: string) => boolean;
  /** Told of a setting that the type of filter does not use. */
  readonly ignore: (setting: string, line: number) => void;
}

/** Lower case, with decimal points, and with units set apart from their numbers. */
export const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/(?<=\d {0,8}k?)(h) (z)\b/g, '$1$2')
    .replace(/(?<=\bfc {1,8}\d{1,3}) (?=\d{3}\b)/g, '')
    .replace(/(?<=\d)(?=k?hz|db|ms)/g, ' ')
    .split(/[ ,;]+/)
    .filter(Boolean);

function readSettings({ words, line }: FilterLine, { meansThousands }: Context): Settings {
  const settings: Settings = {};
  const rest = words.slice(1).filter((word) => !/^(?:hz|db|oct|ms|target)$/.test(word));
  if (isNumber(rest[0] ?? '') && /^[lh]sc?$/.test(words[0]))
    settings.slope = Number(rest.shift()) / DB_PER_SLOPE;
  for (let index = 0; index < rest.length; index += 2) {
    const key = rest[index] as Key;
    const printed = rest[index + 1] ?? '';
    if (!Object.hasOwn(SETTING_NAMES, key))
      throw new LineError(line, `${quote(key)} is not a setting. Expected Fc, Gain, Q or BW Oct.`);
    if (key in settings) throw new LineError(line, `${SETTING_NAMES[key]} is given twice.`);
    if (!isNumber(printed))
      throw new LineError(
        line,
        `${SETTING_NAMES[key]} needs a number${printed && `, not ${quote(printed)}`}.`,
      );
    const isKilohertz = key === 'fc' && rest[index + 2] === 'khz';
    const isThousands =
      key === 'fc' && !isKilohertz && /^\d{1,3}\.\d{3}$/.test(printed) && meansThousands(printed);
    settings[key] = Number(isKilohertz || isThousands ? `${printed}e3` : printed);
    if (isKilohertz) index++;
  }
  return settings;
}

function givenWidth({ q, bw, slope }: Settings): Width | undefined {
  if (slope !== undefined) return { unit: 'slope', value: slope };
  if (bw !== undefined) return { unit: 'bw', value: bw };
  return q === undefined ? undefined : { unit: 'q', value: q };
}

function midpointHz(stage: Stage, sampleRateHz: number): number {
  const { width, gainDb, frequencyHz, type } = stage;
  const slope =
    width.unit === 'slope'
      ? width.value
      : WIDTH_UNITS.slope.fromQ(width.value, { ...stage, sampleRateHz });
  const ratio = 10 ** (Math.abs(gainDb) / (80 * slope));
  return type === 'lowshelf' ? frequencyHz * ratio : frequencyHz / ratio;
}

function readRaw({ words, line }: FilterLine, sampleRateHz: number): ReadStage {
  const [, orderWord, order, listWord, ...printed] = words;
  const length = Number(order) + 1;
  if (
    orderWord !== 'order' ||
    listWord !== 'coefficients' ||
    !Number.isInteger(length) ||
    length < 1
  ) {
    throw new LineError(line, 'write a raw filter as IIR Order 2 Coefficients b0 b1 b2 a0 a1 a2.');
  }
  checkLength(length, line);
  const bad = printed.find((word) => !isNumber(word));
  if (bad) throw new LineError(line, `${quote(bad)} is not a number.`);
  if (printed.length !== 2 * length)
    throw new LineError(
      line,
      `order ${length - 1} takes ${2 * length} coefficients, not ${printed.length}.`,
    );
  const numerals = printed.map((word) => toNumeral(word, line));
  return toStages([toRatio(numerals.slice(0, length), numerals.slice(length))], sampleRateHz)[0];
}

export function readFilterLine(filter: FilterLine, context: Context): ReadStage {
  const { words, line } = filter;
  const { sampleRateHz } = context;
  if (words[0] === 'iir') return readRaw(filter, sampleRateHz);
  const name = (words[0] ?? '').toUpperCase();
  const kind = APO_TYPES.get(words[0]);
  if (!kind) {
    const known = [...APO_TYPES.keys(), 'iir'].join(', ').toUpperCase();
    throw new LineError(
      line,
      `the filter type ${quote(name)} is unknown. Switch it OFF, or use one of ${known}.`,
    );
  }
  const { usesGain, widthUnits } = COOKBOOK[kind.type];
  const settings = readSettings(filter, context);
  const isShelf = widthUnits.includes('slope');
  if (isShelf && settings.bw !== undefined) context.ignore('BW on a shelf', line);
  if (!usesGain && settings.gain) context.ignore(`Gain on ${name}`, line);
  const given = givenWidth(isShelf ? { ...settings, bw: undefined } : settings);
  const frequencyHz = settings.fc;
  const width = given ?? kind.defaultWidth;
  if (frequencyHz === undefined)
    throw new LineError(line, `${name} needs a frequency, such as Fc 100 Hz.`);
  if (usesGain && settings.gain === undefined)
    throw new LineError(line, `${name} needs a gain, such as Gain -3 dB.`);
  if (!width) throw new LineError(line, `${name} needs a width, such as Q 1 or BW Oct 1.`);

  let stage: Stage = { ...defaultStage(sampleRateHz), type: kind.type, frequencyHz, width };
  if (usesGain) stage = { ...stage, gainDb: settings.gain ?? 0 };
  if (!widthUnits.includes(width.unit)) {
    const q = WIDTH_UNITS[width.unit].toQ(width.value, { ...stage, sampleRateHz });
    stage = { ...stage, width: { unit: 'q', value: q } };
  }
  if (kind.hasCorner && given && given.value > 0)
    stage = { ...stage, frequencyHz: midpointHz(stage, sampleRateHz) };
  if (stage.frequencyHz >= sampleRateHz / 2) {
    checkOnLine(line, () => checkFrequency('Fc', stage.frequencyHz, sampleRateHz), SampleRateError);
  }
  return { stage, line };
}
