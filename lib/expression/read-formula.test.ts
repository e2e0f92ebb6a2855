import { describe, expect, test } from 'vitest';
import cases from '@/tests/reference/formulas.json';
import { filter } from '@/tests/support/designs';
import { gainDb, phaseDegrees } from '../analysis/response';
import { attempt } from '../input-error';
import { formatQuery } from '../link/query';
import { product } from '../math/polynomial';
import { valuesOf } from './formula';
import { toRational } from './rational';
import { readFormula, understand } from './read-formula';
import { renderFormula } from './render';

/** The numerator and the monic denominator, in falling powers of s. */
function polynomialsOf(text) {
  const formula = readFormula(text);
  const { gain, above, below } = toRational(formula.tree, valuesOf(formula, { Q: 4, A: 3 }));
  return [product([[gain], ...above]), product(below)];
}

function expectMeans(text, numerator, denominator) {
  const close = (values) =>
    values.map((value) => {
      const scaled = value / denominator[0];
      return expect.closeTo(scaled, 11 - Math.log10(Math.abs(scaled) || 1));
    });
  expect(polynomialsOf(text)).toEqual([close(numerator), close(denominator)]);
  expect(renderFormula(readFormula(text).tree)).toContain('katex');
}

test.each(cases)('$design.hs gives SciPy’s response', ({ design, hz, db, degrees, ...means }) => {
  expectMeans(design.hs, means.numerator, means.denominator);
  const made = filter(formatQuery(Object.entries(design)));
  hz.forEach((at, index) => {
    expect(gainDb(made, at)).toBeCloseTo(db[index], 6);
    const turns = (phaseDegrees(made, at) - degrees[index]) / 360;
    expect(turns - Math.round(turns)).toBeCloseTo(0, 8);
  });
});

test.each([
  // Left sides, endings and comments
  ['Vout/Vin = 1/(s+2)', [1], [1, 2]],
  ['H(s) = Y(s)/X(s) = 3/(s+2).', [3], [1, 2]],
  ['G_{ol}(s) = 3/(s+2)  % the plant', [3], [1, 2]],
  ['A(s) = A/(s+Q)', [3], [1, 4]],
  ["s = tf('s');\nG = 10/(s*(s+1))", [10], [1, 1, 0]],
  // TeX
  ['$$H(s)=\\dfrac{2\\,s}{\\left(s+1\\right)\\cdot\\left[s+2\\right]}$$', [2, 0], [1, 3, 2]],
  ['\\frac{1}{1+\\frac{s}{2\\pi}}', [2 * Math.PI], [1, 2 * Math.PI]],
  ['\\frac{1}{s^2+\\sqrt{2}s+1}', [1], [1, Math.SQRT2, 1]],
  ['\\omega_0=3; \\zeta=0.5; \\frac{\\omega_{0}^2}{s^2+2\\zeta\\omega_0 s+ω₀²}', [9], [1, 3, 9]],
  ['\\frac{1}{2}s^{-1}', [0.5], [1, 0]],
  // Programs
  ['math.sqrt(2)*s**2 ./ (s**2 + 1e3*s + 4)', [Math.SQRT2, 0, 0], [1, 1000, 4]],
  ['sys = ct.tf([1, -2], [1, 0, 3.5])', [1, -2], [1, 0, 3.5]],
  ['tf(5,[2 -1 + 4 1]);', [5], [2, 3, 1]],
  ['num = [1 3]; den = [1 2 5]; G = tf(num, den)', [1, 3], [1, 2, 5]],
  ['R=2; C=3; tf([R*C 0],[R*C 1])', [6, 0], [6, 1]],
  ['tf([-1 2], conv([1 1],[1 2]))', [-1, 2], [1, 3, 2]],
  ['zpk([], [-1 -2 0], 4)', [4], [1, 3, 2, 0]],
  ['signal.lti([2], [1, 2*0.5, 1])', [2], [1, 1, 1]],
  // Printouts
  [
    'G =\n \n   2 s + 1\n  ---------\n  s^2 - 4 s\n \nContinuous-time transfer function.\n',
    [2, 1],
    [1, -4, 0],
  ],
  [
    "Transfer function 'G' from input 'u1' to output ...\n\n        1\n y1:  -----\n      s + 1\n\nContinuous-time model.",
    [1],
    [1, 1],
  ],
  ['         10 (s+1)\nH(s) = -----------\n       (s+2) (s+3)', [10, 10], [1, 5, 6]],
  ['   s + 2   ----------   s^2 + 3', [1, 2], [1, 0, 3]],
  ['K=2\n  -K\n ────\n s + 1', [-2], [1, 1]],
  // Numbers and constants
  ['1/(4.7u*1M*s+1)', [1], [4.7, 1]],
  ['1/(1ms+1)', [1], [0.001, 1]],
  ['2,5/(s+0,25)', [2.5], [1, 0.25]],
  ['exp(1)/(s+e^2)', [Math.E], [1, Math.exp(2)]],
  ['log10(100)/(s+2sin(30°)+ln(1))', [2], [1, 1]],
  ['8^(1/3)/(s+tan(π/4))', [2], [1, 1]],
  ['1+s⁻¹+2s⁻²', [1, 1, 2], [1, 0, 0]],
  ['1/(s+1)^16*(s+1)^15', [1], [1, 1]],
  // Names
  ['R=10kΩ; C=100 nF; 1/(1+sRC)', [1], [0.001, 1]],
  ['R1=1K, R2=3k, C=1µ, R2/(R1+R2+R1R2Cs)', [3000], [3, 4000]],
  ['Kp=2, Ki=3, C(s)=Kp+Ki/s', [2, 3], [1, 0]],
  ['wc/(s+wc), where wc=2πfc and fc=1kHz', [2000 * Math.PI], [1, 2000 * Math.PI]],
  ['T=50ms\nK=2\nK/(Ts+1)', [2], [0.05, 1]],
  ['T=1; Ts=2; 1/(Ts s+T)', [1], [2, 1]],
  ['Q=10; 1/(s^2+s/Q+A)', [1], [1, 0.1, 3]],
  ['d=1/Q; 1/(s^2+d s+1)', [1], [1, 0.25, 1]],
  ['a=2; b=5; (s+a)/(s+b)', [1, 2], [1, 5]],
  ['m=2; c=3; k=5; 1/(ms^2+cs+2k)', [1], [2, 3, 10]],
  ['m=2m; 1/(ms+1)', [1], [0.002, 1]],
  ['n=2; 1/(s+1)^n', [1], [1, 2, 1]],
  ['G(s)=1/(s+1); K=4; T(s)=K G(s)/(1+K G(s))', [4], [1, 5]],
  ['C=2; C(s)=1/(Cs+1)', [1], [2, 1]],
  ['H=w/(s+w); w=7', [7], [1, 7]],
  ['constructor=2; toString=3; constructor/(s+toString)', [2], [1, 3]],
])('%j is read as it is meant', expectMeans);

