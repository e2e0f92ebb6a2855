import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import cases from '@/tests/reference/methods.json';
import { gainDb, phaseDegrees } from '../../analysis/response';
import { rootsOf } from '../../analysis/roots';
import { readFormula } from '../../expression/read-formula';
import { expand } from '../../filter/filter';
import { runSections } from '../../filter/run';
import { designFrom, designQuery } from '../../link/design-keys';
import { openingState, readLink } from '../../link/link';
import { times } from '../../math/scalar';
import { filterOf } from '../design';
import { withType } from '../edit';
import { withPoleAt } from '../handles';
import { withMapping, withMethod } from '../method-choice';
import { warningsOf } from '../review';
import { methodOf, qOf } from '../stage';
import { METHOD_IDS } from './methods';

const design = (query) => designFrom(query, readFormula);
const typed = (hs, method, fs) =>
  design(`type=analog&sunit=rad&fs=${fs}&hs=${hs}&method=${method}`);
const queryOf = (keys) =>
  Object.entries(keys)
    .map(([key, value]) => `${key}=${value}`)
    .join('&');
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test.each(cases.map((row) => [queryOf(row.design), row]))('%s', (query, { hz, db, degrees }) => {
  const filter = filterOf(design(query));
  expect(hz.map((at) => gainDb(filter, at))).toEqual(near(db, 7));
  const turns = hz.map((at, index) =>
    Math.sin(((phaseDegrees(filter, at) - degrees[index]) * Math.PI) / 360),
  );
  expect(turns).toEqual(near([0, 0, 0, 0], 7));
});

describe('a sampled method keeps its response', () => {
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
  /** The step response of 1/(s+1)ⁿ. */
  const lag = (n) => (t) =>
    1 - Math.exp(-t) * times(n, (k) => t ** k / factorial(k)).reduce((a, b) => a + b);
  const STEPS = [
    ['1/(s+1)^8', 16, lag(8)],
    ['1/(s+1)^15', 100, lag(15)],
    ['1/s^4', 10, (t) => t ** 4 / 24],
    ['(1-s)/(s+1)^2', 5, (t) => 1 - Math.exp(-t) * (1 + 2 * t)],
    ['s^2/(s+1)^3', 0.5, (t) => t * Math.exp(-t) * (1 - t / 2)],
    ['1/(s^2+1)^2', 3, (t) => 1 - Math.cos(t) - (t * Math.sin(t)) / 2],
    ['1/(s-0.1)', 20, (t) => 10 * Math.expm1(t / 10)],
    ['(s+1)/(s^2+3s+2)', 4, (t) => -Math.expm1(-2 * t) / 2],
    ['1000/((s+1)(s+1000))', 2, (t) => 1 - (1000 * Math.exp(-t) - Math.exp(-1000 * t)) / 999],
  ];
  const INPUTS = {
    zoh: (hs) => [hs, () => 1],
    foh: (hs) => [`s*${hs}`, (t) => t],
    impulse: (hs) => [`${hs}/s`, (t, fs) => (t === 0 ? fs : 0)],
  };
  test.each(STEPS.flatMap((row) => Object.keys(INPUTS).map((method) => [method, ...row])))(
    '%s of %s',
    (method, hs, fs, response) => {
      const [formula, input] = INPUTS[method](`(${hs})`);
      const seconds = times(Math.ceil(25 * fs), (n) => n / fs);
      const { sections } = filterOf(typed(formula, method, fs));
      const output = runSections(
        sections,
        Float64Array.from(seconds, (t) => input(t, fs)),
      );
      seconds.forEach((t, n) =>
        expect(Math.abs(output[n] - response(t))).toBeLessThan(
          1e-8 * Math.max(1, Math.abs(response(t))),
        ),
      );
    },
  );
});

test('far below fs, every method agrees with the analog Butterworth curve', () => {
  const bands = fc.constantFrom('lowpass', 'bandpass');
  fc.assert(
    fc.property(
      fc.constantFrom(...METHOD_IDS),
      bands,
      fc.integer({ min: 1, max: 12 }),
      (method, band, order) => {
        const filter = filterOf(
          design(`type=butter-${band}&fs=1e5&f0=2&f1=1&f2=2&order=${order}&method=${method}`),
        );
        expect(gainDb(filter, 2)).toBeCloseTo(-3.0103, 1);
      },
    ),
    { numRuns: 40 },
  );
});

