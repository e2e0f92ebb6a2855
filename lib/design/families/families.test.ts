import { expect, test } from 'vitest';
import cases from '@/tests/reference/families.json';
import { design, filter, isAllowed, queryOf } from '@/tests/support/designs';
import { gainDb, phaseDegrees } from '../../analysis/response';
import { rootsOf } from '../../analysis/roots';
import { complex, distance } from '../../math/complex';
import { withStageType } from '../edit';
import { FILTER_TYPES } from '../kinds';
import { readoutsOf } from '../readouts';

test.each(cases.map((item) => [queryOf(item.design), item]))(
  '%s agrees with SciPy',
  (query, expected) => {
    const made = filter(query);
    for (const which of ['zeros', 'poles']) {
      const roots = rootsOf(made)[which];
      expect(roots).toHaveLength(expected[which].length);
      for (const [re, im] of expected[which])
        expect(Math.min(...roots.map((root) => distance(root, complex(re, im))))).toBeLessThan(
          1e-9,
        );
    }
    expected.hz.forEach((hz, index) => {
      expect(Math.abs(gainDb(made, hz) - expected.db[index])).toBeLessThan(1e-6);
      const turns = (phaseDegrees(made, hz) - expected.degrees[index]) / 360;
      expect(Math.abs(turns - Math.round(turns))).toBeLessThan(1e-8);
    });
  },
);

test.each([
  'type=butter-lowpass&order=32',
  'type=cheby2-lowpass&order=32&atten=0.5',
  'type=cheby2-bandstop&order=20&atten=1.5',
  'type=cheby1-highpass&order=32&ripple=12',
])('%s can be changed to any type, by way of any other', (query) => {
  const types = FILTER_TYPES.filter((type) => !/highpass|bandstop|custom/.test(type));
  for (const first of types) {
    const between = withStageType(design(query), 0, first);
    for (const second of types) expect(isAllowed(withStageType(between, 0, second))).toBe(true);
  }
});

test('a hidden order is kept, unless the cascade has no room for it', () => {
  const hidden = withStageType(design('type=butter-lowpass&order=32&type.2=notch'), 0, 'notch');
  const orderAs = (type) => withStageType(hidden, 0, type).stages[0].order;
  expect(['cheby1-lowpass', 'cheby1-bandpass', 'bessel-lowpass'].map(orderAs)).toEqual([
    32, 31, 16,
  ]);
});

test.each([
  [
    'type=butter-lowpass&order=6&f0=0.22204pi',
    5.7969e-4,
    [-0.94592, 0.23422, -1.05406, 0.37532, -1.31432, 0.7149],
  ],
  ['type=cheby1-lowpass&order=4&f0=0.2pi', 0.0018356, [-1.55479, 0.6493, -1.49955, 0.84822]],
  [
    'type=cheby2-lowpass&order=4&f0=0.3pi&atten=15',
    0.17972,
    [-0.41831, 0.15027, -1.13252, 0.71832],
  ],
  ['type=cheby1-highpass&order=4&f0=0.6pi', 0.024261, [1.04157, 0.40195, 0.55615, 0.76471]],
])('%s has the textbook’s gain and denominators', (query, gain, pairs) => {
  const { sections } = filter(query);
  expect(sections.reduce((all, { b0 }) => all * b0, 1) / gain).toBeCloseTo(1, 3);
  expect(sections.flatMap(({ a1, a2 }) => [a1, a2])).toEqual(
    pairs.map((value) => expect.closeTo(value, 4)),
  );
});

// The edges of the stop bands are from root finding on SciPy's `ellip`.
test.each([
  ['type=ellip-lowpass&order=12&atten=80', '1 dB up to 1000 Hz', '80 dB down at 1042.6 Hz'],
  [
    'type=ellip-bandstop&order=16&ripple=0.001&atten=150&f1=1000&f2=1010&preamp=-6',
    '0.001 dB up to 1000 Hz and from 1010 Hz',
    '150 dB down at 1001.1 Hz, 1008.9 Hz',
  ],
  ['type=cheby1-bandpass&order=5&ripple=0.25', '0.25 dB from 900 Hz to 1100 Hz', undefined],
  ['type=cheby2-highpass&order=8&atten=70', undefined, '70 dB down at 1000 Hz'],
  ['type=bessel-lowpass', undefined, undefined],
])('%s has its ripple and its stop band measured', (query, ripple, stopBand) => {
  const rows = new Map(
    readoutsOf(design(query)).map(([name, value]) => [name, value.replaceAll('\u00a0', ' ')]),
  );
  expect([rows.get('Ripple'), rows.get('Stop band')]).toEqual([ripple, stopBand]);
});
