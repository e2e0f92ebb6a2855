import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'The bilinear transform';
export const question = 'How do you run an analog filter on a machine that only has samples?';
export const opening = 'type=notch&fs=8000&f0=2000&q=2';

export const exercises = {
  landing: {
    id: 'bilinear-landing',
    title: 'Where does it land?',
    answer: (1000 / Math.PI) * Math.atan((Math.PI * 300) / 1000),
    tolerance: 1,
    unit: 'Hz',
    sampleRateHz: 1000,
    slips: [
      {
        value: (1000 / Math.PI) * Math.tan((Math.PI * 300) / 1000),
        remark: 'That is the analog frequency that lands on 300 Hz. Go the other way, with arctan.',
      },
      { value: 300, remark: 'It would be, with prewarping. Without, it comes out lower.' },
    ],
  },
  lag: {
    id: 'bilinear-lag',
    title: 'A first-order lag by hand',
    answer: -15 / 17,
    tolerance: 0.002,
    slips: [{ value: -15000, remark: 'That is the raw a₁. Divide it by a₀.' }],
  },
  third: {
    id: 'bilinear-third-order',
    title: 'Steeper than a biquad',
    start: 'type=notch&fs=8000&f0=1000&q=1',
    solution: 'type=analog&fs=8000&f0=1000&hs=1/((s+1)(s^2+s+1))',
    type: 'analog',
    targets: [
      { of: 'gain', atHz: 500, min: -0.1 },
      { of: 'peakGain', max: 0.2 },
      { of: 'gain', atHz: 2000, max: -22 },
    ],
  },
} satisfies Record<string, Exercise>;