test.each([
  ['(s+1)/(s^2+5s+6)', 'bilinear-plain', 1, [0.15, 0.1, -0.05], [1, 0.2]],
  ['(s+1)/(s^2+5s+6)', 'impulse', 10, [0.1, -0.089664], [1, -1.55955, 0.60653]],
  ['0.81(s+0.2)/(s+2)', 'matched', 1, [0.38637, -0.38637 * 0.81873], [1, -0.13534]],
  ['2/(s^2+12s+20.02)', 'zoh', 20, [0, 0.0020586, 0.0020586 * 0.81889], [1, -1.51133, 0.54881]],
  ['1+s/(1+s/20)', 'forward-euler', 50, [21, -20.6], [1, -0.6]],
  ['4+10/s+0.1s', 'backward-euler', 100, [14.1, -24, 10], [1, -1]],
])('%s by %s is the textbook’s answer', (hs, method, fs, b, a) => {
  const found = expand(filterOf(typed(hs, method, fs)).sections);
  expect([found.b, found.a.filter((value) => Math.abs(value) > 1e-15)]).toEqual([
    near(b, 4),
    near(a, 4),
  ]);
});

test.each([
  ['type=highpass&f0=100&method=impulse', /as many zeros as poles.*zero-order hold/, 'highpass'],
  [
    'type=analog&sunit=rad&hs=4+10/s+0.1s&method=zoh',
    /more zeros \(2\) than poles \(1\).*backward Euler/,
    '4+10/s+0.1s',
  ],
  ['type=analog&sunit=rad&fs=1&hs=1/(s-50)&method=matched', /too large or too small/, '1/(s-50)'],
  ['type=analog&sunit=rad&fs=10&hs=1/(s-10)&method=backward-euler', /too far out/, '1/(s-10)'],
])('%s keeps its filter, and says why the method gave way', (query, cause, kept) => {
  const { state, repairs } = readLink(query, openingState('type=notch'), readFormula);
  expect(repairs).toEqual([expect.stringMatching(cause)]);
  expect(decodeURIComponent(designQuery(state.design))).toContain(kept);
});

test('a pole that only the bilinear transform cannot take does not stop a hold', () => {
  expect(rootsOf(filterOf(typed('1/(s-2)', 'zoh', 1))).poles[0].re).toBeCloseTo(Math.exp(2), 12);
});

test('an ideal PID has its warning under the bilinear transform alone', () => {
  const warnings = (method) => warningsOf(typed('4+10/s+0.1s', method, 200)).join(' ');
  expect(warnings('bilinear-plain')).toMatch(/pole at z\s=\s−1/);
  expect(warnings('backward-euler')).not.toMatch(/−1/);
});

test.each([
  'type=ellip-lowpass&fs=48000&f0=48&order=3&method=foh',
  'type=bessel-bandpass&fs=100&f1=0.01&f2=0.04&order=8&method=impulse',
])('round-off deep in the stop band of %s is no cause for a warning', (query) =>
  expect(warningsOf(design(query))).toEqual([]),
);

test('forward Euler is blamed for the instability that it makes', () => {
  expect(warningsOf(typed('1/(s+30)', 'forward-euler', 10)).join(' ')).toMatch(
    /forward Euler has made it so/,
  );
});

test('the plain bilinear transform in rad/s has one spelling', () => {
  const [stage] = typed('1/(s+1)', 'zoh', 10).stages;
  expect(designQuery(typed('1/(s+1)', 'bilinear-plain', 10))).toMatch(/sunit=rad&prewarp=off$/);
  expect(methodOf(withMapping(stage, 'prewarped'))).toBe('bilinear');
  expect(methodOf(withType(stage, 'lowpass', 10))).toBe('zoh');
  expect(methodOf(withType(withMethod(stage, 'bilinear-plain'), 'lowpass', 10))).toBe('bilinear');
});

test('without prewarping, a width in hertz is that of the analog filter', () => {
  const [stage] = design('type=notch&fs=1000&f0=300&bwhz=30&method=matched').stages;
  expect(qOf(stage, 1000)).toBeCloseTo(10, 12);
});

test.each(METHOD_IDS)('a pole that is dragged under %s goes where it was put', (method) => {
  const before = design(`type=lowpass&fs=1000&f0=50&q=2&method=${method}`);
  const stage = withPoleAt(before.stages[0], 'lowpass', { re: 0.7, im: 0.3 }, 1000);
  const [{ re, im }] = rootsOf(filterOf({ ...before, stages: [stage] })).poles;
  expect([re, im]).toEqual(near([0.7, 0.3], 3));
});
