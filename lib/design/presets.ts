import { COOKBOOK, COOKBOOK_TYPES } from './cookbook';

export interface Preset {
  readonly group: string;
  readonly label: string;
  readonly link: string;
}

/** The gain at which the cookbook's A is 4. */
const GAIN_FOR_A_4_DB = 40 * Math.log10(4);

const job = (label: string, link: string): Preset => ({ group: 'At work', label, link });

export const PRESETS: readonly Preset[] = [
  job('50 Hz hum on an ADC', 'type=notch&fs=1000&f0=50&q=10'),
  job('60 Hz hum on an ADC', 'type=notch&fs=1000&f0=60&q=10'),
  job('50 Hz torque ripple in a 10 kHz drive', 'type=notch&fs=10000&f0=50&q=5'),
  job('Resolver tone in current feedback', 'type=notch&fs=20000&f0=5000&q=2'),
  ...COOKBOOK_TYPES.map((type) => ({
    group: 'Each type at 100 Hz, sampled at 10 kHz',
    label: `${COOKBOOK[type].label} at 100 Hz`,
    link: `type=${type}&fs=10000&f0=100&${COOKBOOK[type].usesGain ? `q=3&gain=${GAIN_FOR_A_4_DB}` : 'q=10'}`,
  })),
];
