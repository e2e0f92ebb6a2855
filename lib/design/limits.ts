import { InputError } from '../input-error';
import { sum, within, type Range } from '../math/scalar';
import { WORD_BITS_RANGE } from '../precision/word';
import { formatDb, formatHz, formatNumber } from '../text/format';
import type { Design } from './design';
import { familyOf, isClassicalType } from './families/families';
import { hasField, KINDS, rawSectionsOf, type Field } from './kinds';
import { qOf, type FilterType, type Stage } from './stage';
import { steepestSlope, WIDTH_UNITS } from './width';

export const SAMPLE_RATE_RANGE_HZ: Range = [0.001, 1e12];
export const Q_RANGE: Range = [0.001, 10_000];
export const GAIN_RANGE_DB: Range = [-60, 60];
export const PREAMP_RANGE_DB: Range = [-120, 120];
/** The orders that every family can have. */
export const ORDER_RANGE: Range = [1, 16];
export const RIPPLE_RANGE_DB: Range = [0.001, 12];
export const ATTENUATION_RANGE_DB: Range = [0.001, 160];
export const MAX_COEFFICIENTS = 33;
export const MAX_SECTIONS = 32;
/** Beyond this ratio to a₀, squares and products of coefficients overflow. */
const MAX_COEFFICIENT_RATIO = 1e15;
/** Of a number of b to the first that is not 0. Beyond it, factoring overflows. */
const MAX_LEADING_RATIO = 1e100;
/** A value exactly at a limit may come out a hair beyond it after a conversion. */
const SLACK = 1e-6;

export const orderRangeOf = (type: FilterType): Range =>
  isClassicalType(type) ? familyOf(type).orderRange : ORDER_RANGE;

function refuseUnless(condition: boolean, cause: () => string): void {
  if (!condition) throw new InputError(cause());
}

export function checkRange(name: string, value: number, range: Range, unit = ''): void {
  if (within(value, range)) return;
  const [low, high, given] = [...range, value].map(
    (number) => `${formatNumber(number, 9)}${unit && ` ${unit}`}`,
  );
  throw new InputError(`${name} must be between ${low} and ${high}, not ${given}.`);
}

export function checkWhole(name: string, value: number, range: Range): void {
  checkRange(name, value, range);
  refuseUnless(Number.isInteger(value), () => `${name} must be a whole number, not ${value}.`);
}

export const checkSampleRate = (hz: number): void =>
  checkRange('The sample rate', hz, SAMPLE_RATE_RANGE_HZ, 'Hz');

export const checkPreamp = (db: number): void =>
  checkRange('The overall gain', db, PREAMP_RANGE_DB, 'dB');

export function checkFrequency(name: string, hz: number, sampleRateHz: number): void {
  const nyquistHz = sampleRateHz / 2;
  const marginHz = sampleRateHz / 1e6;
  refuseUnless(
    hz < nyquistHz,
    () =>
      `${name} = ${formatHz(hz, 9)} is not below the Nyquist frequency, ${formatHz(nyquistHz, 9)} (half the sample rate). Lower ${name} or raise the sample rate.`,
  );
  refuseUnless(hz > 0, () => `${name} must be above 0 Hz, not ${formatHz(hz)}.`);
  refuseUnless(
    Math.min(hz, nyquistHz - hz) >= marginHz * (1 - SLACK),
    () =>
      `${name} must stay ${formatHz(marginHz)} (a millionth of the sample rate) away from both 0 and the Nyquist frequency, or the coefficients run out of digits.`,
  );
}

function checkWidth(stage: Stage, sampleRateHz: number): void {
  const { unit, value } = stage.width;
  const { name, symbol } = WIDTH_UNITS[unit];
  const given = `${formatNumber(value, 9)}${symbol && ` ${symbol}`}`;
  refuseUnless(
    KINDS[stage.type].widthUnits.includes(unit),
    () => `${name}${symbol && ` in ${symbol}`} has no meaning for the type ${stage.type}.`,
  );
  refuseUnless(value > 0, () => `${name} must be greater than 0, not ${given}.`);
  refuseUnless(
    unit !== 'bwhz' || value < sampleRateHz / 2,
    () =>
      `A bandwidth of ${given} does not fit below the Nyquist frequency, ${formatHz(sampleRateHz / 2)}.`,
  );
  refuseUnless(
    unit !== 'slope' || value < steepestSlope(stage.gainDb),
    () =>
      `A shelf of ${formatDb(stage.gainDb, 1)} cannot have a slope of ${given}. Keep the slope below ${formatNumber(steepestSlope(stage.gainDb))}, or use less gain.`,
  );
  const q = qOf(stage, sampleRateHz);
  if (unit === 'q') checkRange('Q', q, Q_RANGE);
  refuseUnless(
    within(q, [Q_RANGE[0] * (1 - SLACK), Q_RANGE[1] * (1 + SLACK)]),
    () =>
      `A ${name.toLowerCase()} of ${given} here means Q = ${formatNumber(q)}, and Q must be between ${Q_RANGE.join(' and ')}.`,
  );
}

