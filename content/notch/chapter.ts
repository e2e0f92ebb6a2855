import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'The notch, worked through';
export const question = 'How do you remove one frequency, and what does it cost the others?';
export const opening = 'type=notch&fs=44100&f0=1000&q=0.7071067811865476';

export const exercises = {
  hum: {
    id: 'notch-hum',
    title: 'Hum that wanders',
    start: 'type=notch&fs=1000&f0=60&q=1&bode.scale=linear&bode.xrange=35,65',
    solution: 'type=notch&fs=1000&f0=50&q=10&bode.scale=linear&bode.xrange=35,65',
    type: 'notch',
    targets: [
      { of: 'gain', atHz: 50, max: -40 },
      { of: 'gain', atHz: 50.2, max: -20 },
      { of: 'gain', atHz: 45, min: -1 },
    ],
  },
  ringing: {
    id: 'notch-ringing',
    title: 'Narrow, and yet quick',
    start: 'type=notch&fs=44100&f0=1000&q=30&bode.scale=log',
    solution: 'type=notch&fs=44100&f0=1000&q=4.5&bode.scale=log',
    type: 'notch',
    targets: [
      { of: 'gain', atHz: 1000, max: -60 },
      { of: 'width', min: 100, max: 250 },
      { of: 'settling', max: 0.004 },
    ],
  },
  read: {
    id: 'notch-read',
    title: 'Read a stranger’s notch',
    answer: (8000 / (2 * Math.PI)) * Math.acos(0.5),
    tolerance: 2,
    unit: 'Hz',
    sampleRateHz: 8000,
    slips: [{ value: 8000 / 3, remark: 'Mind the sign: b₁ is minus twice the cosine.' }],
  },
} satisfies Record<string, Exercise>;