describe('text with two readings', () => {
  test.each([
    [
      '(1+1/0.5s)/(s+1)',
      [
        [2, 1],
        [1, 1],
      ],
      '(1/0.5)s',
      '1/(0.5s)',
    ],
    [
      '1/(s^2+1/Q s+1)',
      [
        [1, 0],
        [1, 0, 1, 0.25],
      ],
      '1/(Q s)',
      '1/Q*s',
    ],
    ['1/(s2+2s+1)', [[0.25], [1, 0.25]], 's*2', 's^2'],
    ['1/(s+1/2pi)', [[1], [1, Math.PI / 2]], '(1/2)pi', '1/(2pi)'],
    ['1/s (s+1)', [[1], [1, 1, 0]], '1/(s (s+1))', '1/s*(s+1)'],
    ['log(2)/s', [[Math.LN2], [1, 0]], 'ln(2)', 'log10(2)'],
    ['k=3; 2k/s', [[6], [1, 0]], '2*k', '2e3'],
  ])('%s keeps the first, and knows the other', (text, polynomials, taken, other) => {
    expect(polynomialsOf(text)).toEqual(polynomials);
    expect(understand(text).doubts).toMatchObject([{ taken, other }]);
  });

  test.each(['1/s(s+1)', '1/(s+1)(s+2)', 's/2Q/(s+1)', '2+5/s+0.1s/(0.01s+1)', '1/(s^2+s/Q+1)'])(
    '%s has only one',
    (text) => expect(understand(text).doubts).toEqual([]),
  );
});

test.each([
  ['1/(s^2+a1 s+a0)', ['a1', 'a0']],
  ['Kp+Ki/s+Kds/(Tf*s+1)', ['Kp', 'Ki', 'Kd', 'Tf']],
  ['ω0^2/(s^2+2ζω0s+ω0^2)', ['ω0', 'ζ']],
  ['K/(s+a)', ['K', 'a']],
  ['R=1k; 1/(1+sRC)', ['C']],
  ['1/(R1C1s+1)', ['R1', 'C1']],
  ['K=2; Ka/(τs+1)', ['Ka', 'τ']],
  ['\\frac{K}{\\tau_{1} s+1}', ['K', '\\tau_{1}']],
])('the names without a value in %s are offered one', (text, names) => {
  const { message, mend } = attempt(() => readFormula(text));
  for (const name of names) expect(message).toContain(`“${name}”`);
  const defined = readFormula(mend.text).definitions.map(({ name }) => name);
  expect(defined).toEqual(expect.arrayContaining(names));
});

test.each([
  ['1/(s+1]', /“\(” has no “\)”/],
  ['1/(s+1))', /closes nothing/],
  ['1/(s+*2)', /missing before “\*”/],
  ['1,000/(s+1)', /1000 or 1.000/],
  ['e^(-2s)/(s+1)', /delay/],
  ['z/(z-0.5)', /already digital/],
  ['tf([1],[1 -0.5],0.1)', /sample time/],
  ['1/((s+1+2j)(s+1-2j))', /conjugate/],
  ['1/(s+cos 1)', /needs round brackets/],
  ['1/(s+sqrt(-2))', /not real/],
  ['R=1/0; 1/(s+R)', /“R” is not a finite/],
  ['R=1; R=2; R/s', /defined twice/],
  ['x=y; y=x; x/s', /defined by itself/],
  ['s=2; 1/(s+1)', /cannot be given a value/],
  ['1/s; 2/s', /two formulas/],
  ['   2\n1 s + 3 s\n------\ns + 1', /one line above/],
  ['<b>/s', /no meaning/],
  ['\\href{x}{y}/s', /no function/],
  ['ж=1; 1/(s+ж)', /cannot be a name/],
  [`${'('.repeat(900)}s${')'.repeat(900)}`, /more than 64 deep/],
  [`${'-'.repeat(2)}${'+-'.repeat(900)}1`, /more than 64 deep/],
  [
    `x0=s+s;${Array.from({ length: 60 }, (_, n) => `x${n + 1}=x${n}+x${n};`).join('')}1/x60`,
    /more than 2000 names/,
  ],
])('%j is refused by its cause', (text, cause) => {
  expect(() => polynomialsOf(text)).toThrow(cause);
});
