import type { ZerosPolesGain } from '../analysis/roots';
import type { Formula } from '../expression/formula';
import type { Coefficients } from '../filter/filter';
import { analogSections, formulaRoots, mappingFactor, type Mapping } from './analog';
import type { CookbookType, Prototype, Tuning } from './cookbook';
import type { ClassicalType } from './families/families';
import type { Method } from './methods/methods';
import { WIDTH_UNITS, type Width, type WidthContext } from './width';

export type FilterType = CookbookType | ClassicalType | 'analog' | 'custom';

/**
 * One filter of a cascade, as the reader set it. A stage keeps the settings that its type does
 * not use, so that a look at another type loses nothing.
 */
export interface Stage extends Coefficients {
  readonly type: FilterType;
  readonly frequencyHz: number;
  readonly width: Width;
  readonly gainDb: number;
  readonly order: number;
  readonly rippleDb: number;
  readonly attenuationDb: number;
  readonly lowEdgeHz: number;
  readonly highEdgeHz: number;
  readonly formula: Formula;
  readonly mapping: Mapping;
  /** Absent for the bilinear transform that `mapping` implies. Read it through `methodOf`. */
  readonly method?: Method;
  readonly bypassed: boolean;
}

/** Written out as a tree, so that a stage can exist before the parser has loaded. */
const FIRST_ORDER_LOWPASS: Formula = {
  text: '1/(s+1)',
  definitions: [],
  tree: {
    kind: 'binary',
    operator: '/',
    left: { kind: 'number', value: 1 },
    right: {
      kind: 'group',
      inner: {
        kind: 'binary',
        operator: '+',
        left: { kind: 'symbol', name: 's' },
        right: { kind: 'number', value: 1 },
      },
    },
  },
};

/** Above a gigahertz, 1000 Hz is closer to 0 than any frequency may be. */
export const usualDefaultFits = (sampleRateHz: number): boolean => sampleRateHz <= 1e9;

/** What a link means by the keys that it leaves out. Printed links rely on it: never change it. */
export function defaultStage(sampleRateHz: number): Stage {
  const frequencyHz = usualDefaultFits(sampleRateHz)
    ? Math.min(1000, sampleRateHz / 10)
    : sampleRateHz / 10;
  // The lower edge is at nine tenths of this, and must fit too.
  const bandHz = usualDefaultFits(sampleRateHz / 0.9) ? frequencyHz : sampleRateHz / 10;
  return {
    type: 'notch',
    frequencyHz,
    width: { unit: 'q', value: Math.SQRT1_2 },
    gainDb: 6,
    order: 2,
    rippleDb: 1,
    attenuationDb: 40,
    lowEdgeHz: (bandHz * 9) / 10,
    highEdgeHz: (bandHz * 11) / 10,
    formula: FIRST_ORDER_LOWPASS,
    mapping: 'normalised',
    b: [1],
    a: [1],
    bypassed: false,
  };
}

export const methodOf = ({ type, mapping, method }: Stage): Method =>
  method ?? (type === 'analog' && mapping === 'plain' ? 'bilinear-plain' : 'bilinear');

/** So fast that nothing is warped. */
const UNWARPED = 2 ** 40;

/** A width in octaves or hertz allows for the warping at this rate. Only `bilinear` makes that allowance. */
export const warpingRateHz = (stage: Stage, sampleRateHz: number): number =>
  methodOf(stage) === 'bilinear' ? sampleRateHz : sampleRateHz * UNWARPED;

export const widthContextOf = (stage: Stage, sampleRateHz: number): WidthContext => ({
  frequencyHz: stage.frequencyHz,
  gainDb: stage.gainDb,
  sampleRateHz: warpingRateHz(stage, sampleRateHz),
});

export const qOf = (stage: Stage, sampleRateHz: number): number =>
  WIDTH_UNITS[stage.width.unit].toQ(stage.width.value, widthContextOf(stage, sampleRateHz));

export const tuningOf = (stage: Stage, sampleRateHz: number): Tuning => ({
  frequencyHz: stage.frequencyHz,
  q: qOf(stage, sampleRateHz),
  gainDb: stage.gainDb,
});

export interface TypedDesign {
  readonly roots: ZerosPolesGain;
  readonly prototypes: readonly Prototype[];
  readonly K: number;
}

/** A typed H(s), factored and ready for the bilinear transform. */
export function typedDesign(stage: Stage, sampleRateHz: number): TypedDesign {
  const { tree, definitions } = stage.formula;
  const roots = formulaRoots(tree, tuningOf(stage, sampleRateHz), definitions);
  const K = mappingFactor(stage.mapping, stage.frequencyHz, sampleRateHz);
  return { roots, prototypes: analogSections(roots, K), K };
}
