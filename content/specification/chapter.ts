import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'The price of a steep edge';
export const question =
  'I need to keep everything up to 1 kHz, and be 60 dB down from 2 kHz. Which filter does that, and what do I give up?';

/** The chapter's mask, with its stop band wherever a passage wants it. */
export const mask = (stopHz = 2000, attenuationDb = 60): string =>
  `spec.pass=1000&spec.stop=${stopHz}&spec.ripple=1&spec.atten=${attenuationDb}&bode.scale=linear&bode.xrange=0,4000`;

export const butterworth = (order: number, cornerHz = 1000): string =>
  `type=butter-lowpass&fs=48000&order=${order}&f0=${cornerHz}`;

export const elliptic = (sampleRateHz = 48000): string =>
  `type=ellip-lowpass&fs=${sampleRateHz}&order=5&f0=1000&ripple=1&atten=60`;

export const opening = `${butterworth(3)}&${mask()}`;

const rival = (family: string, keys: string): string =>
  `type=${family}-lowpass&fs=48000&order=5&${keys}&bode.scale=linear&bode.xrange=0,1500`;

/** Each family at order 5, with the corner that puts it 3 dB down at 1 kHz. */
export const rivals = {
  butter: rival('butter', 'f0=1000'),
  cheby1: rival('cheby1', 'f0=967.4&ripple=1'),
  cheby2: rival('cheby2', 'f0=2379.9&atten=60'),
  ellip: rival('ellip', 'f0=974.1&ripple=1&atten=60'),
  bessel: rival('bessel', 'f0=1000'),
};

const NO_MASK = 'spec.pass=&spec.stop=&spec.ripple=1&spec.atten=40&bode.scale=log';

export const exercises = {
  order: {
    id: 'specification-order',
    title: 'An order by hand',
    answer: 9,
    tolerance: 0,
    slips: [
      { value: 26, remark: 'That takes the ratio of the edges in hertz. Prewarp them first.' },
      {
        value: 8,
        remark: 'Either you rounded down, or you let the pass edge lose 3 dB instead of 0.5.',
      },
      { value: 6, remark: 'That is enough for a Chebyshev filter. Butterworth needs more.' },
    ],
  },
  depth: {
    id: 'specification-depth',
    title: 'What three biquads can buy',
    answer: 60.18,
    tolerance: 0.2,
    unit: 'dB',
    slips: [
      { value: 42.1, remark: 'That takes the ratio as 5/3. Prewarp both edges.' },
      { value: 22.5, remark: 'That is order 3. Three biquads hold six poles.' },
      { value: 32.9, remark: 'That is Butterworth’s rule, the ratio to the power N.' },
    ],
  },
  scale: {
    id: 'specification-scale',
    title: 'A scale that must not overshoot',
    start: `type=ellip-lowpass&fs=1000&order=4&f0=12&ripple=0.5&atten=50&${NO_MASK}`,
    solution: `type=bessel-lowpass&fs=1000&order=6&f0=12&${NO_MASK}`,
    targets: [
      { of: 'gain', atHz: 5, min: -0.6 },
      { of: 'gain', atHz: 50, max: -45 },
      { of: 'overshoot', max: 0.01 },
      { of: 'sections', max: 3 },
    ],
  },
} satisfies Record<string, Exercise>;
