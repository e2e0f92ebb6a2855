import { describe, expect, test } from 'vitest';
import CALLS from '@/tests/reference/design-calls.json';
import PASTES from '@/tests/reference/mathematics-pastes.json';
import {
  choice,
  close,
  dbAt,
  read,
  responseAt,
  responseOf,
  sectionsOf,
} from '@/tests/support/import';

test.each(PASTES)('the paste $name has the response that SciPy gives', ({ text, fs, hz, db }) => {
  const reading = read(text, {}, fs);
  expect(hz.map((at) => dbAt(reading, at))).toEqual(close(db, 3));
  expect(reading.doubts).toEqual([]);
});

test.each(CALLS)(
  '$text is the design that its tool makes',
  ({ text, fs, type, hz, db, degrees }) => {
    const reading = read(text, {}, fs);
    expect(reading.design.stages[0].type).toBe(type);
    expect(reading.design.sampleRateHz).toBe(fs);
    expect(hz.map((at) => dbAt(reading, at))).toEqual(close(db, 4));
    const turns = hz.map((at, index) => {
      const [re, im] = responseAt(reading, at / fs);
      return Math.cos(Math.atan2(im, re) - (degrees[index] * Math.PI) / 180);
    });
    expect(turns).toEqual(close([1, 1, 1, 1, 1], 8));
    expect([reading.doubts, reading.warnings]).toEqual([[], []]);
  },
);

const CYCLES = [0.01, 0.13, 0.37];
const expectFilter = (reading, b, a) =>
  expect(CYCLES.flatMap((at) => responseAt(reading, at))).toEqual(
    close(
      CYCLES.flatMap((at) => responseOf([[b, a]], at)),
      9,
    ),
  );

describe('(0.2 + 0.1 z⁻¹)/(1 − 1.2 z⁻¹ + 0.5 z⁻²)', () => {
  test.each([
    'y[n] = 0.2x[n] + 0.1x[n-1] + 1.2y[n-1] - 0.5y[n-2]',
    'y(k) = 1.2 y(k − 1) − 0.5 y(k − 2) + 0.2 u(k) + 0.1 u(k − 1).',
    '0.2 x[n] + 0.1 x[n-1] = y[n] - 1.2 y[n-1] + 0.5 y[n-2]',
    'x[n] = 5y[n] - 6y[n-1] + 2.5y[n-2] - 0.5x[n-1]',
    '10y[n+2] - 12y[n+1] + 5y[n] - 2x[n+2] - x[n+1] = 0',
    'u(k) = 1.2*u(k-1) - 0.5*u(k-2) + 0.2*e(k) + 0.1*e(k-1)',
    '$$y_n = \\frac{1}{5}x_n + 0.1\\,x_{n-1} + 1.2 \\cdot y_{n-1} - \\frac{1}{2} y_{n-2}$$',
    'yₙ = 0.2xₙ + 0.1xₙ₋₁ + 1.2yₙ₋₁ − 0.5yₙ₋₂',
    'y[n] = 0,2 x[n] + 0,1 x[n-1] + 1,2 y[n-1] - 0,5 y[n-2]',
    'The filter is: y[n] = g(2x[n] + x[n-1]) + a y[n-1] - 1/2 y[n-2], where g = 0.1 and a = 1.2',
    'y[n] = 0.2 w[n] + 0.1 w[n-1]\nw[n] = x[n] + 1.2 w[n-1] - 0.5 w[n-2]',
    'y[n] = b0 x[n] + b1 x[n-1] - a1 y[n-1] - a2 y[n-2]\nb0 = 0.2\nb1 = 0.1\na1 = -1.2\na2 = 0.5',
    'yn = 0.2*xn + 0.1*xn_1 + 1.2*yn_1 - 0.5*yn_2;',
    'y[0] = 0.2*x[0] + 0.1*x[1] + 1.2*y[1] - 0.5*y[2];',
    'yv[2] = 0.2*xv[2] + 0.1*xv[1] + 1.2*yv[1] - 0.5*yv[0];',
    'output = 0.2*input + 0.1*lastInput + 1.2*lastOutput - 0.5*lastLastOutput',
    'H(z) = Y(z)/X(z) = (0.2z^2 + 0.1z)/(z^2 - 1.2z + 0.5)',
    'H(z) = \\frac{0.2 + 0.1z^{-1}}{1 - 1.2z^{-1} + 0.5z^{-2}}',
    '0.2z(z+0.5)/(z²−1.2z+0.5)',
    '(2 + z⁻¹)/(10 − 12z⁻¹ + 5z⁻²)',
    'H = (0.2 + 0.1*z**-1)/(1 - 1.2*z**-1 + 0.5*z**-2)',
    'H(z) = (0.2 + 0.1z-1)/(1 - 1.2z-1 + 0.5z-2)',
    '            0.2 + 0.1 z^-1\nH(z) = ------------------------\n       1 - 1.2 z^-1 + 0.5 z^-2',
    "Transfer function 'H' from input 'u1' to output ...\n\n        0.2 z^2 + 0.1 z\n y1:  -----------------\n      z^2 - 1.2 z + 0.5\n\nSampling time: 0.1 s\nDiscrete-time model.",
    'ans =\n \n     0.2 z (z+0.5)\n  ------------------\n  (z^2 - 1.2z + 0.5)\n \nSample time: unspecified\nDiscrete-time zero/pole/gain model.',
    'TransferFunctionDiscrete(\narray([0.2, 0.1, 0. ]),\narray([ 1. , -1.2,  0.5]),\ndt: 0.1\n)',
    'Zeros: 0, -0.5\nPoles: 0.6 ± 0.374165738677j\nGain: 0.2',
    'z =\n\n         0\n   -0.5000\n\np =\n\n   0.6000 + 0.374165738677i\n   0.6000 - 0.374165738677i\n\nk =\n\n    0.2000',
    'z = [0 -0.5]; p = [0.6+0.374165738677i, 0.6-0.374165738677i]; k = 0.2;',
    'zeros: [ 0.  -0.5]\npoles: [0.6 +0.374165738677j 0.6 -0.374165738677j]\ngain: 0.2',
  ])('is read from %j', (text) => expectFilter(read(text), [0.2, 0.1], [1, -1.2, 0.5]));
});

