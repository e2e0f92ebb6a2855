import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'How many bits?';
export const question =
  'What is left of a filter when its five numbers have to fit a small processor?';
export const opening = 'type=notch&fs=44100&f0=1000&q=0.7071067811865476&bits=16&frac=14';

export const exercises = {
  integer: {
    id: 'quantization-integer',
    title: 'Store a coefficient',
    answer: Math.round(-1.8902735 * 2 ** 14),
    tolerance: 0,
    slips: [
      {
        value: Math.round(-1.8902735 * 2 ** 15),
        remark: 'That is 15 fractional bits, and it would not fit.',
      },
      {
        value: Math.floor(-1.8902735 * 2 ** 14),
        remark: 'Round to the nearest integer, not down.',
      },
    ],
  },
  drive: {
    id: 'quantization-drive',
    title: 'A deep notch in a fast loop',
    start: 'type=notch&fs=10000&f0=50&q=10&bits=16&frac=14&bode.scale=linear&bode.xrange=35,65',
    solution: 'type=notch&fs=10000&f0=50&q=10&bits=21&frac=19&bode.scale=linear&bode.xrange=35,65',
    type: 'notch',
    targets: [
      { of: 'roundedGain', atHz: 50, max: -40 },
      { of: 'roundedGain', atHz: 40, min: -1 },
      { of: 'roundedRadius', max: 0.9999 },
      { of: 'bits', max: 22 },
    ],
  },
} satisfies Record<string, Exercise>;
