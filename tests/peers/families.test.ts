import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gainDb, phaseDegrees } from '@/lib/analysis/response';
import { filterOf } from '@/lib/design/design';
import { FAMILY_IDS } from '@/lib/design/families/families';
import { findPython } from '@/scripts/peers.js';
import { classicalDesign } from '../support/families';
import { workbench } from './support';

const { run } = workbench();
const program = fileURLToPath(new URL('design_families.py', import.meta.url));

test.each(FAMILY_IDS)('random %s designs have SciPy’s gain and phase', (family) => {
  const designs = fc.sample(classicalDesign(family), { seed: 48000, numRuns: 100 });
  const cases = designs.map(({ sampleRateHz, stages: [stage] }) => {
    const { lowEdgeHz: low, highEdgeHz: high } = stage;
    const hz = [0.3 * low, 0.97 * low, low, 0.7 * low + 0.3 * high, high, 1.03 * high];
    return { ...stage, fs: sampleRateHz, hz };
  });
  const truths = JSON.parse(run(findPython(), [program], JSON.stringify(cases)).stdout);
  cases.forEach((each, index) => {
    const [made, { db, degrees }] = [filterOf(designs[index]), truths[index]];
    each.hz.forEach((hz, place) => {
      const where = `${each.type}, design ${index}, ${hz} Hz`;
      expect(Math.abs(gainDb(made, hz) - db[place]), where).toBeLessThan(1e-6);
      const turns = (phaseDegrees(made, hz) - degrees[place]) / 360;
      expect(Math.abs(turns - Math.round(turns)), where).toBeLessThan(1e-7);
    });
  });
});
