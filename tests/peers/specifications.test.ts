import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterOf } from '@/lib/design/design';
import { candidatesFor } from '@/lib/design/specification/candidates';
import { bandOf } from '@/lib/design/specification/specification';
import { InputError } from '@/lib/input-error';
import { findPython } from '@/scripts/peers.js';
import { anySpecification } from '../support/specifications';
import { workbench } from './support';

const { run } = workbench();
const program = fileURLToPath(new URL('judge_specifications.py', import.meta.url));

const sosOf = (design) =>
  filterOf(design).sections.map(({ b0, b1, b2, a1, a2 }) => [b0, b1, b2, 1, a1, a2]);

test.each([
  ['pass', 1],
  ['stop', 2],
])(
  'exact at the %s edge, no order is above SciPy’s, and SciPy finds each design inside its mask',
  (exact, seed) => {
    const cases = fc.sample(anySpecification, { seed, numRuns: 300 }).map((each) => {
      const candidates = candidatesFor(each.specification, each.sampleRateHz, exact);
      const designs = candidates.map(({ design }) => design);
      return {
        ...each,
        orders: Object.fromEntries(candidates.map(({ fit }) => [fit.family, fit.order])),
        cascades: designs.filter((design) => !(design instanceof InputError)).map(sosOf),
      };
    });
    const truths = JSON.parse(run(findPython(), [program], JSON.stringify(cases)).stdout);
    expect(truths.flatMap(({ missesDb }) => missesDb).length).toBeGreaterThan(600);

    cases.forEach(({ specification, orders }, index) => {
      const name = JSON.stringify(specification);
      for (const [family, order] of Object.entries(truths[index].orders)) {
        // SciPy searches for a band-stop's centre, and may stop short of the best one.
        if (bandOf(specification) === 'bandstop')
          expect(orders[family], name).toBeLessThanOrEqual(order);
        else expect(orders[family], name).toBe(order);
      }
      expect(Math.max(...truths[index].missesDb), name).toBeLessThan(1e-5);
    });
  },
);
