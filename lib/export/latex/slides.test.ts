import katex from 'katex';
import { expect, test } from 'vitest';
import { DERIVATIONS } from '@/lib/derivation/derivations';
import { CASES } from '@/tests/peers/cases';
import { codeOf } from '@/tests/peers/exported';
import { WORKED_NOTCH } from '@/tests/support/designs';
import { stepToTex } from './equations';
import { proseToTex } from './prose';

const displaysOf = (code) =>
  [...code.matchAll(/\\fitmath\{\n([^]*?)\n {2}\}/g)].map(([, tex]) => tex);
const titlesOf = (code) => [...code.matchAll(/\\begin\{frame\}\{(.*?)\}\{/g)].map(([, tex]) => tex);

test.each(CASES)('every formula is plain TeX: %s', async (query) => {
  const body = (await codeOf('latex', query)).split('\\begin{document}')[1];
  const inline = [...body.matchAll(/\$([^$]+)\$/g)].map(([, tex]) => tex);
  expect(displaysOf(body).length).toBeGreaterThan(0);
  expect(body).not.toMatch(/\\html|\\novalue/);
  for (const tex of new Set([...displaysOf(body), ...inline]))
    expect(() => katex.renderToString(tex, { strict: 'error' }), tex).not.toThrow();
});

test('there is a frame for each step, with the reader’s numbers', async () => {
  const code = await codeOf('latex', WORKED_NOTCH);
  expect(titlesOf(code)).toHaveLength(DERIVATIONS.notch.length + 1);
  expect(titlesOf(code)).toContain('Collect powers of $z^{-1}$');
  expect(code).toMatch(/0\.9087562\}?\\,x\[n\] - 1\.7990964\\,x\[n-1\]/);
  expect(code).toMatch(/\+ 1\.7990964\\,y\[n-1\]/);
});

test('the sections of a stage do not repeat a slide', async () => {
  const displays = displaysOf(await codeOf('latex', 'type=analog&hs=1/((s^2+s+1)(s^2+s/3+2))'));
  expect(displays.length).toBeGreaterThan(8);
  expect(new Set(displays).size).toBe(displays.length);
});

test('bare coefficients have no steps, and still get their table', async () => {
  const code = await codeOf('latex', 'type=custom&b=1,2e-9&a=2,1');
  expect(titlesOf(code)).toEqual(['Given as it is', 'The coefficients']);
  for (const row of ['b_0 & 0.5 ', 'b_1 & 1 \\times 10^{-9} ', 'a_1 & 0.5 '])
    expect(code).toContain(row);
});

test('a value that the design does not give is left out', () => {
  const step = { lines: ['K = 2*fs', 'B = 2*R', 'Hs = R*s'], alsoNumbers: true };
  expect(stepToTex(step, { fs: 4 }).split('\n').slice(1, -1)).toEqual([
    expect.stringMatching(/^K &= +2\\,f_s = 8\\\\/),
    expect.stringMatching(/^B &= +2\\,R\\\\/),
    expect.stringMatching(/^H\(s\) &= +R\\,s$/),
  ]);
});

test('prose is turned into TeX, and formulas in it are left alone', () => {
  expect(proseToTex('Name α, ω₀ and a₀: −3\u00a0dB, 5% of $a_0$')).toBe(
    'Name $\\alpha$, $\\omega_{0}$ and $a_{0}$: $-$3~dB, 5\\% of $a_0$',
  );
});
