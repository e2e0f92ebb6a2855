import type { Exercise } from '@/lib/lesson/exercise';

export const title = 'Eight ways from s to z';
export const question = 'No digital filter can equal an analog one. What should it keep?';
export const opening = 'type=lowpass&fs=8000&f0=1000&q=2&method=matched&bode.scale=linear';

export const notch = 'type=notch&fs=8000&f0=2000&q=2&bode.scale=linear';
export const lowpass = (hz: number, q = 2): string =>
  `type=lowpass&fs=8000&f0=${hz}&q=${q}&bode.scale=linear`;
export const typed = (hs: string, sampleRateHz: number, method: string): string =>
  `type=analog&fs=${sampleRateHz}&sunit=rad&method=${method}&hs=${hs}&bode.scale=log`;
/** Close enough to the step to tell the samples apart. */
const pid = (hs: string, method: string): string =>
  `${typed(`Kp=2;Ki=10;Kd=0.1;${hs}`, 100, method)}&step.xrange=-1,30`;
export const lead = (method: string): string => typed('(s+2)/(s+20)', 20, method);
export const idealPid = (method: string): string => pid('Kp+Ki/s+Kd*s', method);
export const filteredPid = (filterSeconds: number): string =>
  pid(`Tf=${filterSeconds};Kp+Ki/s+Kd*s/(Tf*s+1)`, 'bilinear-plain');
export const treble = 'type=peaking&fs=48000&f0=14000&q=1&gain=6';

export const exercises = {
  hold: {
    id: 'methods-hold',
    title: 'A hold by hand',
    answer: 1 - Math.exp(-0.5),
    tolerance: 0.001,
    slips: [
      { value: Math.exp(-0.5), remark: 'That is the pole. How far has the output risen by then?' },
      { value: 0.5, remark: 'That is forward Euler, which follows the first slope all the way.' },
      { value: 0.2, remark: 'That is Tustin’s b₁. A hold copies the step response exactly.' },
    ],
  },
  rate: {
    id: 'methods-rate',
    title: 'Five degrees to spare',
    answer: 1080,
    tolerance: 1,
    unit: 'Hz',
    slips: [
      { value: 2160, remark: 'That allows for a whole sample. The hold is late by half of one.' },
    ],
  },
  euler: {
    id: 'methods-euler',
    title: 'How long a step?',
    answer: 1 / 13,
    tolerance: 0.0005,
    unit: 's',
    slips: [
      { value: 2, remark: 'That would do for a real pole at −1. The imaginary part counts too.' },
      {
        value: 1 / 26,
        remark: 'There the pole is deepest inside the circle. Where does it leave?',
      },
    ],
  },
  treble: {
    id: 'methods-treble',
    title: 'A bell that keeps its shape',
    start: treble,
    solution: 'type=peaking&fs=48000&f0=14000&q=1&gain=7.3&method=foh',
    type: 'peaking',
    targets: [
      { of: 'gain', atHz: 7000, min: 1.4, max: 2.4 },
      { of: 'gain', atHz: 14000, min: 5.5, max: 6.5 },
      { of: 'gain', atHz: 24000, min: 1.7, max: 3.7 },
    ],
  },
} satisfies Record<string, Exercise>;
