import katex from 'katex';
import { expect, test } from 'vitest';
import { DERIVATIONS } from '@/lib/derivation/derivations';
import { impulseResponseWorking } from '@/lib/derivation/working/impulse-response';
import { workingOf } from '@/lib/derivation/working/working';
import { filterOf } from '@/lib/design/design';
import { FAMILY_IDS } from '@/lib/design/families/families';
import { faultsOf, sidesOf } from '@/tests/support/tex/read';
import { asPrinted } from '@/tests/support/truth/printed';
import { MASK_TOLERANCE, truthOfFit } from '@/tests/support/truth/mask';
import { casesFor } from '@/tests/support/truth/truth';
import { printedScope, truthOf, withRoots } from '@/tests/support/truth/working';
import { stepToTex } from './equations';
import { writeLatex } from './slides';

const displaysOf = (code) =>
  [...code.matchAll(/\\fitmath\{\n([^]*?)\n {2}\}/g)].map(([, tex]) => tex);

const faultsIn = (tex, truth) => faultsOf(tex, asPrinted(truth), { rounded: true });

test.each(Object.entries(DERIVATIONS))(
  'the slides of %s are true as they are printed',
  (id, steps) => {
    for (const step of steps) {
      for (const { truth, numbers } of casesFor(id, step.id).slice(0, 4)) {
        const tex = stepToTex(step, numbers);
        expect(faultsIn(tex, truth), tex).toEqual([]);
        expect(sidesOf(tex, asPrinted(truth)).length).toBeGreaterThanOrEqual(step.lines.length);
      }
    }
  },
);

test.each(['highshelf', 'bandpass'])(
  'every formula in the exported file of %s is true, and its table is that filter',
  (id) => {
    const [{ design, truth }] = casesFor(id);
    const { code } = writeLatex({ design, address: 'https://example.org/' });
    const displays = displaysOf(code);
    const table = displays.pop();
    expect(displays.length).toBeGreaterThanOrEqual(DERIVATIONS[id].length);
    expect(displays.flatMap((tex) => faultsIn(tex, truth))).toEqual([]);

    const rows = [...table.matchAll(/([ab])_(\d) & (.*) \\\\/g)].map(([, letter, delay, tex]) => [
      letter + delay,
      sidesOf(tex)[0][0].re,
    ]);
    const section = Object.entries(filterOf(design).sections[0]);
    expect(Object.fromEntries(rows)).toEqual(
      Object.fromEntries(section.map(([name, value]) => [name, expect.closeTo(value, 14)])),
    );
  },
);

const TYPED = {
  type: 'analog',
  sunit: 'rad',
  fs: 7,
  f0: 0.9,
  hs: '(s+c)/(s^2+1.2*s+6)',
  names: { c: 1.3 },
};

test.each([
  { ...TYPED, method: 'bilinear' },
  ...['forward-euler', 'matched', 'impulse', 'foh'].map((method) => ({ ...TYPED, method })),
  { type: 'butter-bandpass', method: 'bilinear', fs: 1000, f1: 40, f2: 170, order: 6 },
])('the exported working of $type by $method has every line, and each is true', (keys) => {
  const { design, filter, truths, rootSets } = truthOf(keys);
  const working = { digits: 9, keepsNames: true, hasClosedForm: true };
  const displays = displaysOf(writeLatex({ design, address: '', working }).code);
  // Each of the two numbers the digital poles in its own way.
  for (const steps of [
    workingOf(design.stages[0], keys.fs, working).steps,
    impulseResponseWorking(filter, 9),
  ]) {
    const scope = printedScope(steps)(withRoots(truths, steps, rootSets)[0]);
    for (const { lines } of steps) {
      const frames = displays.splice(0, Math.ceil(lines.length / 6));
      if (lines[0].relation !== '=') {
        expect(frames.join().match(/leftrightarrow/g).length).toBeGreaterThanOrEqual(lines.length);
        continue;
      }
      expect(frames.flatMap((tex) => faultsOf(tex, scope, { rounded: true }))).toEqual([]);
      expect(frames.flatMap((tex) => sidesOf(tex, scope))).toHaveLength(lines.length);
    }
  }
});

test.each(FAMILY_IDS)('the slides of %s go from the mask to the sections, truly', (family) => {
  const specification = { passHz: [170, 215], stopHz: [95, 390], rippleDb: 2, attenuationDb: 19 };
  const { design, truths, rootSets } = truthOfFit(family, specification, 1000, 'stop');
  const working = { digits: 7, keepsNames: false, hasClosedForm: false, specification };
  const { code } = writeLatex({ design, address: '', working });
  const { steps } = workingOf(design.stages[0], 1000, working);
  const scope = printedScope(steps)(withRoots(truths, steps, rootSets)[0]);
  const displays = displaysOf(code).slice(0, -1);
  expect(code).toContain('\\begin{frame}{Find the order}');
  const leeway = { rounded: true, tolerance: MASK_TOLERANCE };
  expect(displays.flatMap((tex) => faultsOf(tex, scope, leeway))).toEqual([]);
  expect(displays.flatMap((tex) => sidesOf(tex, scope))).toHaveLength(
    steps.flatMap(({ lines }) => lines).length,
  );
  const body = code.split('\\begin{document}')[1];
  expect(body).not.toMatch(/[^\n -~]/);
  for (const tex of [...displays, ...[...body.matchAll(/\$([^$]+)\$/g)].map(([, each]) => each)])
    katex.renderToString(tex, { strict: 'error' });
});
