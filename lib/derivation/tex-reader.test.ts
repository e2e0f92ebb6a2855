// The reader of TeX judges every printed equation, so it is held to values worked out by hand.
import { expect, test } from 'vitest';
import { faultsOf, sidesOf } from '@/tests/support/tex/read';

const SCOPE = {
  ...{ a: 2, b: 3, T: 0.5, n: 3, ω_0: Math.PI / 3, p: { re: 0, im: Math.PI } },
  ...{ "b_0'": 7, BW: 11, Δf: 13, K_p: 17, 'H(z)': 19, '±': -1 },
  y: (n) => 10 * n,
};

test.each([
  ['a + b\\,a^2', 14],
  ['-a^2', -4],
  ['{a + b}^2', 11],
  ['\\htmlClass{changed}{a + b}\\,a', 8],
  ['a\\left[b - (a - 1)\\right]^2', 8],
  ['ab/2 \\cdot 4', 12],
  ['0.8^n', 0.512],
  ['e^{pT}', 0, 1],
  ['y[n-1]\\,y[n]', 600],
  ['2\\cos\\omega_0\\,b', 3],
  ['\\cos b\\omega_0', -1],
  ['\\cos\\omega_0/a', 0.25],
  ['\\sin^2\\omega_0\\cos\\omega_0', 0.375],
  ['20\\log_{10}\\lvert 6 + 8j\\rvert', 20],
  ['|a - b||a|', 2],
  ['\\sqrt{-4} \\pm \\frac{b}{a}', -1.5, 2],
  ['1.5 \\times 10^{-3}a', 0.003],
  ["b'_0 + \\mathit{BW} + \\Delta f + K_p + H(z)", 67],
])('%s is read as it looks', (tex, re, im = 0) => {
  const [[value]] = sidesOf(tex, SCOPE);
  expect([value.re, value.im]).toEqual([expect.closeTo(re, 12), expect.closeTo(im, 12)]);
});

test.each([
  ['1/ab', /above or below/],
  ['2\\,3', /needs a sign or a dot/],
  ['2\\frac{1}{2}', /mixed fraction/],
  ['{\\frac{a}{b}}^2', /needs brackets/],
  ['{a^2}^3', /out of place/],
  ['a + -b', /out of place/],
  ['\\tan^{-1} a', /inverse/],
  ['(a + b', /missing/],
  ['a + c', /c has no value/],
])('%s is refused', (tex, message) => {
  expect(() => sidesOf(tex, SCOPE)).toThrow(message);
});

test('a row with nothing on the left carries on the equation above', () => {
  const tex = '\\begin{aligned} a &= 5 \\\\ &\\quad - b \\\\ &= 2 \\\\ b &= 4 \\end{aligned}';
  expect(sidesOf(tex, SCOPE).map((sides) => sides.map(({ re }) => re))).toEqual([
    [2, 2, 2],
    [3, 4],
  ]);
  expect(faultsOf(tex, SCOPE)).toEqual(['b is 3, but 4 is 4.']);
});

test('a rounded decimal may be out by half its last place, and no more', () => {
  expect(faultsOf('a/b = 0.667', SCOPE)).toHaveLength(1);
  expect(faultsOf('a/b = 0.667', SCOPE, { rounded: true })).toEqual([]);
  expect(faultsOf('a/b = 0.666', SCOPE, { rounded: true })).toHaveLength(1);
});

test.each(['', 'a', '1/0 = a', 'a = 1/0', '0/0 = 0/0'])('“%s” does not pass as true', (tex) => {
  expect(faultsOf(tex, SCOPE)).toHaveLength(1);
});