function checkAttenuation(stage: Stage): void {
  const { type, rippleDb, attenuationDb } = stage;
  checkRange('The attenuation', attenuationDb, ATTENUATION_RANGE_DB, 'dB');
  refuseUnless(
    !hasField(stage, 'ripple') || attenuationDb > rippleDb,
    () =>
      `The attenuation, ${formatNumber(attenuationDb, 9)} dB, must be more than the ripple, ${formatNumber(rippleDb, 9)} dB: the stop band lies below the pass band.`,
  );
  // With every part of the shape known, the family may still refuse it.
  if (isClassicalType(type)) familyOf(type).prototype(stage);
}

function checkEdges({ lowEdgeHz, highEdgeHz }: Stage, sampleRateHz: number): void {
  checkFrequency('f₁', lowEdgeHz, sampleRateHz);
  checkFrequency('f₂', highEdgeHz, sampleRateHz);
  refuseUnless(
    lowEdgeHz < highEdgeHz,
    () =>
      `The lower edge f₁ = ${formatHz(lowEdgeHz, 9)} must be below the upper edge f₂ = ${formatHz(highEdgeHz, 9)}.`,
  );
  refuseUnless(
    highEdgeHz - lowEdgeHz >= (sampleRateHz / 1e8) * (1 - SLACK),
    () => `The edges must be at least ${formatHz(sampleRateHz / 1e8)} apart.`,
  );
}

function checkCoefficients({ b, a }: Stage): void {
  const length = Math.max(b.length, a.length);
  refuseUnless(
    length <= MAX_COEFFICIENTS,
    () => `b and a may have ${MAX_COEFFICIENTS} numbers each, not ${length}.`,
  );
  refuseUnless(a[0] !== 0, () => 'a₀ must not be 0: every other coefficient is divided by it.');
  refuseUnless(
    [...b, ...a].every((value) => Math.abs(value / a[0]) <= MAX_COEFFICIENT_RATIO),
    () => `No coefficient may be more than ${formatNumber(MAX_COEFFICIENT_RATIO)} times a₀.`,
  );
  const leading = b.find((value) => value !== 0) ?? 1;
  refuseUnless(
    b.every((value) => Math.abs(value / leading) <= MAX_LEADING_RATIO),
    () => 'The first number of b is too small beside the others to compute with. Make it 0.',
  );
}

export const FIELD_CHECKS: Readonly<Record<Field, (stage: Stage, sampleRateHz: number) => void>> = {
  frequency: ({ frequencyHz }, sampleRateHz) => checkFrequency('f₀', frequencyHz, sampleRateHz),
  gain: ({ gainDb }) => checkRange('The gain', gainDb, GAIN_RANGE_DB, 'dB'),
  width: checkWidth,
  order: ({ type, order }) => checkWhole('The order', order, orderRangeOf(type)),
  ripple: ({ rippleDb }) => checkRange('The ripple', rippleDb, RIPPLE_RANGE_DB, 'dB'),
  attenuation: checkAttenuation,
  edges: checkEdges,
  // A formula is good if it can be designed.
  formula: rawSectionsOf,
  coefficients: checkCoefficients,
};

export function checkStage(stage: Stage, sampleRateHz: number): void {
  for (const field of KINDS[stage.type].fields) FIELD_CHECKS[field](stage, sampleRateHz);
  // The method may still refuse what the fields allow.
  rawSectionsOf(stage, sampleRateHz);
}

export const checkBits = (bits: number): void =>
  checkWhole('The word length', bits, WORD_BITS_RANGE);

export const checkFractionBits = (fractionBits: number, bits: number): void =>
  checkWhole(`The fractional bits of a word of ${bits} bits`, fractionBits, [0, bits - 1]);

type Cascade = Pick<Design, 'stages' | 'sampleRateHz'>;

const countSections = ({ stages, sampleRateHz }: Cascade): number =>
  sum(stages.map((stage) => rawSectionsOf(stage, sampleRateHz).length));

export function checkSectionCount(design: Cascade): void {
  const count = countSections(design);
  refuseUnless(
    count <= MAX_SECTIONS,
    () =>
      `That would make ${count} sections, and the limit is ${MAX_SECTIONS}. Remove a stage or lower an order.`,
  );
}

/** Throws an InputError that names the first thing wrong. */
export function checkDesign(design: Design): void {
  checkSampleRate(design.sampleRateHz);
  checkPreamp(design.preampDb);
  checkBits(design.arithmetic.bits);
  checkFractionBits(design.arithmetic.fractionBits, design.arithmetic.bits);
  for (const stage of design.stages) checkStage(stage, design.sampleRateHz);
  checkSectionCount(design);
}
