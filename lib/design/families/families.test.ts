import { expect, test } from 'vitest';
import cases from '@/tests/reference/families.json';
import { design, filter, isAllowed, queryOf } from '@/tests/support/designs';
import { gainDb, phaseDegrees } from '../../analysis/response';
import { rootsOf } from '../../analysis/roots';
import { complex, distance } from '../../math/complex';
import { withStageType } from '../edit';
import { FILTER_TYPES } from '../kinds';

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
