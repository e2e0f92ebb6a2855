/** The built-in signals, apart from their recipes, which only the worker loads. */
export const SYNTHETIC = {
  ecg50: { label: 'Synthetic ECG with 50 Hz hum', sampleRateHz: 1000 },
  ecg60: { label: 'Synthetic ECG with 60 Hz hum', sampleRateHz: 1000 },
  ripple: { label: 'Synthetic torque ripple in a drive', sampleRateHz: 10_000 },
  resolver: { label: 'Synthetic resolver tone in a current', sampleRateHz: 20_000 },
  music: { label: 'Synthetic tune with hum', sampleRateHz: 16_000 },
};

export type SyntheticId = keyof typeof SYNTHETIC;

export const SYNTHETIC_IDS = Object.keys(SYNTHETIC) as SyntheticId[];
