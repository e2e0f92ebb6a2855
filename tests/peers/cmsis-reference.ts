import reference from '../reference/cmsis.json';

const QUERIES = {
  'notch, fs 44100, f0 1000, Q 1/sqrt(2)': 'type=notch&fs=44100&f0=1000&q=1/sqrt(2)',
  'low-pass, fs 10000, f0 100, Q 1': 'type=lowpass&fs=10000&f0=100&q=1',
  'notch at 50 then 150 Hz, fs 1000, Q 10': 'fs=1000&f0=50&q=10&type.2=notch&f0.2=150&q.2=10',
  'peaking +18 dB, fs 8000, f0 1000, Q 1, driven past full scale':
    'type=peaking&fs=8000&f0=1000&q=1&gain=18',
};

/** What CMSIS-DSP itself did, each with the link of its design. */
export const CMSIS_REFERENCE = reference.map((entry) => ({
  ...entry,
  type: entry.function.slice(-3),
  query: QUERIES[entry.filter],
}));

export function readCmsisTable(code) {
  const [, table] = /biquad_coeffs\[.*\] = \{\n.*\n([^}]*)\}/.exec(code);
  return {
    coefficients: table.match(/[^\s,]+/g).map(parseFloat),
    postShift: Number(/#define BIQUAD_POST_SHIFT (\d+)/.exec(code)?.[1]),
  };
}
