// What the Python and the MATLAB script have in common. Formulas are written with ^ for a power.
import { WRITTEN } from '../../derivation/cookbook-forms';
import type { Mapping } from '../../design/analog';
import { COOKBOOK, type CookbookType } from '../../design/cookbook';
import type { Design } from '../../design/design';
import { hasField } from '../../design/kinds';
import { typedDesign, type Stage } from '../../design/stage';
import type { WidthUnit } from '../../design/width';
import { padStart, type Polynomial } from '../../math/polynomial';

export interface Parameter {
  readonly name: string;
  readonly value: number;
  readonly note?: string;
}

const WIDTHS: Readonly<Record<WidthUnit, { name: string; note?: string; toQ?: string }>> = {
  q: { name: 'Q' },
  bw: { name: 'bw_octaves', toQ: '1/(2*sinh(log(2)/2*bw_octaves*w0/sin(w0)))' },
  bwhz: { name: 'bw_hz', note: 'between the -3 dB edges', toQ: 'sin(w0)/(2*tan(pi*bw_hz/fs))' },
  slope: { name: 'slope', toQ: '1/sqrt((A + 1/A)*(1/slope - 1) + 2)' },
};

/** The parameters that belong to the whole design. */
export const settingsOf = ({ sampleRateHz, preampDb }: Design): Parameter[] => [
  { name: 'fs', value: sampleRateHz, note: 'Hz' },
  ...(preampDb === 0 ? [] : [{ name: 'preamp_db', value: preampDb }]),
];

/** The Q and A of a typed H(s) are not among them: they went into its factors. */
export function parametersOf(stage: Stage): Parameter[] {
  const f0 = { name: 'f0', value: stage.frequencyHz, note: 'Hz' };
  if (stage.type === 'analog') return stage.mapping === 'plain' ? [] : [f0];
  const { name, note } = WIDTHS[stage.width.unit];
  const edges = [
    { name: 'f1', value: stage.lowEdgeHz, note: 'Hz' },
    { name: 'f2', value: stage.highEdgeHz, note: 'Hz' },
  ];
  return [
    ...(hasField(stage, 'order') ? [{ name: 'order', value: stage.order }] : []),
    ...(hasField(stage, 'edges') ? edges : []),
    ...(hasField(stage, 'frequency') ? [f0] : []),
    ...(hasField(stage, 'width') ? [{ name, value: stage.width.value, note }] : []),
    ...(hasField(stage, 'gain') ? [{ name: 'gain_db', value: stage.gainDb }] : []),
  ];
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
      ...(COOKBOOK[type].usesGain ? ['A = 10^(gain_db/40)'] : []),
      ...(toQ ? [`Q = ${toQ}`] : []),
      'alpha = sin(w0)/(2*Q)',
    ],
    b: WRITTEN[type].numerator.raw,
    a: WRITTEN[type].denominator.raw,
  };
}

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
