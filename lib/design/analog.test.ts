import { expect, test } from 'vitest';
import cases from '@/tests/reference/bilinear.json';
import { design, filter } from '@/tests/support/designs';
import { gainDb, phaseDegrees } from '../analysis/response';
import { stabilityOf } from '../analysis/roots';
import { readFormula } from '../expression/read-formula';
import { toTex } from '../expression/tex';
import { openingState, patchState } from '../link/link';
import { complex, distance } from '../math/complex';
import { extent } from '../math/scalar';
import { analogGainDb, analogStepResponse, analogTwinOf } from './analog-twin';
import { ruleToS, ruleToZ } from './integration-rule';
import { warningsOf } from './review';

const SETTINGS = 'fs=48000&f0=700&q=2.5&gain=7';
const D = '(s^2+s/Q+1)';

test.each([
  ['lowpass', `1/${D}`],
  ['highpass', `s^2/${D}`],
  ['bandpass', `(s/Q)/${D}`],
  ['bandpass-skirt', `s/${D}`],
  ['notch', `(s^2+1)/${D}`],
  ['allpass', `(s^2-s/Q+1)/${D}`],
  ['peaking', '(s^2+sA/Q+1)/(s^2+s/(AQ)+1)'],
  ['lowshelf', 'A(s^2+s sqrt(A)/Q+A)/(As^2+s sqrt(A)/Q+1)'],
  ['highshelf', 'A(As^2+s*sqrt(A)/Q+1)/(s^2+s*sqrt(A)/Q+A)'],
])('typing the %s prototype gives the cookbook’s coefficients', (type, hs) => {
  const [typed, ...others] = filter(`type=analog&${SETTINGS}&hs=${hs}`).sections;
  expect(others).toEqual([]);
  for (const [name, value] of Object.entries(filter(`type=${type}&${SETTINGS}`).sections[0]))
    expect(typed[name]).toBeCloseTo(value, 12);
});

test.each(cases)(
  '$hs agrees with SciPy’s bilinear_zpk, and is stable',
  ({ hs, fs, f0, hz, db, degrees }) => {
    const made = filter(`type=analog&fs=${fs}&f0=${f0}&hs=${hs}`);
    expect(stabilityOf(made)).toBe('stable');
    hz.forEach((at, index) => {
      expect(gainDb(made, at)).toBeCloseTo(db[index], 6);
      expect(Math.cos(((phaseDegrees(made, at) - degrees[index]) * Math.PI) / 180)).toBeCloseTo(
        1,
        12,
      );
    });
  },
);

test('s in rad/s, with and without prewarping', () => {
  const lag = 'type=analog&fs=8000&hs=1000/(s+1000)&sunit=rad';
  expect(filter(`${lag}&prewarp=off`).sections).toEqual([
    {
      b0: expect.closeTo(1 / 17, 15),
      b1: expect.closeTo(1 / 17, 15),
      b2: 0,
      a1: expect.closeTo(-15 / 17, 15),
      a2: 0,
    },
  ]);
  expect(gainDb(filter(`${lag}&f0=3000`), 3000)).toBeCloseTo(
    -10 * Math.log10(1 + (6 * Math.PI) ** 2),
    10,
  );
});

test.each([
  ['1/s(s+1)', '\\dfrac{1}{s\\,\\left(s + 1\\right)}'],
  ['2s/(s+3)', '\\dfrac{2\\,s}{s + 3}'],
  ['H(s) = 1/(S² − 1)', '\\dfrac{1}{{s}^{2} - 1}'],
])('%s is understood as a textbook means it', (text, tex) => {
  expect(toTex(readFormula(text).tree)).toBe(tex);
});

test.each([
  ['1/(s+', /syntax error/],
  ['1/(x+1)', /“x” is an unknown name/],
  ['exp(-s)', /delay/],
  ['1/(s-s)', /denominator that is zero/],
  ['s^1e9', /degree 1000000000/],
  ['1/(s+1)^17', /degree 17, and the limit is 16/],
  ['1/s^0.5', /whole number/],
  ['1/sqrt(s)', /sqrt of s/],
  ['9^9^9/(s+1)', /too large/],
  ['s.constructor', /no meaning/],
  ['import(1)', /unknown name/],
  [`1/(${'s+'.repeat(1000)}1)`, /limit is 2000/],
])('%s is refused by its cause', (hs, cause) => {
  expect(() => patchState(openingState('fs=8000'), `type=analog&hs=${hs}`, readFormula)).toThrow(
    cause,
  );
});

test('an unstable H(s) is designed, and called unstable', () => {
  expect(warningsOf(design('type=analog&hs=1/(s-1)'))).toEqual([
    expect.stringContaining('unstable'),
  ]);
});

test('the analog twin has the gain Q at f₀, and the textbook overshoot', () => {
  const twin = analogTwinOf(design('type=lowpass&q=2').stages[0], 44100);
  expect(analogGainDb(twin, 1)).toBeCloseTo(20 * Math.log10(2), 12);
  expect(extent(analogStepResponse(twin, 6).y)[1]).toBeCloseTo(
    1 + Math.exp(-Math.PI / Math.sqrt(15)),
    3,
  );
});

test('the family of rules holds both of Euler’s and the trapezoid, and can be undone', () => {
  const sT = complex(-1, 1);
  const expected = [
    [0, complex(0, 1)],
    [0.5, complex(0.2, 0.4)],
    [1, complex(0.4, 0.2)],
  ];
  for (const [weight, z] of expected) {
    expect(distance(ruleToZ(sT, weight), z)).toBeLessThan(1e-15);
    expect(distance(ruleToS(z, weight), sT)).toBeLessThan(1e-15);
  }
});
