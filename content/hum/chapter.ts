import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'Hum in a recording';
export const question =
  'There is hum in my data. Will a notch take it out, and what else will it take?';
export const opening = 'type=notch&fs=1000&f0=40&q=10';

export const exercises = {
  harmonics: {
    id: 'hum-harmonics',
    title: 'Hum and its harmonic',
    start: 'type=notch&fs=1000&f0=50&q=10&recording.signal=ecg60',
    solution: 'type=notch&fs=1000&f0=60&q=10&type.2=notch&f0.2=180&q.2=30&recording.signal=ecg60',
    targets: [
      { of: 'gain', atHz: 60, max: -30 },
      { of: 'gain', atHz: 180, max: -30 },
      { of: 'gain', atHz: 40, min: -0.2 },
    ],
  },
  alias: {
    id: 'hum-alias',
    title: 'A harmonic in the wrong place',
    answer: 70,
    tolerance: 0.5,
    unit: 'Hz',
    sampleRateHz: 250,
    slips: [
      { value: 180, remark: 'That is above the Nyquist frequency, where no sampled tone can be.' },
      { value: 55, remark: 'That is how far it lies above Nyquist. It folds back by that much.' },
    ],
  },
} satisfies Record<string, Exercise>;
