// What the Python and the MATLAB script have in common. Formulas are written with ^ for a power.
import { WRITTEN } from '../../derivation/cookbook-forms';
import type { Mapping } from '../../design/analog';
import { COOKBOOK, isCookbookType, type CookbookType } from '../../design/cookbook';
import type { Design } from '../../design/design';
import { fieldsInUse, type Field } from '../../design/kinds';
import { typedDesign, type Stage } from '../../design/stage';
import type { WidthUnit } from '../../design/width';
import { padStart, type Polynomial } from '../../math/polynomial';
import {
  AMPLITUDE,
  cookbookFactors,
  inRadians,
  namedParameters,
  typedRecipe,
  type AnalogRecipe,
  type Parameter,
} from './analog';

// Released from here.
export type { Parameter };

interface WidthRecipe {
  readonly name: string;
  readonly note?: string;
  /** With the allowance for the bilinear transform, and without it. */
  readonly toQ?: string;
  readonly toAnalogQ?: string;
}

const FROM_SLOPE = '1/sqrt((A + 1/A)*(1/slope - 1) + 2)';

const WIDTHS: Readonly<Record<WidthUnit, WidthRecipe>> = {
  q: { name: 'Q' },
  bw: {
    name: 'bw_octaves',
    toQ: '1/(2*sinh(log(2)/2*bw_octaves*w0/sin(w0)))',
    toAnalogQ: '1/(2*sinh(log(2)/2*bw_octaves))',
  },
  bwhz: {
    name: 'bw_hz',
    note: 'between the -3 dB edges',
    toQ: 'sin(w0)/(2*tan(pi*bw_hz/fs))',
    toAnalogQ: 'f0/bw_hz',
  },
  slope: { name: 'slope', toQ: FROM_SLOPE, toAnalogQ: FROM_SLOPE },
};

/** The parameters that belong to the whole design. */
export const settingsOf = ({ sampleRateHz, preampDb }: Design): Parameter[] => [
  { name: 'fs', value: sampleRateHz, note: 'Hz' },
  ...(preampDb === 0 ? [] : [{ name: 'preamp_db', value: preampDb }]),
];

/** A script designs in doubles, whatever the notebook was asked to round to. */
export const roundingWarnings = ({ arithmetic }: Design): string[] =>
  arithmetic.kind === 'f64'
    ? []
    : [
        'This script designs the filter before any rounding. For the rounded coefficients, use one of the C exports.',
      ];

const inHz = (name: string, value: number): Parameter => ({ name, value, note: 'Hz' });

/** In the order in which a script lists them. */
const FIELD_PARAMETERS: Readonly<Record<Field, (stage: Stage) => Parameter[]>> = {
  order: ({ order }) => [{ name: 'order', value: order }],
  ripple: ({ rippleDb }) => [{ name: 'ripple_db', value: rippleDb }],
  attenuation: ({ attenuationDb }) => [{ name: 'atten_db', value: attenuationDb }],
  edges: (stage) => [inHz('f1', stage.lowEdgeHz), inHz('f2', stage.highEdgeHz)],
  frequency: ({ frequencyHz }) => [inHz('f0', frequencyHz)],
  width: ({ width: { unit, value } }) => [
    { name: WIDTHS[unit].name, value, note: WIDTHS[unit].note },
  ],
  gain: ({ gainDb }) => [{ name: 'gain_db', value: gainDb }],
  formula: namedParameters,
  coefficients: () => [],
};

export const parametersOf = (stage: Stage): Parameter[] =>
  (Object.keys(FIELD_PARAMETERS) as Field[])
    .filter((field) => fieldsInUse(stage).includes(field))
    .flatMap((field) => FIELD_PARAMETERS[field](stage));

/** The H(s) of a stage that is a cookbook type or typed. */
export function analogRecipe(stage: Stage, sampleRateHz: number): AnalogRecipe {
  const { type, width } = stage;
  if (!isCookbookType(type)) return typedRecipe(stage, sampleRateHz);
  const { toAnalogQ } = WIDTHS[width.unit];
  return {
    assignments: [
      ...(COOKBOOK[type].usesGain ? [AMPLITUDE] : []),
      ...(toAnalogQ ? [`Q = ${toAnalogQ}`] : []),
    ],
    ...cookbookFactors(type),
    period: inRadians('f0', stage),
  };
}

export interface Recipe {
  readonly assignments: readonly string[];
  readonly b: readonly string[];
  readonly a: readonly string[];
}

/** The b and a are the very formulas with which the derivation ends. */
export function cookbookRecipe(type: CookbookType, unit: WidthUnit): Recipe {
  const { toQ } = WIDTHS[unit];
  return {
    assignments: [
      'w0 = 2*pi*f0/fs',
      ...(COOKBOOK[type].usesGain ? [AMPLITUDE] : []),
      ...(toQ ? [`Q = ${toQ}`] : []),
      'alpha = sin(w0)/(2*Q)',
    ],
    b: WRITTEN[type].numerator.raw,
    a: WRITTEN[type].denominator.raw,
  };
}

// Released from here, and kept for programs that write scripts of their own.

/** The K of the bilinear transform. */
export const MAPPING_FACTORS: Readonly<Record<Mapping, string>> = {
  normalised: '1/tan(pi*f0/fs)',
  prewarped: '2*pi*f0/tan(pi*f0/fs)',
  plain: '2*fs',
};

/** For a section of each degree, what its powers of s become in powers of z⁻¹, from the highest down. */
export const SUBSTITUTIONS = [
  ['1, 0, 0'],
  ['K, -K, 0', '1, 1, 0'],
  ['K^2, -2*K^2, K^2', 'K, 0, -K', '1, 2, 1'],
];

/** The factors of a typed H(s), each with a numerator as long as its denominator. */
export const factorsOf = (stage: Stage, sampleRateHz: number): [Polynomial, Polynomial][] =>
  typedDesign(stage, sampleRateHz).prototypes.map(({ numerator, denominator }) => [
    padStart(numerator, denominator.length),
    denominator,
  ]);
