import { expect, test } from 'vitest';
import { DERIVATIONS } from '@/lib/derivation/derivations';
import { filterOf } from '@/lib/design/design';
import { faultsOf, sidesOf } from '@/tests/support/tex/read';
import { asPrinted } from '@/tests/support/truth/printed';
import { casesFor } from '@/tests/support/truth/truth';
import { stepToTex } from './equations';
import { writeLatex } from './slides';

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

test.each(['highshelf', 'typed-1-plain', 'typed-2-prewarped'])(
  'every formula in the exported file of %s is true, and its table is that filter',
  (id) => {
    const [{ design, truth }] = casesFor(id);
    const { code } = writeLatex({ design, address: 'https://example.org/' });
    const displays = [...code.matchAll(/\\fitmath\{\n([^]*?)\n {2}\}/g)].map(([, tex]) => tex);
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
