import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyCookbookDesign,
  between,
  design,
  isAllowed,
  logBetween,
  oneStage,
  usualCookbookDesign,
} from '@/tests/support/designs';
import { frequencyGridHz } from '../analysis/grid';
import { gainDb } from '../analysis/response';
import { BUTTERWORTH_LABELS, hasTwoEdges } from '../design/butterworth';
import { filterOf } from '../design/design';
import { exportAs } from '../export/formats';
import { fromDb } from '../math/scalar';
import { DOUBLE } from '../precision/word';
import { importFilter } from './import';

const PRESENT = { sampleRateHz: 12345, arithmetic: DOUBLE };

const codeOf = async (id, of) =>
  (await exportAs(id, { design: of, address: 'https://example.org/lab/' })).code;
const rowsOf = (of) => filterOf(of).sections.map(({ b0, b1, b2, a1, a2 }) => [b0, b1, b2, a1, a2]);
const readRows = (of) =>
  importFilter(`sos = ${JSON.stringify(rowsOf(of).map((row) => row.toSpliced(3, 0, 1)))}`, of);

/** The largest difference in magnitude, as a fraction of the peak. */
function gap(first, second) {
  const { sampleRateHz } = first;
  const gridHz = frequencyGridHz(filterOf(first), [sampleRateHz * 1e-7, sampleRateHz / 2], 'log');
  const [wanted, got] = [first, second].map((of) =>
    gridHz.map((hz) => fromDb(gainDb(filterOf(of), hz))),
  );
  return (
    Math.max(...wanted.map((gain, index) => Math.abs(gain - got[index]))) / Math.max(...wanted)
  );
}

const cascade = fc
  .tuple(fc.array(usualCookbookDesign, { minLength: 1, maxLength: 3 }), fc.constantFrom(0, -6.5))
  .map(([parts, preampDb]) => ({
    ...parts[0],
    preampDb,
    stages: parts.map(({ stages: [stage], sampleRateHz }) => ({
      ...stage,
      frequencyHz: (stage.frequencyHz / sampleRateHz) * parts[0].sampleRateHz,
    })),
  }));

describe('an export comes back', () => {
  // The error allowed in a coefficient, as a fraction of the largest one or of 1.
  test.each([
    ['json', 0],
    ['c', 0],
    ['webaudio', 0],
    ['sox', 0],
    ['minidsp', 0],
    ['apo', 1e-12],
    ['cmsis-f32', 2 ** -23],
    ['cmsis-q31', 2 ** -30],
    ['cmsis-q15', 2 ** -14],
    ['c-fixed', 2 ** -14],
  ])('from %s', async (id, precision) => {
    await fc.assert(
      fc.asyncProperty(cascade, async (original) => {
        const answers = id === 'minidsp' ? { sampleRateHz: original.sampleRateHz } : {};
        const reading = importFilter(await codeOf(id, original), PRESENT, answers);
        const [wanted, got] = [original, reading.design].map((of) => rowsOf(of).flat());
        expect(reading.design.sampleRateHz).toBe(original.sampleRateHz);
        expect(reading.warnings.join()).not.toMatch(/not used/);
        expect(got).toHaveLength(wanted.length);
        const error = Math.max(...wanted.map((value, index) => Math.abs(value - got[index])));
        expect(error).toBeLessThanOrEqual(precision * Math.max(1, ...wanted.map(Math.abs)));
      }),
      { numRuns: 40 },
    );
  });

  test.each(['json', 'c', 'webaudio', 'sox', 'minidsp', 'apo'])(
    'from %s even if it is unstable',
    async (id) => {
      const original = design('type=custom&b=0.1,0.2,0.3&a=1,-0.5,1.25');
      expect(rowsOf(importFilter(await codeOf(id, original), PRESENT).design)).toEqual([
        [0.1, 0.2, 0.3, -0.5, 1.25],
      ]);
    },
  );
});

describe('recognition', () => {
  test('a usual cookbook design gets its response back', () => {
    fc.assert(
      fc.property(usualCookbookDesign, (original) => {
        const { named } = readRows(original);
        expect(named.preampDb).toBe(0);
        expect(gap(original, named)).toBeLessThan(1e-8);
      }),
    );
  });

  test('so does one at the limits, as far as doubles hold it', () => {
    fc.assert(
      fc.property(anyCookbookDesign.filter(isAllowed), (original) => {
        const { named } = readRows(original);
        // At fs/1e6 and a Q of thousands, the last bit of a₁ moves the peak by about this much.
        expect(gap(original, named)).toBeLessThan(0.01);
      }),
    );
  });

  test('a Butterworth design gets its type and its order back', () => {
    const butterworth = fc
      .tuple(
        fc.constantFrom(...Object.keys(BUTTERWORTH_LABELS)),
        fc.integer({ min: 3, max: 16 }),
        logBetween(20, 10_000),
        between(1.01, 2),
      )
      .map(([type, order, hz, ratio]) =>
        oneStage(48000, {
          type,
          order,
          ...(hasTwoEdges(type) ? { lowEdgeHz: hz, highEdgeHz: hz * ratio } : { frequencyHz: hz }),
        }),
      );
    fc.assert(
      fc.property(butterworth, (original) => {
        const { named } = readRows(original);
        const [{ type, order }] = original.stages;
        expect(named).toMatchObject({ preampDb: 0, stages: [{ type, order }] });
        expect(gap(original, named)).toBeLessThan(1e-6);
      }),
      { numRuns: 40 },
    );
  });

  test('a cascade gets its stages and its gain back, in round numbers', () => {
    const original = design(
      'fs=48000&preamp=-4.5&type=butter-highpass&order=5&f0=30&type.2=peaking&f0.2=900&q.2=2&gain.2=3&type.3=highshelf&f0.3=6000&q.3=0.8&gain.3=-2&type.4=butter-lowpass&order.4=1&f0.4=15000',
    );
    expect(readRows(original).named).toMatchObject({
      preampDb: -4.5,
      stages: [
        { type: 'butter-highpass', order: 5, frequencyHz: 30 },
        { type: 'peaking', frequencyHz: 900, width: { value: 2 }, gainDb: 3 },
        { type: 'highshelf', frequencyHz: 6000, width: { value: 0.8 }, gainDb: -2 },
        { type: 'butter-lowpass', order: 1, frequencyHz: 15000 },
      ],
    });
  });

  test('what has no name is said to have none', () => {
    const { name, named } = importFilter('b = [1, 0.3, -0.7]\na = [1, -0.5, 0.4]', PRESENT);
    expect(named).toBeUndefined();
    expect(name.headline).toMatch(/^No cookbook or Butterworth filter fits/);
  });

  test('an inverted filter is named, and the difference is said', () => {
    const { name } = importFilter('b = [-0.25, -0.5, -0.25]\na = [1, 0, 0]', PRESENT);
    expect(name.headline).toMatch(/low-pass/);
    expect(name.remarks.join()).toMatch(/invert/);
  });
});
