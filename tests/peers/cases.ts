import { FILTER_TYPES } from '@/lib/design/kinds';
import { METHOD_IDS } from '@/lib/design/methods/methods';
import { times } from '@/lib/math/scalar';

const OWN_KEYS = { analog: '&hs=(s+A)/((s+1)(s^2+s/Q+1))', custom: '&b=0.5,-0.25,0.1&a=2,-1,0.5' };

/** Every type, every way to give a width, and cascades. All at audio rates, so every tool can run them. */
export const CASES = [
  ...FILTER_TYPES.map(
    (type) =>
      `type=${type}&fs=48000&f0=2000&q=2&gain=-7.5&order=3&f1=1500&f2=4000${OWN_KEYS[type] ?? ''}`,
  ),
  'type=peaking&fs=44100&f0=3000&bw=1.5&gain=9&preamp=-9',
  'type=notch&fs=8000&f0=500&bwhz=40',
  'type=bandpass-skirt&fs=8000&f0=1000&bw=1',
  'type=highshelf&fs=96000&f0=8000&slope=0.6&gain=4',
  'type=butter-highpass&fs=8000&f0=700&order=1',
  'type=butter-bandstop&fs=8000&f1=2500&f2=3500&order=4',
  'type=analog&fs=8000&f0=900&hs=5000/(s+5000)&sunit=rad',
  'type=analog&fs=8000&hs=3e7/(s^2+4000s+3e7)&sunit=rad&prewarp=off',
  'type=analog&fs=8000&hs=0.5',
  'type=custom&fs=8000&b=0,0.1,0.2,0.3,0.1&a=1,-0.9,0.5,-0.1',
  'type=notch&fs=8000&bypass=1&preamp=-6',
  ...METHOD_IDS.flatMap((method) =>
    [
      'type=lowpass&fs=8000&f0=300&q=0.8',
      'type=bandpass&fs=8000&f0=200&bwhz=150',
      'type=butter-lowpass&fs=8000&f0=300&order=4',
      'type=cheby2-bandpass&fs=8000&f1=20&f2=400&order=3',
      'type=analog&fs=8000&sunit=rad&hs=w=900;w^3(1-s/w)/(s+w)^3',
    ].map((query) => `${query}&method=${method}`),
  ),
  'type=lowshelf&fs=8000&f0=500&slope=0.7&gain=5&method=matched',
  'type=ellip-highpass&fs=8000&f0=500&order=6&method=zoh',
  'type=butter-bandstop&fs=8000&f1=500&f2=550&order=5&method=foh',
  'type=analog&fs=8000&hs=0.5&method=zoh',
  'type=analog&fs=8000&sunit=rad&method=backward-euler&hs=Kp=0.1;Ki=1;Kd=1e-5;Kp+Ki/s+Kd*s',
  'type=analog&fs=8000&sunit=rad&prewarp=off&hs=R=10kΩ;C=100n;τ=R*C;sτ/(1+sτ)',
  'type=analog&fs=8000&sunit=rad&prewarp=off&hs=T=1/8000;(1-sT/2)/(1+sT/2)/(1+sT)',
  // Names that the scripts, or their languages, use themselves.
  'type=analog&fs=8000&f0=500&hs=fs=2;f0=3;lambda=atan(1);k=-2^2;zeros=ln(fs)^-1;k*lambda/(s^2+f0*s/zeros+fs)',
  'type=notch&fs=16000&f0=800&q=5&type.2=lowpass&bypass.2=1&type.3=butter-lowpass&f0.3=5000&order.3=5' +
    '&type.4=lowshelf&f0.4=600&gain.4=5&slope.4=1&type.5=analog&f0.5=300&hs.5=s/(s+1)' +
    '&type.6=custom&b.6=1,0.5&a.6=1,0.25&type.7=notch&f0.7=2400&bw.7=0.5&preamp=-8',
  `fs=48000&${times(32, (index) => {
    const key = index === 0 ? '' : `.${index + 1}`;
    return `type${key}=peaking&f0${key}=${1000 + 600 * index}&q${key}=4&gain${key}=${index % 2 ? 2 : -2}`;
  }).join('&')}`,
];

/** These need floating point: with integer signals, round-off builds up in their slow poles. */
export const SCRIPT_CASES = [
  ...CASES,
  ...METHOD_IDS.map((method) => `type=butter-lowpass&fs=8000&f0=80&order=8&method=${method}`),
  'type=analog&fs=8000&sunit=rad&method=zoh&hs=10/s',
];

/** Designs at the limits, whose scripts must still run and pass their own check. */
export const HARD_CASES = [
  'type=butter-bandpass&fs=44000&f1=49&f2=51&order=5',
  'type=butter-bandstop&fs=1e6&f1=100&f2=100.1&order=16',
  'type=butter-lowpass&fs=1e12&f0=1e6&order=16',
  'type=lowpass&fs=0.001&f0=1e-9&q=10000&preamp=120',
  'type=notch&fs=1e6&f0=499999&q=10000',
  'type=ellip-bandpass&fs=48000&f1=1000&f2=1010&order=16&ripple=0.001&atten=150',
  'type=bessel-highpass&fs=48000&f0=20&order=16',
  'type=cheby1-lowpass&fs=48000&f0=480&order=16&method=zoh',
  'type=custom&fs=1000&b=1&a=1,-1.01',
  'type=custom&fs=1000&b=0&a=1',
  'type=analog&fs=1000&f0=100&hs=1/(s^2+1)',
];

/** An address that tries to end the comment of every language, and to run something after it. */
export const HOSTILE_ADDRESS =
  'https://example.org/?hs=*/ broken /*\nbroken(\r)broken(\u2028)broken(%}"""^^M$(false)`false`??/\\';
