import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'Four ways to run a biquad';
export const question =
  'If four programs have the same transfer function, why does it matter which you write?';
export const opening = 'type=lowpass&fs=48000&f0=1000&q=2';

export const exercises = {
  headroom: {
    id: 'structures-headroom',
    title: 'How big does w get?',
    answer: 1 / (1 - 1.98 + 0.9802),
    tolerance: 25,
    slips: [
      { value: 1, remark: 'That is the output. w is what comes before the b’s scale it down.' },
    ],
  },
  memory: {
    id: 'structures-memory',
    title: 'Memory for a cascade',
    answer: 10,
    tolerance: 0,
    slips: [
      {
        value: 16,
        remark:
          'That is with nothing shared. One section’s old outputs are the next one’s old inputs.',
      },
      { value: 8, remark: 'Do not forget the two old inputs of the first section.' },
    ],
  },
} satisfies Record<string, Exercise>;
