import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'Why ten coefficients?';
export const question =
  'I designed an order-2 Butterworth band-stop for 50 Hz. Why do I get ten coefficients?';
export const opening =
  'type=butter-bandstop&fs=1000&order=2&f1=49&f2=51&bode.scale=linear&bode.xrange=40,60&expanded.decimals=17';

/** Band-stops of orders 1 to 3, each just wide enough to be 25 dB down from 49 to 51 Hz. */
export const sameRejection = [
  'order=1&f1=35.2&f2=70.7',
  'order=2&f1=45.94&f2=54.39',
  'order=3&f1=47.44&f2=52.67',
].map((band) => `type=butter-bandstop&fs=1000&${band}`);

export const exercises = {
  count: {
    id: 'butterworth-count',
    title: 'Count before you design',
    answer: 22,
    tolerance: 0,
    slips: [
      { value: 12, remark: 'That is a low-pass of order 5. A band-pass doubles the poles.' },
      { value: 11, remark: 'That is b alone. Count a too.' },
      { value: 20, remark: 'A polynomial with ten roots has eleven coefficients.' },
      { value: 25, remark: 'That is five sections of five numbers. Multiply them out.' },
    ],
  },
  band: {
    id: 'butterworth-band',
    title: 'A generator that drifts',
    start: 'type=notch&fs=1000&f0=50&q=3&bode.scale=linear&bode.xrange=40,60',
    solution:
      'type=butter-bandstop&fs=1000&order=3&f1=47&f2=53&bode.scale=linear&bode.xrange=40,60',
    targets: [
      { of: 'gain', atHz: 49, max: -25 },
      { of: 'gain', atHz: 51, max: -25 },
      { of: 'gain', atHz: 45, min: -0.5 },
      { of: 'gain', atHz: 55, min: -0.5 },
      { of: 'sections', max: 3 },
    ],
  },
} satisfies Record<string, Exercise>;
