import { filterOf } from '../../design/design';
import { integerSection, type Word } from '../../precision/word';
import { blockComment, headerLines, SUBTRACTED_FEEDBACK, wrap } from '../header';
import type { Writer } from '../job';
import { indent, paragraphs } from '../text';
import { designWarnings, headroomWarnings, storageWarnings } from '../warnings';
import { coefficientTable, PROCESS_BLOCK, stateStruct } from './parts';
import { chooseWord, LONG_BITS, SHORT_BITS } from './word-choice';

const TERMS = [
  ['+', 'b0', 'x'],
  ['+', 'b1', 'state->x1[i]'],
  ['+', 'b2', 'state->x2[i]'],
  ['-', 'a1', 'state->y1[i]'],
  ['-', 'a2', 'state->y2[i]'],
];

/** Five products of 31-bit words always fit an int64_t. Of 32-bit words they may not. */
function accumulate(bits: number): string[] {
  const mayWrap = bits === LONG_BITS;
  const steps = TERMS.map(([sign, coefficient, sample]) => {
    const product = `(int64_t)c->${coefficient} * ${sample}`;
    return `sum ${sign}= ${mayWrap ? `(uint64_t)(${product})` : product};`;
  });
  return [
    ...(mayWrap ? ['/* Unsigned, so that a partial sum may wrap and come back. */'] : []),
    `${mayWrap ? 'uint64_t' : 'int64_t'} sum = BIQUAD_HALF;`,
    ...steps,
    '',
    `int64_t y = ${mayWrap ? '(int64_t)sum' : 'sum'} >> BIQUAD_FRACTION_BITS;`,
  ];
}

const step = (bits: number): string => `/* Filters one sample, in direct form I. */
biquad_sample biquad_step(biquad_state *state, biquad_sample x)
{
    for (int i = 0; i < BIQUAD_SECTIONS; i++) {
        const biquad_section *c = &biquad_sections[i];
${indent(accumulate(bits), 8)}
        if (y > BIQUAD_MAX) y = BIQUAD_MAX;
        if (y < BIQUAD_MIN) y = BIQUAD_MIN;

        state->x2[i] = state->x1[i];
        state->x1[i] = x;
        state->y2[i] = state->y1[i];
        state->y1[i] = (biquad_sample)y;
        x = (biquad_sample)y;
    }
    return x;
}`;

const wordDefinitions = ({ bits, fractionBits }: Word): string =>
  `typedef int${bits <= SHORT_BITS ? SHORT_BITS : LONG_BITS}_t biquad_sample;

#define BIQUAD_FRACTION_BITS ${fractionBits}
#define BIQUAD_HALF ((INT64_C(1) << BIQUAD_FRACTION_BITS) >> 1)
#define BIQUAD_MAX ((INT64_C(1) << ${bits - 1}) - 1)
#define BIQUAD_MIN (-BIQUAD_MAX - 1)`;

export const writeFixedC: Writer = (job) => {
  const { design } = job;
  const filter = filterOf(design);
  const { word, notice } = chooseWord(design);
  const warnings = [
    ...designWarnings(design),
    ...(notice ? [notice] : []),
    ...storageWarnings(filter, { ...word, kind: 'fixed' }),
    ...headroomWarnings(filter, 'every section saturates at full scale'),
  ];
  const convention = [
    ...SUBTRACTED_FEEDBACK,
    ...wrap(
      `Samples and coefficients are ${word.bits}-bit words. Coefficients have ${word.fractionBits} fractional bits. Each sum is taken in 64 bits, rounded to the nearest and saturated. The code assumes two's complement, with a >> that keeps the sign.`,
    ),
  ];
  const integers = filter.sections.map((section) => integerSection(section, word));
  const code = paragraphs(
    blockComment(headerLines(job, warnings, convention)),
    '#include <stddef.h>\n#include <stdint.h>',
    wordDefinitions(word),
    coefficientTable(integers, String),
    stateStruct(['x1', 'x2', 'y1', 'y2']),
    step(word.bits),
    PROCESS_BLOCK,
  );
  return { code, warnings };
};
