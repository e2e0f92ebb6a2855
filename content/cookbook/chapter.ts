import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'The cookbook, step by step';
export const question = 'Where does the famous table of coefficients come from?';
export const opening = 'type=lowpass&fs=44100&f0=1000&q=2';

export const exercises = {
  byHand: {
    id: 'cookbook-by-hand',
    title: 'One coefficient by hand',
    answer: 0.6,
    tolerance: 0.005,
    slips: [
      { value: 0.75, remark: 'That is the raw a₂. It still has to be divided by a₀.' },
      { value: 1 / 3, remark: 'Check α: its denominator is 2Q, not Q.' },
    ],
  },
  ghost: {
    id: 'cookbook-ghost',
    title: 'Name that curve',
    start: 'type=peaking&fs=44100&f0=1000&q=1&gain=3',
    solution: 'type=peaking&fs=44100&f0=300&q=2&gain=-9',
    ghostToleranceDb: 1,
  },
  shelf: {
    id: 'cookbook-shelf',
    title: 'Bass without a bump',
    start: 'type=lowshelf&fs=44100&f0=1000&slope=2&gain=12',
    solution: 'type=lowshelf&fs=44100&f0=200&slope=1&gain=12',
    targets: [
      { of: 'gain', atHz: 80, min: 11.3 },
      { of: 'gain', atHz: 500, max: 0.7 },
      { of: 'peakGain', max: 12.05 },
    ],
  },
} satisfies Record<string, Exercise>;
