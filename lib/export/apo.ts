import { activeStages, filterOf } from '../design/design';
import { hasField, stageFilter } from '../design/kinds';
import { methodOf, qOf, type FilterType, type Stage } from '../design/stage';
import type { Range } from '../math/scalar';
import { headerLines, lineComment, SUBTRACTED_FEEDBACK } from './header';
import type { Writer } from './job';
import { paragraphs, plainDecimal, sosRow } from './text';
import { designWarnings, headroomWarnings, rateWarnings } from './warnings';

const SOUND_CARD_RATES_HZ: Range = [8000, 768_000];

/** LSC and HSC take the shelf's midpoint, as we do. LS and HS would take a corner. */
const NAMES: Readonly<Partial<Record<FilterType, string>>> = {
  lowpass: 'LPQ',
  highpass: 'HPQ',
  bandpass: 'BP',
  notch: 'NO',
  allpass: 'AP',
  peaking: 'PK',
  lowshelf: 'LSC',
  highshelf: 'HSC',
};

const RAW_NOTE = 'IIR lines give b0 b1 b2 a0 a1 a2, and hold only at the sample rate above.';

/** APO reads a point before exactly three digits as a thousands separator. A fourth digit prevents that. */
const frequencyText = (hz: number): string => plainDecimal(hz).replace(/\.\d{3}$/, '$&0');

/** APO's own filters are bilinear, so any other method needs its coefficients. */
const nameOf = (stage: Stage): string | undefined =>
  methodOf(stage) === 'bilinear' ? NAMES[stage.type] : undefined;

function filtersOf(stage: Stage, sampleRateHz: number): string[] {
  const name = nameOf(stage);
  if (!name) {
    return stageFilter(stage, sampleRateHz).sections.map(
      (section) => `IIR Order 2 Coefficients ${sosRow(section).map(plainDecimal).join(' ')}`,
    );
  }
  const gain = hasField(stage, 'gain') ? ` Gain ${plainDecimal(stage.gainDb)} dB` : '';
  const q = plainDecimal(qOf(stage, sampleRateHz));
  return [`${name} Fc ${frequencyText(stage.frequencyHz)} Hz${gain} Q ${q}`];
}

export const writeApo: Writer = (job) => {
  const { design } = job;
  const stages = activeStages(design);
  const warnings = [
    ...designWarnings(design),
    ...rateWarnings(design.sampleRateHz, 'A sound card', SOUND_CARD_RATES_HZ),
    ...headroomWarnings(filterOf(design), 'loud passages will be clipped or limited', 'the output'),
  ];
  const hasRawLines = stages.some((stage) => !nameOf(stage));
  const convention = [...SUBTRACTED_FEEDBACK, ...(hasRawLines ? [RAW_NOTE] : [])];
  const filters = stages
    .flatMap((stage) => filtersOf(stage, design.sampleRateHz))
    .map((text, index) => `Filter ${index + 1}: ON ${text}`);
  const code = paragraphs(
    lineComment('#', headerLines(job, warnings, convention)),
    [`Preamp: ${plainDecimal(design.preampDb)} dB`, ...filters].join('\n'),
  );
  return { code, warnings };
};
