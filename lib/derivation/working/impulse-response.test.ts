import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, filter } from '@/tests/support/designs';
import { asRead } from '@/tests/support/tex/read';
import { faultsInWorking, printed } from '@/tests/support/truth/judge';
import { POINTS } from '@/tests/support/truth/point';
import { digitalTruth, rootSetsOf, valueOfTree, withRoots } from '@/tests/support/truth/working';
import { product } from '../../math/polynomial';
import { impulseResponseWorking } from './impulse-response';

const custom = (b, a) => filter(`type=custom&b=${b}&a=${a}`);

function check(made, tolerance = 1e-9) {
  const steps = impulseResponseWorking(made, 7);
  const digital = POINTS.slice(1, 3).map((point) => digitalTruth(made, point));
  const [{ h }] = digital;
  const samples = [0, 1, 2, 3, 4, 5, 7, 12, 30];
  // Sides must agree to a part of their size, so the lines are read at a sample that is not 0.
  const n = samples.slice(0, 6).findLast((each) => Math.abs(h(each)) > 1e-3);
  const truths = withRoots(digital, steps, rootSetsOf(made)).map((truth) => ({ ...truth, n }));
  expect(faultsInWorking(steps, truths, tolerance)).toEqual([]);
  const [closedForm] = steps.at(-1).lines;
  for (const each of samples) {
    const error = valueOfTree(closedForm.sides[1], { ...truths[0], n: each }).sub(h(each));
    expect(error.abs()).toBeLessThan(tolerance * Math.max(1, Math.abs(h(each))));
  }
  return asRead(printed([closedForm], { rowWidth: 99, digits: 5 }));
}

test.each([
  [
    'a damped wave',
    [1, 0.4 * Math.SQRT2],
    [1, -0.8 * Math.SQRT2, 0.64],
    'h[n]=0.8^n[cos((πn)/(4))+2sin((πn)/(4))]',
  ],
  ['a moving average', [0.25, 0.5, 0.25], [1], 'h[n]=0.25δ[n]+0.5δ[n-1]+0.25δ[n-2]'],
  ['a running sum', [1], [1, -1], 'h[n]=1'],
  ['a ramp', [0, 1], [1, -2, 1], 'h[n]=n'],
  ['a negative pole', [1], [1, 0.5], 'h[n]=(-0.5)^n'],
  ['an unstable pole', [3], [1, -2], 'h[n]=3·2^n'],
  ['a double pole', [1], [1, -1, 0.25], 'h[n]=(1+n)·0.5^n'],
  ['a triple pole, multiplied out', [1], [1, -2.7, 2.43, -0.729], 'h[n]=(1+1.5n+0.5n^2)·0.9^n'],
  ['a top that is too long', [1, 2, 1], [1, -1.5, 0.5], 'h[n]=2δ[n]+8-9·0.5^n'],
  ['a pole that a zero cancels', [1, -0.5], [1, -0.75, 0.125], 'h[n]=0.25^n'],
  ['an oscillator', [1], [1, 0, 1], 'h[n]=cos((πn)/(2))'],
])('%s', (_name, b, a, expected) => {
  expect(check(custom(b, a))).toBe(expected);
});

test.each([
  ['thirds', [1], [6, -5, 1]],
  [
    'a repeated pair',
    [1, 0.3],
    product([
      [1, -1, 0.6],
      [1, -1, 0.6],
    ]),
  ],
  ['five poles in one place', [1, 1], product(Array(5).fill([1, -0.7]))],
  ['a long delay', [0, 0, 0, 0, 2], [1, -0.4]],
  ['a comb', [1], [1, 0, 0, 0, 0, -0.5]],
])('%s is worked truly', (_name, b, a) => {
  expect(check(custom(b, a), 1e-8)).toMatch(/^h\[n\]=/);
});

test('so is a cascade, with its overall gain', () => {
  const cascade = filter(
    'fs=1000&type=butter-bandpass&order=3&f1=80&f2=200&type.2=notch&f0.2=50&preamp=-6',
  );
  expect(check(cascade, 1e-8)).toContain('cos');
});

test('so is any biquad', () => {
  const coefficient = fc
    .noBias(between(-1.5, 1.5))
    .filter((value) => Math.abs(value) > 0.05 && Math.abs(value) < 1.5);
  for (const [b0, b1, b2, a1, a2] of fc.sample(
    fc.array(coefficient, { minLength: 5, maxLength: 5 }),
    15,
  ))
    check(custom([b0, b1, b2], [1, a1, a2]));
});

test('close poles are said to cost digits, and very close ones to make the form useless', () => {
  const twoStages = (gap) =>
    filter(
      `type=custom&b=1&a=1,-0.5&type.2=custom&b.2=1&a.2=1,${-0.5 - gap}&type.3=custom&b.3=1&a.3=1,${-0.5 + gap}`,
    );
  const warningAt = (gap, digits) => impulseResponseWorking(twoStages(gap), digits).at(-1).warning;
  expect(warningAt(0.2, 7)).toBeUndefined();
  // The middle residue is −(0.5/gap)², and h[n] is at most 1.5.
  expect(warningAt(0.001, 7)).toMatch(/with care.*loses 5\sdigits of the 7/);
  expect(warningAt(0.001, 5)).toMatch(/useless/);
  expect(warningAt(0.001, 12)).toBeUndefined();
  const steps = impulseResponseWorking(twoStages(2e-6), 12);
  expect(steps.at(-1)).toMatchObject({ lines: [], warning: expect.stringContaining('useless') });
});
