import { filterOf } from '../../design/design';
import { blockComment, headerLines } from '../header';
import type { Writer } from '../job';
import { doubleLiteral, floatLiteral, paragraphs } from '../text';
import { designWarnings, storageWarnings } from '../warnings';
import { coefficientTable, PROCESS_BLOCK, stateStruct } from './parts';

const STEP = `/* Filters one sample, in transposed direct form II. */
biquad_sample biquad_step(biquad_state *state, biquad_sample x)
{
    for (int i = 0; i < BIQUAD_SECTIONS; i++) {
        const biquad_section *c = &biquad_sections[i];
        const biquad_sample y = c->b0 * x + state->s1[i];
        state->s1[i] = c->b1 * x + state->s2[i] - c->a1 * y;
        state->s2[i] = c->b2 * x - c->a2 * y;
        x = y;
    }
    return x;
}`;

/** In doubles, unless the design asks for float32. */
export const writeC: Writer = (job) => {
  const { design } = job;
  const filter = filterOf(design);
  const isSingle = design.arithmetic.kind === 'f32';
  const warnings = [
    ...designWarnings(design),
    ...(isSingle ? storageWarnings(filter, design.arithmetic, 'Or choose float64.') : []),
  ];
  const code = paragraphs(
    blockComment(headerLines(job, warnings)),
    '#include <stddef.h>',
    `typedef ${isSingle ? 'float' : 'double'} biquad_sample;`,
    coefficientTable(filter.sections, isSingle ? floatLiteral : doubleLiteral),
    stateStruct(['s1', 's2']),
    STEP,
    PROCESS_BLOCK,
  );
  return { code, warnings };
};
