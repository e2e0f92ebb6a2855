import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'A notch that follows';
export const question = 'My tone moves with the motor’s speed. Can the notch find it by itself?';
export const opening = 'type=notch&fs=1000&f0=50&q=10';

/** A run with everything spelled out, since a link in prose leaves other settings as they are. */
export const run = (rule: string, motion = 'ramp', snrDb = 10, radius = 0.95): string =>
  `${opening}&adaptive.${rule}&adaptive.motion=${motion}&adaptive.snr=${snrDb}&adaptive.radius=${radius}`;

export const lms = (stepSize: number): string => `rule=lms&adaptive.step=${stepSize}`;

export const exercises = {
  memory: {
    id: 'adaptive-notch-memory',
    title: 'How long is its memory?',
    answer: 0.2,
    tolerance: 0.005,
    unit: 's',
    slips: [{ value: 200, remark: 'That is in samples. Divide by the sample rate.' }],
  },
  noisy: {
    id: 'adaptive-notch-noisy',
    title: 'Steady in the noise',
    start: run(lms(0.1), 'ramp', 0),
    solution: run(lms(0.007), 'ramp', 0),
    keeps: ['adaptive.motion', 'adaptive.snr'],
    targets: [{ of: 'trackingError', max: 0.4 }],
  },
} satisfies Record<string, Exercise>;
