import type { Method } from '@/lib/design/methods/methods';
import type { Stroke, Tone } from '../../plots/types';

/** Related methods share a colour, and differ in their line. */
export const METHOD_PENS: Readonly<Record<Method, { tone: Tone; stroke: Stroke }>> = {
  bilinear: { tone: 'bilinear', stroke: 'fine' },
  'bilinear-plain': { tone: 'bilinear', stroke: 'dashed' },
  'forward-euler': { tone: 'euler', stroke: 'dashed' },
  'backward-euler': { tone: 'euler', stroke: 'fine' },
  matched: { tone: 'sampled', stroke: 'fine' },
  impulse: { tone: 'sampled', stroke: 'dashed' },
  zoh: { tone: 'hold', stroke: 'fine' },
  foh: { tone: 'hold', stroke: 'dashed' },
};
