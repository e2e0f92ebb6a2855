import { usesSlider } from '../expression/formula';
import { coefficientsOf, normalise, type Coefficients, type Filter } from '../filter/filter';
import { bilinearCoefficients } from './bilinear';
import {
  BUTTERWORTH_LABELS,
  BUTTERWORTH_TYPES,
  butterworthSections,
  hasTwoEdges,
  type ButterworthType,
} from './butterworth';
import { COOKBOOK, COOKBOOK_TYPES, rawCoefficients, type CookbookType } from './cookbook';
import { customSections } from './custom';
import { tuningOf, typedDesign, type FilterType, type Stage } from './stage';
import type { WidthUnit } from './width';

/** A group of settings. Each has its link keys, its limits and its control. */
export type Field = 'frequency' | 'gain' | 'width' | 'order' | 'edges' | 'formula' | 'coefficients';

interface Kind {
  readonly label: string;
  readonly family: 'Cookbook' | 'Butterworth' | 'Your own';
  /** A field's limits may depend on the fields before it. */
  readonly fields: readonly Field[];
  readonly widthUnits: readonly WidthUnit[];
  /** Each section as it comes out of the design, before dividing by a₀. */
  readonly design: (stage: Stage, sampleRateHz: number) => Coefficients[];
}

const cookbookKind = (type: CookbookType): Kind => ({
  label: COOKBOOK[type].label,
  family: 'Cookbook',
  fields: COOKBOOK[type].usesGain ? ['frequency', 'gain', 'width'] : ['frequency', 'width'],
  widthUnits: COOKBOOK[type].widthUnits,
  design: (stage, sampleRateHz) => [
    rawCoefficients(type, tuningOf(stage, sampleRateHz), sampleRateHz),
  ],
});

const butterworthKind = (type: ButterworthType): Kind => ({
  label: BUTTERWORTH_LABELS[type],
  family: 'Butterworth',
  fields: ['order', hasTwoEdges(type) ? 'edges' : 'frequency'],
  widthUnits: ['q'],
  design: (stage, sampleRateHz) =>
    butterworthSections(type, stage, sampleRateHz).map(coefficientsOf),
});

const kindsFor = <Type extends string>(
  types: Type[],
  make: (type: Type) => Kind,
): Record<Type, Kind> =>
  Object.fromEntries(types.map((type) => [type, make(type)])) as Record<Type, Kind>;

/** Every type of stage. The link, the limits and the controls all follow from this table. */
export const KINDS: Readonly<Record<FilterType, Kind>> = {
  ...kindsFor(COOKBOOK_TYPES, cookbookKind),
  ...kindsFor(BUTTERWORTH_TYPES, butterworthKind),
  analog: {
    label: 'Typed H(s)',
    family: 'Your own',
    fields: ['frequency', 'gain', 'width', 'formula'],
    widthUnits: ['q'],
    design(stage, sampleRateHz) {
      const { prototypes, K } = typedDesign(stage, sampleRateHz);
      return prototypes.map((prototype) => bilinearCoefficients(prototype, K));
    },
  },
  custom: {
    label: 'Custom coefficients',
    family: 'Your own',
    fields: ['coefficients'],
    widthUnits: ['q'],
    design: ({ b, a }) =>
      Math.max(b.length, a.length) <= 3 ? [{ b, a }] : customSections({ b, a }).map(coefficientsOf),
  },
};

export const FILTER_TYPES = Object.keys(KINDS) as FilterType[];

export const hasField = (stage: Stage, field: Field): boolean =>
  KINDS[stage.type].fields.includes(field);

/** A typed H(s) has no use for f₀, Q or the gain unless it says so. */
export function isIdle({ type, formula, mapping }: Stage, field: Field): boolean {
  if (type !== 'analog') return false;
  if (field === 'frequency') return mapping === 'plain';
  if (field === 'width') return !usesSlider(formula, 'Q');
  return field === 'gain' && !usesSlider(formula, 'A');
}

/** The fields that have a control on the page. */
export const fieldsInUse = (stage: Stage): Field[] =>
  KINDS[stage.type].fields.filter((field) => !isIdle(stage, field));

const designed = new WeakMap<Stage, { raw: Coefficients[]; filter: Filter }>();

/** Remembered, so that dragging one stage of a cascade does not design the others again. */
function designStage(stage: Stage, sampleRateHz: number): { raw: Coefficients[]; filter: Filter } {
  const known = designed.get(stage);
  if (known?.filter.sampleRateHz === sampleRateHz) return known;
  const raw = KINDS[stage.type].design(stage, sampleRateHz);
  const made = { raw, filter: { sampleRateHz, sections: raw.map(normalise) } };
  designed.set(stage, made);
  return made;
}

export const rawSectionsOf = (stage: Stage, sampleRateHz: number): Coefficients[] =>
  designStage(stage, sampleRateHz).raw;

export const stageFilter = (stage: Stage, sampleRateHz: number): Filter =>
  designStage(stage, sampleRateHz).filter;
