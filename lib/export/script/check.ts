// The gains that a script checks its own design against.
import { gainDb } from '../../analysis/response';
import { isCookbookType, type CookbookType } from '../../design/cookbook';
import { activeStages, filterOf, soleStage, type Design } from '../../design/design';
import { familyOf, isClassicalType } from '../../design/families/families';
import { fieldsInUse, hasField } from '../../design/kinds';
import { methodOf, type Stage } from '../../design/stage';
import { WIRE, type Filter, type Section } from '../../filter/filter';
import { fromDb, roundToDigits, sum } from '../../math/scalar';
import { memoize } from '../../memoize';
import { parametersOf, settingsOf } from './recipe';

export interface Check {
  /** Each is a frequency and the gain there, as formulas in the script's own variables. */
  readonly points: readonly (readonly [frequency: string, expected: string])[];
  readonly tolerance: string;
  readonly comment: string;
  /** Where the gains are numbers, a list of the script's variables and the list of their values. */
  readonly holdsFor?: readonly [names: string, values: string];
}

const LEAST_TOLERANCE = 1e-6;
const ROUND_OFF = 100 * Number.EPSILON;

/** A narrow, low filter magnifies the round-off in its coefficients, and the check must allow for that. */
function toleranceAt({ sampleRateHz, sections }: Filter, hz: number): number {
  const gainOf = (chain: readonly Section[]): number =>
    fromDb(gainDb({ sampleRateHz, sections: chain }, hz));
  const gain = gainOf(sections);
  const errors = sections.map(({ b0, b1, b2, a1, a2 }, index) => {
    const others = gainOf(sections.filter((_, other) => other !== index));
    const size = others * sum([b0, b1, b2].map(Math.abs)) + gain * sum([1, a1, a2].map(Math.abs));
    return ROUND_OFF * size * gainOf([{ ...WIRE, a1, a2 }]);
  });
  return Math.max(LEAST_TOLERANCE * Math.max(1, gain), sum(errors));
}

const GAINS_AT_F0: Readonly<Record<CookbookType, string>> = {
  lowpass: 'Q',
  highpass: 'Q',
  bandpass: '1',
  'bandpass-skirt': 'Q',
  notch: '0',
  allpass: '1',
  peaking: '10^(gain_db/20)',
  lowshelf: '10^(gain_db/40)',
  highshelf: '10^(gain_db/40)',
};

const GAINS_AT_EDGE = {
  none: 'sqrt(1/2)',
  ripple: '10^(-ripple_db/20)',
  attenuation: '10^(-atten_db/20)',
};

/** What the type promises, so that the check still holds when the script is retuned. */
function promisedGain(stage: Stage): string | undefined {
  const { type, width } = stage;
  if (methodOf(stage) !== 'bilinear') return undefined;
  if (isClassicalType(type)) return GAINS_AT_EDGE[familyOf(type).levels[0] ?? 'none'];
  if (!isCookbookType(type)) return undefined;
  // With its width in another unit, the script has no Q where it checks.
  const lacksQ = GAINS_AT_F0[type].includes('Q') && width.unit !== 'q';
  return lacksQ ? undefined : GAINS_AT_F0[type];
}

function ownFrequencyHz(stage: Stage): number[] {
  if (hasField(stage, 'edges')) return [stage.lowEdgeHz, stage.highEdgeHz];
  return fieldsInUse(stage).includes('frequency') ? [stage.frequencyHz] : [];
}

/** One more place to look, since a null hides every other stage. The first with no pole on it is taken. */
const SPARE_CYCLES = [0.1, 0.137, 0.291];

const powerOfTenAbove = (value: number): string => `1e${Math.ceil(Math.log10(value) - 1e-6)}`;

export const checkOf = memoize((design: Design): Check => {
  const filter = filterOf(design);
  const isFiniteAt = (hz: number): boolean => Number.isFinite(toleranceAt(filter, hz));
  const ownHz = activeStages(design).flatMap(ownFrequencyHz).filter(isFiniteAt);
  const toleranceOver = (placesHz: number[]): string =>
    powerOfTenAbove(Math.max(LEAST_TOLERANCE, ...placesHz.map((hz) => toleranceAt(filter, hz))));

  const stage = soleStage(design);
  const promised = stage && promisedGain(stage);
  if (promised) {
    const names = hasField(stage, 'edges') ? ['f1', 'f2'] : ['f0'];
    const expected = design.preampDb === 0 ? promised : `${promised}*10^(preamp_db/20)`;
    return {
      points: names.map((name) => [name, expected]),
      tolerance: toleranceOver(ownHz),
      comment: `Check the gain at ${names.join(' and ')} against what this type of filter promises.`,
    };
  }
  const sparesHz = SPARE_CYCLES.map((cycles) => roundToDigits(cycles * design.sampleRateHz, 3));
  const spareHz = sparesHz.find((hz) => !ownHz.includes(hz) && isFiniteAt(hz)) ?? sparesHz[0];
  const placesHz = [...new Set([...ownHz, spareHz])];
  const variables = stage &&
    stage.type !== 'custom' && [...settingsOf(design), ...parametersOf(stage)];
  const listOf = (key: 'name' | 'value'): string =>
    `[${(variables || []).map((each) => each[key]).join(', ')}]`;
  return {
    ...(variables && { holdsFor: [listOf('name'), listOf('value')] }),
    points: placesHz.map((hz) => [String(hz), String(fromDb(gainDb(filter, hz)))]),
    tolerance: toleranceOver(placesHz),
    comment: `Check the gains against the notebook's${variables ? ', unless a value above was changed.' : '. A change above changes them too.'}`,
  };
});

/** The plots start a little below the lowest frequency of the design. In decades below Nyquist. */
export function plotDecades(design: Design): number {
  const nyquistHz = design.sampleRateHz / 2;
  const lowestHz = Math.min(nyquistHz, ...activeStages(design).flatMap(ownFrequencyHz));
  return Math.max(3, Math.ceil(Math.log10(nyquistHz / lowestHz)) + 1);
}
