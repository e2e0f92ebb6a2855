// One filter of CamillaDSP, as stages.
import { bilinearCoefficients, prewarpFactor } from '../../design/bilinear';
import { COOKBOOK, type CookbookType, type Prototype } from '../../design/cookbook';
import { checkFrequency } from '../../design/limits';
import { defaultStage, type Stage } from '../../design/stage';
import type { Width } from '../../design/width';
import { quote } from '../../input-error';
import { fromDb, toDb } from '../../math/scalar';
import { checkOnLine, LineError, SampleRateError } from '../errors';
import { checkLength } from '../limits';
import { toStages } from '../resolve/digits';
import { toRatio, type ReadStage } from '../source';
import { exact, type Numeral } from '../text/numeral';
import type { Entry } from '../text/yaml';

export interface Part {
  readonly stages: readonly ReadStage[];
  readonly gainDb: number;
}

/** CamillaDSP's names for these are the notebook's own. */
const isCookbookType = (type: string): type is CookbookType => Object.hasOwn(COOKBOOK, type);
const DB_PER_SLOPE = 12;

const ratio = (numerator: number[], denominator: number[]): Prototype => ({
  numerator,
  denominator,
});

/** With s = j at `freq`. A is the gain halfway up a shelf. */
const FIRST_ORDER = new Map<string, (A: number) => Prototype>([
  ['lowpassfo', () => ratio([0, 1], [1, 1])],
  ['highpassfo', () => ratio([1, 0], [1, 1])],
  ['allpassfo', () => ratio([-1, 1], [1, 1])],
  ['lowshelffo', (A) => ratio([A, A * A], [A, 1])],
  ['highshelffo', (A) => ratio([A * A, A], [1, A])],
]);

function frequencyOf(parameters: Entry, key: string, sampleRateHz: number): number {
  const entry = parameters.need(key);
  const hz = entry.number();
  checkOnLine(entry.line, () => checkFrequency(key, hz, sampleRateHz), SampleRateError);
  return hz;
}

function widthOf(parameters: Entry): Width {
  const [slope, bandwidth] = ['slope', 'bandwidth'].map((key) => parameters.get(key)?.number());
  if (!parameters.get('q') && slope !== undefined)
    return { unit: 'slope', value: slope / DB_PER_SLOPE };
  if (!parameters.get('q') && bandwidth !== undefined) return { unit: 'bw', value: bandwidth };
  return { unit: 'q', value: parameters.need('q').number() };
}

function biquadSettings(parameters: Entry, sampleRateHz: number): Partial<Stage> | undefined {
  const type = parameters.word('type');
  const hzOf = (key: string): number => frequencyOf(parameters, key, sampleRateHz);
  const valueOf = (key: string): number => parameters.need(key).number();
  const custom = (prototype: Prototype, hz: number): Partial<Stage> => ({
    type: 'custom',
    ...bilinearCoefficients(prototype, prewarpFactor(hz, sampleRateHz)),
  });
  if (isCookbookType(type)) {
    const gain = COOKBOOK[type].usesGain ? { gainDb: valueOf('gain') } : {};
    return { type, frequencyHz: hzOf('freq'), width: widthOf(parameters), ...gain };
  }
  const firstOrder = FIRST_ORDER.get(type);
  if (firstOrder)
    return custom(
      firstOrder(type.includes('shelf') ? fromDb(valueOf('gain') / 2) : 1),
      hzOf('freq'),
    );
  if (type !== 'linkwitztransform') return undefined;
  const middleHz = (hzOf('freq_act') + hzOf('freq_target')) / 2;
  const [actual, target] = ['act', 'target'].map((which) => {
    const corner = hzOf(`freq_${which}`) / middleHz;
    return [1, corner / valueOf(`q_${which}`), corner ** 2];
  });
  return custom(ratio(actual, target), middleHz);
}

/** A Linkwitz-Riley filter is two Butterworth filters, each of half its order. */
function comboSettings(parameters: Entry, sampleRateHz: number): Partial<Stage>[] {
  const [, family, band] =
    /^(butterworth|linkwitzriley)(lowpass|highpass)$/.exec(parameters.word('type')) ?? [];
  if (!family) return [];
  const type = band === 'lowpass' ? 'butter-lowpass' : 'butter-highpass';
  const frequencyHz = frequencyOf(parameters, 'freq', sampleRateHz);
  const order = parameters.need('order').number();
  if (family === 'butterworth') return [{ type, frequencyHz, order }];
  if (order % 2 !== 0) throw new LineError(parameters.line, 'a Linkwitz-Riley order must be even.');
  const half = { type, frequencyHz, order: order / 2 } as const;
  return [half, half];
}

/** A Gain filter's parameters, or one source of a mixer. */
export function readGain(parameters: Entry, sampleRateHz: number): Part {
  const { line } = parameters;
  const isLinear = parameters.word('scale') === 'linear';
  const gain = parameters.get('gain')?.number() ?? Number(isLinear);
  const isSilent = parameters.flag('mute') || (isLinear && gain === 0);
  const isInverted = parameters.flag('inverted') !== (isLinear && gain < 0);
  const stage: Stage = { ...defaultStage(sampleRateHz), type: 'custom', b: [isSilent ? 0 : -1] };
  return {
    stages: isSilent || isInverted ? [{ stage, line }] : [],
    gainDb: isLinear ? toDb(Math.abs(gain) || 1) : gain,
  };
}

function coefficientsOf(type: string, parameters: Entry): Numeral[][] | undefined {
  const one = exact(1, parameters.line);
  const named = (...keys: string[]): Numeral[] => keys.map((key) => parameters.need(key).numeral());
  if (type === 'biquad' && parameters.word('type') === 'free')
    return [named('b0', 'b1', 'b2'), [one, ...named('a1', 'a2')]];
  if (type !== 'diffeq') return undefined;
  return ['b', 'a'].map((key) => {
    const items = parameters.get(key)?.items() ?? [];
    checkLength(items.length, parameters.line);
    return items.length > 0 ? items.map((item) => item.numeral()) : [one];
  });
}

const OTHER_TYPES =
  /^(?:conv|delay|volume|loudness|dither|limiter|generalnotch|tilt|fivepointpeq|graphicequalizer)$/;

function refuseType(holder: Entry): never {
  const { text, line } = holder.need('type');
  throw new LineError(line, `the type ${quote(text)} is unknown.`);
}

/** Answers with nothing for a filter that CamillaDSP has and the notebook does not. */
export function readFilter(filter: Entry, sampleRateHz: number): Part | undefined {
  const type = filter.word('type');
  if (OTHER_TYPES.test(type)) return undefined;
  if (!['gain', 'biquad', 'biquadcombo', 'diffeq'].includes(type)) refuseType(filter);
  const parameters = filter.need('parameters');
  if (type === 'gain') return readGain(parameters, sampleRateHz);
  const [b, a] = coefficientsOf(type, parameters) ?? [];
  if (b) return { stages: toStages([toRatio(b, a)], sampleRateHz), gainDb: 0 };
  const settings =
    type === 'biquad'
      ? [biquadSettings(parameters, sampleRateHz) ?? []].flat()
      : comboSettings(parameters, sampleRateHz);
  const stages = settings.map((given) => ({
    stage: { ...defaultStage(sampleRateHz), ...given },
    line: filter.line,
  }));
  if (stages.length > 0) return { stages, gainDb: 0 };
  return OTHER_TYPES.test(parameters.word('type')) ? undefined : refuseType(parameters);
}
