import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'Five numbers and a loop';
export const question = 'How can one line of arithmetic tell one frequency from another?';
export const opening = 'type=custom&fs=8000&b=0.5,0.5,0.5&a=1,-1,0.5&bode.scale=linear';

export const exercises = {
  byHand: {
    id: 'biquad-by-hand',
    title: 'Be the processor',
    answer: -0.25,
    tolerance: 0.001,
    slips: [{ value: 0.75, remark: 'The feedback terms are subtracted, not added.' }],
  },
  whistle: {
    id: 'biquad-whistle',
    title: 'Silence a whistle',
    start: 'type=custom&fs=8000&b=1,1,1&a=1,-1,0.5&bode.scale=linear',
    solution: 'type=custom&fs=8000&b=1,0,1&a=1,0,0.81&bode.scale=linear',
    type: 'custom',
    targets: [
      { of: 'gain', atHz: 2000, max: -20 },
      { of: 'gain', atHz: 1500, min: -2, max: 2 },
      { of: 'gain', atHz: 2500, min: -2, max: 2 },
    ],
  },
  bell: {
    id: 'biquad-bell',
    title: 'Cast a bell',
    start: 'type=custom&fs=8000&b=1,0,-1&a=1,0,0.25&bode.scale=linear',
    solution: 'type=custom&fs=8000&b=1,0,-1&a=1,-1.386,0.9604&bode.scale=linear',
    type: 'custom',
    targets: [
      { of: 'poleHz', min: 950, max: 1050 },
      { of: 'settling', min: 0.015 },
    ],
  },
} satisfies Record<string, Exercise>;