test.each([
  ['0.5\n-------\nz - 0.5\n\nSample time: 0.02 seconds', 50],
  ['  0.5\n-------\nz - 0.5\n\ndt = 0.125', 8],
  ['H(z) = 0.5/(z - 0.5), T = 4 ms', 250],
  ['T = 0.001; fs = 1/T;\ny(n) = 0.5*y(n-1) + 0.5*x(n-1);', 1000],
])('%j is delayed, and states its rate', (text, hz) => {
  const reading = read(text);
  expect(reading.sampleRate).toMatchObject({ hz, from: 'text' });
  expect(sectionsOf(reading)).toEqual([[0, 0.5, 0, -0.5, 0]]);
});

describe('analog is never taken for digital', () => {
  test.each([
    'num = [9];\nden = [1, 6, 9];',
    'b = [0 0 9]\na = [1 6 9]',
    'H(s) = 9/(s+3)^2',
    'G =\n\n        9\n  -------------\n  s^2 + 6 s + 9\n\nContinuous-time transfer function.',
    'sys = signal.lti([9], [1, 6, 9])',
    'z = []\np = [-3, -3]\nk = 9',
    'TransferFunctionContinuous(\narray([9.]),\narray([1., 6., 9.]),\ndt: None\n)',
    'G = tf(9, conv([1 3], [1 3]));\nbode(G)',
  ])('%j', (text) => {
    const reading = read(text, {}, 500);
    expect(reading.design.stages).toMatchObject([{ type: 'analog', mapping: 'plain' }]);
    expect(dbAt(reading, 2)).toBeCloseTo(-25.3659, 3);
    expect(reading.notes.join()).toMatch(/analog.*plain bilinear/);
  });

  test('roots that are stable in s and in z are offered both ways', () => {
    const text = 'zeros = []\npoles = [-0.5+0.5j, -0.5-0.5j]\ngain = 0.5';
    expect(read(text).doubts.map(({ id }) => id)).toEqual(['domain']);
    expect(read(text, { domain: 's' }).design.stages[0].type).toBe('analog');
  });
});

test('designs that a signal meets in turn are a cascade, and others are a choice', () => {
  const both =
    "hp = butter(2, 1, 'hp', fs=500, output='sos')\nlp = butter(4, 40, fs=500, output='sos')\n";
  const types = (reading) => reading.design.stages.map(({ type }) => type);
  expect(types(read(`${both}y = sosfilt(lp, sosfilt(hp, x))`))).toEqual([
    'butter-highpass',
    'butter-lowpass',
  ]);
  expect(read(both).doubts.map(({ id }) => id)).toEqual(['filter']);
  expect(types(read(both, { filter: '0' }))).toEqual(['butter-highpass']);
});

test('MATLAB’s iirnotch takes a bandwidth, where SciPy’s takes a Q', () => {
  const { stages } = read('fs = 300; wo = 60/(fs/2); bw = wo/30;\n[b,a] = iirnotch(wo,bw);').design;
  expect(stages).toMatchObject([
    { type: 'notch', frequencyHz: 60, width: { unit: 'bwhz', value: 2 } },
  ]);
});

test('numbers printed below a call are read as before, and the call is offered', () => {
  const text = '>> [b,a] = butter(1, 0.2)\nb =\n    0.2452    0.2452\na =\n    1.0000   -0.5095';
  expect(sectionsOf(read(text))).toEqual([[0.2452, 0.2452, 0, -0.5095, 0]]);
  expect(choice(read(text), 'filter').options).toHaveLength(2);
});

test.each([
  ['[b,a] = butter(2, 0.2);\ny = filtfilt(b, a, x);', /forwards and backwards/],
  ['[b,a] = butter(2, 0.2);\nb = 2*b;', /Line 2 was left out/],
  ["[b,a] = butter(2, 1, 's');\n[b,a] = lp2hp(b, a, 100);", /Line 2 was left out.*lp2hp/],
])('%j comes with a warning', (text, warning) =>
  expect(read(text).warnings.join()).toMatch(warning),
);

test.each([
  ['b, a = butter(4, 70)', /^Line 1: .*between 0 and 1/],
  ['fs = 100\nb, a = butter(4, cutoff, fs=fs)', /^Line 2: “cutoff” has no value/],
  ['butter(40, 0.1)', /order must be between 1 and 32/],
  ['H(z) = z^2/(z - 0.5)', /not causal/],
  ['H(z) = K/(z - 0.5)', /“K” has no value/],
  ['y[n] = x[n] + 0.5 y[n-1]^2', /not linear/],
  ['y[n] = x[n] + a y[n-1]', /“a” has no value/],
  ['z = [0]\np = [0.5+0.5j]\nk = 1', /no conjugate/],
  ["c2d(tf(1, [1 1]), 0.1, 'least-squares')", /least-squares/],
])('%j is refused with its cause', (text, message) => expect(() => read(text)).toThrow(message));
