import { filterOf } from '../design/design';
import { formatHz } from '../text/format';
import { headerLines, lineComment, SUBTRACTED_FEEDBACK } from './header';
import type { Writer } from './job';
import { paragraphs, sosRow } from './text';
import { designWarnings, headroomWarnings } from './warnings';

const CONVENTION = [
  ...SUBTRACTED_FEEDBACK,
  'The order is b0 b1 b2 a0 a1 a2. The input must have the sample rate above.',
];

const wavRateWarnings = (sampleRateHz: number): string[] =>
  Number.isInteger(sampleRateHz) && sampleRateHz < 2 ** 32
    ? []
    : [
        `A WAV file cannot have a sample rate of ${formatHz(sampleRateHz, 9)}. Design at the rate of your file, or give SoX raw samples.`,
      ];

export const writeSox: Writer = (job) => {
  const filter = filterOf(job.design);
  const warnings = [
    ...designWarnings(job.design),
    ...wavRateWarnings(filter.sampleRateHz),
    ...headroomWarnings(filter, 'SoX clips after every effect'),
  ];
  const effects = filter.sections.map((section) => `biquad ${sosRow(section).join(' ')}`);
  const code = paragraphs(
    lineComment('#', headerLines(job, warnings, CONVENTION)),
    ['sox input.wav output.wav', ...effects].join(' \\\n  '),
  );
  return { code, warnings };
};
