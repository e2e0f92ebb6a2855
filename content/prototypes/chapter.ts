import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'The analog prototypes';
export const question = 'How can one resonance be a low-pass, a notch and a shelf?';
export const opening = 'type=lowpass&fs=48000&f0=1000&q=2';

export const exercises = {
  circuit: {
    id: 'prototypes-circuit',
    title: 'Find f₀ and Q in the wild',
    answer: 5,
    tolerance: 0.02,
    slips: [
      { value: 0.1, remark: 'That is the damping ratio ζ. Q is 1/(2ζ).' },
      { value: 1 / 200, remark: 'Normalise first: the constant term must become 1.' },
      { value: 0.2, remark: 'That is 1/Q.' },
    ],
  },
  overshoot: {
    id: 'prototypes-overshoot',
    title: 'Quick, but not too lively',
    start: 'type=lowpass&fs=48000&f0=1000&q=3',
    solution: 'type=lowpass&fs=48000&f0=1000&q=0.7',
    type: 'lowpass',
    targets: [
      { of: 'overshoot', max: 0.05 },
      { of: 'gain', atHz: 500, min: -0.6 },
      { of: 'gain', atHz: 4000, max: -23 },
    ],
  },
  ghost: {
    id: 'prototypes-ghost',
    title: 'Which numerator?',
    start: 'type=lowpass&fs=48000&f0=1000&q=1',
    solution: 'type=bandpass-skirt&fs=48000&f0=400&q=4',
    ghostToleranceDb: 1.5,
  },
} satisfies Record<string, Exercise>;
