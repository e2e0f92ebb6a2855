import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, design, filter } from '@/tests/support/designs';
import { gainDb } from '../analysis/response';
import { rootsOf } from '../analysis/roots';
import { expand } from '../filter/filter';
import { complex } from '../math/complex';
import { padEnd } from '../math/polynomial';
import { customSections } from './custom';
import { filterOf } from './design';
import { withStageType } from './edit';
import { withRootAt } from './handles';
import { warningsOf } from './review';

const coefficient = between(-2, 2).map((value) => Number(value.toFixed(3)));
const list = fc.array(coefficient, { minLength: 1, maxLength: 32, size: 'max' });

function expectSame(actual, expected) {
  const length = Math.max(actual.length, expected.length);
  padEnd(actual, length).forEach((value, index) =>
    expect(value).toBeCloseTo(expected[index] ?? 0, 6),
  );
}

test('factoring and then multiplying out gives back the polynomials', () => {
  fc.assert(
    fc.property(list, list, (b, feedback) => {
      const a = [1, ...feedback];
      const again = expand(customSections({ b, a }));
      expectSame(again.b, b);
      expectSame(again.a, a);
    }),
  );
});

test.each([
  ['a delay', [0, 0, 0, 2, 1], [1, -0.5]],
  ['a moving average', [1, 1, 1, 1, 1, 1, 1, 1], [1]],
  ['an eightfold zero', [1, 8, 28, 56, 70, 56, 28, 8, 1], [1, 0.5]],
  ['a comb', [1], [1, ...Array(31).fill(0), -0.9]],
])('%s survives factoring', (_name, b, a) => {
  const again = expand(customSections({ b, a }));
  expectSame(again.b, b);
  expectSame(again.a, a);
});

test('an ill-conditioned polynomial is called so, and a sound one is not', () => {
  const warnings = (query) => {
    const { b, a } = expand(filter(query).sections);
    return warningsOf(design(`type=custom&b=${b}&a=${a}`)).join();
  };
  expect(warnings('type=butter-bandstop&fs=10000&order=4&f1=49&f2=51')).toContain(
    'ill-conditioned',
  );
  expect(warnings('type=butter-bandstop&fs=1000&order=2&f1=49&f2=51')).toBe('');
});

test('a dragged root takes its conjugate along, and real roots move alone', () => {
  const [stage] = design('type=custom&b=2,0,-2&a=1,-1,0.5').stages;
  expect(withRootAt(stage, 'poles', complex(0, 0.9)).a.map(Math.abs)).toEqual([1, 0, 0.81]);
  const { b } = withRootAt(stage, 'zeros', complex(0.5));
  expect(rootsOf(filter(`type=custom&b=${b}&a=1`))).toMatchObject({
    gain: 2,
    zeros: [{ re: -1 }, { re: 0.5 }],
  });
});

test.each([3, 5, 8, 10, 32])(
  'a comb of length %d has its poles on the circle, and no other fault',
  (length) => {
    expect(warningsOf(design(`type=custom&b=1&a=1,${'0,'.repeat(length - 1)}-1`))).toEqual([
      expect.stringContaining('on the unit circle'),
    ]);
  },
);

test('a running sum of four has a gain of 4 at DC, where its pole meets a zero', () => {
  expect(gainDb(filter('type=custom&b=1,0,0,0,-1&a=1,-1'), 0)).toBeCloseTo(20 * Math.log10(4), 5);
});

test('switching a steep filter to custom coefficients keeps its sections', () => {
  const steep = design('type=butter-bandpass&order=16&fs=48000&f1=100&f2=200');
  expect(filterOf(withStageType(steep, 0, 'custom')).sections).toEqual(filterOf(steep).sections);
});
