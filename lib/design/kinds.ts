import { usesSlider } from '../expression/formula';
import { coefficientsOf, normalise, type Coefficients, type Filter } from '../filter/filter';
import { memoizeAtRate } from '../memoize';
import type { Analog } from './analog-filter';
import { classicalAnalog, cookbookAnalog, typedAnalog } from './analog-of';
import { BANDS } from './bands';
import { COOKBOOK, COOKBOOK_TYPES, rawCoefficients, type CookbookType } from './cookbook';
import { customSections } from './custom';
import { discretise } from './discretise';
import { CLASSICAL_TYPES, FAMILIES, partsOf, type ClassicalType } from './families/families';
import type { Level } from './families/family';
import { methodOf, tuningOf, type FilterType, type Stage } from './stage';
import type { WidthUnit } from './width';

/** A group of settings. Each has its link keys, its limits and its control. */
export type Field =
  'frequency' | 'gain' | 'width' | 'order' | Level | 'edges' | 'formula' | 'coefficients';

interface Kind {
  readonly label: string;
  /** The heading under which it is listed. */
  readonly family: string;
  /** A field's limits may depend on the fields before it. */
  readonly fields: readonly Field[];
  readonly widthUnits: readonly WidthUnit[];
  /** Absent for bare coefficients, which come from no analog filter. */
  readonly analog?: (stage: Stage, sampleRateHz: number) => Analog;
  /** Each section as it comes out of the design, before dividing by a₀. */
  readonly design: (stage: Stage, sampleRateHz: number) => Coefficients[];
}

/** The whole chain: the analog filter, and then the stage's method. */
function fromAnalog(make: NonNullable<Kind['analog']>): Pick<Kind, 'analog' | 'design'> {
  const analog = memoizeAtRate(make);
  return {
    analog,
    design: (stage, sampleRateHz) =>
      discretise(analog(stage, sampleRateHz), methodOf(stage), sampleRateHz),
  };
}

function cookbookKind(type: CookbookType): Kind {
  const { label, usesGain, widthUnits } = COOKBOOK[type];
  const { analog, design } = fromAnalog((stage, sampleRateHz) =>
    cookbookAnalog(type, stage, sampleRateHz),
  );
  return {
    label,
    family: 'Cookbook',
    fields: usesGain ? ['frequency', 'gain', 'width'] : ['frequency', 'width'],
    widthUnits,
    analog,
    // The cookbook's table is the bilinear transform, carried out once and for all.
    design: (stage, sampleRateHz) =>
      methodOf(stage) === 'bilinear'
        ? [rawCoefficients(type, tuningOf(stage, sampleRateHz), sampleRateHz)]
        : design(stage, sampleRateHz),
  };
}

function classicalKind(type: ClassicalType): Kind {
  const { family, band } = partsOf(type);
  return {
    label: `${FAMILIES[family].label} ${BANDS[band].label}`,
    family: FAMILIES[family].label,
    fields: ['order', ...FAMILIES[family].levels, BANDS[band].hasTwoEdges ? 'edges' : 'frequency'],
    widthUnits: ['q'],
    ...fromAnalog((stage, sampleRateHz) => classicalAnalog(type, stage, sampleRateHz)),
  };
}

const kindsFor = <Type extends string>(
  types: Type[],
  make: (type: Type) => Kind,
): Record<Type, Kind> =>
  Object.fromEntries(types.map((type) => [type, make(type)])) as Record<Type, Kind>;

/** Every type of stage. The link, the limits and the controls all follow from this table. */
export const KINDS: Readonly<Record<FilterType, Kind>> = {
  ...kindsFor(COOKBOOK_TYPES, cookbookKind),
  ...kindsFor(CLASSICAL_TYPES, classicalKind),
  analog: {
    label: 'Typed H(s)',
    family: 'Your own',
    fields: ['frequency', 'gain', 'width', 'formula'],
    widthUnits: ['q'],
    ...fromAnalog(typedAnalog),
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

/** The analog filter that the stage's method is given. Nothing for bare coefficients. */
export const analogOf = (stage: Stage, sampleRateHz: number): Analog | undefined =>
  KINDS[stage.type].analog?.(stage, sampleRateHz);

export const hasOriginal = (stage: Stage): boolean => KINDS[stage.type].analog !== undefined;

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

/** Remembered, so that dragging one stage of a cascade does not design the others again. */
const designStage = memoizeAtRate((stage: Stage, sampleRateHz) => {
  const raw = KINDS[stage.type].design(stage, sampleRateHz);
  return { raw, filter: { sampleRateHz, sections: raw.map(normalise) } };
});

export const rawSectionsOf = (stage: Stage, sampleRateHz: number): Coefficients[] =>
  designStage(stage, sampleRateHz).raw;

export const stageFilter = (stage: Stage, sampleRateHz: number): Filter =>
  designStage(stage, sampleRateHz).filter;
