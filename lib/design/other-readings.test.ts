import { expect, test } from 'vitest';
import { evaluateReal } from '../expression/expression';
import { freeDefinitions } from '../expression/formula';
import { withValue } from '../expression/named-values';
import { readFormula } from '../expression/read-formula';
import { designFrom } from '../link/design-keys';
import { otherReadingsOf } from './other-readings';

function labels(text, keys = '') {
  const { stages } = designFrom(
    `type=analog&fs=8000${keys}&hs=${encodeURIComponent(text)}`,
    readFormula,
  );
  return otherReadingsOf(stages[0], 8000).map(({ label }) => label);
}

test.each([
  ['5/s+5', 'Use 5/(s+5)'],
  ['G(s) = 1 / s^2 + 4;', 'Use 1/(s^2 + 4)'],
  ['a/(s+a)', 'Give a its own value'],
  ['D=2s; 1/(s+D)', 'Use 2*s'],
])('%s has another reading', (text, label) => {
  expect(labels(text, '&sunit=rad')).toEqual([label]);
});

test.each(['1/(s+1)', '2+5/s', 'T=2s; 1/(1+s*T)', 'ZL=2s; 1/(1+ZL)', '1/(s^2+s/Q+1)'])(
  '%s has one reading',
  (text) => expect(labels(text, '&sunit=rad')).toEqual([]),
);

test.each([
  ['1/(0.001s+1)', true],
  ['(s+2)/(s+20)', true],
  ['1/(3600s+1)^2', true],
  ['R=1; C=2; 1/(1+sRC)', true],
  ['1/(s^2+s/Q+1)', false],
  ['(s+0.1)/(s+10)', false],
  ['1/s', false],
])('%s is plainly in rad/s: %s', (text, isPlain) => {
  expect(labels(text).includes('Use rad/s')).toBe(isPlain);
});

test.each([
  ['R=10k; 1/(s+R)', 'R', 4700, 'R=4.7k; 1/(s+R)'],
  ['1/(s*C+1) where C = 100 nF', 'C', 2.2e-6, '1/(s*C+1) where C = 2.2uF'],
  ['w=2π*15\nw/(s+w)', 'w', 100, 'w=100\nw/(s+w)'],
  ['k=2; R=1M; k/(s+R)', 'R', 5000, 'k=2; R=5000; k/(s+R)'],
  ['p=1; 1/(s-p)', 'p', -0.5, 'p=-0.5; 1/(s-p)'],
])('a slider rewrites its definition in %s', (text, name, value, rewritten) => {
  expect(withValue(readFormula(text), name, value).text).toBe(rewritten);
});

test('a value that is made from others has no slider', () => {
  const formula = readFormula('w=1/(R*C); R=1k; C=1u; w/(s+w)');
  expect(freeDefinitions(formula).map(({ name }) => name)).toEqual(['R', 'C']);
});

test('MATLAB’s pid is read in its parallel form, and c2d is explained', () => {
  const { tree } = readFormula('C = pid(2, 1, 0.1, 0.02)');
  expect(evaluateReal(tree, { s: 5 })).toBeCloseTo(2 + 1 / 5 + 0.5 / 1.1, 14);
  expect(evaluateReal(readFormula('pid(3,-4)').tree, { s: 8 })).toBe(2.5);
  expect(() => readFormula("G=tf([2 1],[1 3 2]); Gd=c2d(G,0.2,'zoh')")).toThrow(
    /set the sample rate and the method/,
  );
});
