import fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from '@/tests/reference/butterworth.json';
import {
  between,
  design,
  filter,
  isAllowed,
  logBetween,
  oneStage,
  queryOf,
} from '@/tests/support/designs';
import { gainDb } from '../analysis/response';
import { largestPoleRadius, rootsOf, stabilityOf } from '../analysis/roots';
import { stepResponse } from '../analysis/time';
import { expandedGainDb, expandedStep, printed } from '../filter/expanded';
import { expand } from '../filter/filter';
import { complex, distance } from '../math/complex';
import { HALF_POWER_DB } from '../math/scalar';
import { roundFilter } from '../precision/word';
import { BUTTERWORTH_TYPES, hasTwoEdges } from './butterworth';
import { filterOf } from './design';
import { withCopyOfStage, withoutStage, withStageMoved } from './edit';
import { poleRadiusOf } from './pairing';

test.each(cases.map((item) => [queryOf(item.design), item]))(
  '%s agrees with SciPy',
  (query, expected) => {
    const made = filter(query);
    const { poles } = rootsOf(made);
    expect(poles).toHaveLength(expected.poles.length);
    for (const [re, im] of expected.poles)
      expect(Math.min(...poles.map((pole) => distance(pole, complex(re, im))))).toBeLessThan(1e-9);
    expected.hz.forEach((hz, index) =>
      expect(Math.abs(gainDb(made, hz) - expected.db[index])).toBeLessThan(1e-6),
    );
    expected.step.forEach((value, n) =>
      expect(Math.abs(stepResponse(made).samples[n] - value)).toBeLessThan(1e-9 * Math.abs(value)),
    );
  },
);

const butterworth = (lowCycles) =>
  fc
    .tuple(
      fc.constantFrom(...BUTTERWORTH_TYPES),
      fc.integer({ min: 1, max: 16 }),
      lowCycles,
      logBetween(1e-4, 0.99),
    )
    .map(([type, order, low, share]) =>
      oneStage(1000, {
        type,
        order,
        frequencyHz: 1000 * low,
        lowEdgeHz: 1000 * low,
        highEdgeHz: 1000 * (low + share * (0.5 - low)),
      }),
    );

test('the edges are at −3.01 dB, and the sections rise in pole radius', () => {
  fc.assert(
    fc.property(butterworth(between(0.001, 0.48)), (any) => {
      const [made, [{ type, lowEdgeHz, highEdgeHz }]] = [filterOf(any), any.stages];
      for (const hz of hasTwoEdges(type) ? [lowEdgeHz, highEdgeHz] : [lowEdgeHz])
        expect(gainDb(made, hz)).toBeCloseTo(HALF_POWER_DB, 4);
      const radii = made.sections.map(poleRadiusOf);
      radii
        .slice(1)
        .forEach((radius, index) => expect(radius).toBeGreaterThan(radii[index] - 1e-12));
    }),
  );
});

test('every allowed design is finite and stable', () => {
  fc.assert(
    fc.property(butterworth(logBetween(1e-6, 0.4999)), (any) => {
      fc.pre(isAllowed(any));
      expect(filterOf(any).sections.flatMap(Object.values).every(Number.isFinite)).toBe(true);
      expect(stabilityOf(filterOf(any))).toBe('stable');
    }),
  );
});

test('the gain is spread, so that no section of a steep low-pass rounds to silence', () => {
  const rounded = roundFilter(filter('type=butter-lowpass&fs=48000&f0=1000&order=8'), {
    kind: 'fixed',
    bits: 16,
    fractionBits: 14,
  });
  expect(Math.abs(gainDb(rounded, 0))).toBeLessThan(0.2);
});

const BAND_STOP = 'type=butter-bandstop&f1=49&f2=51';

test('an order-2 band-stop has ten coefficients, which fail when copied to four decimals', () => {
  const made = filter(`${BAND_STOP}&fs=1000&order=2`);
  expect(expand(made.sections)).toEqual({
    b: [0.9911536, -3.77064677, 5.56847616, -3.77064677, 0.9911536].map((value) =>
      expect.closeTo(value, 7),
    ),
    a: [1, -3.78739953, 5.5683979, -3.75389401, 0.98238545].map((value) =>
      expect.closeTo(value, 7),
    ),
  });
  expect(expandedGainDb(printed(made, 4), 50, 1000)).toBeCloseTo(25.4, 1);
});

test('at order 4 and 10 kHz the sections are stable, and the expanded form runs away', () => {
  const made = filter(`${BAND_STOP}&fs=10000&order=4`);
  expect(largestPoleRadius(made)).toBeCloseTo(0.99976, 5);
  expect(Math.abs(expandedStep(printed(made, 17), 50_000, 1e3).at(-1))).toBeGreaterThan(1e3);
});

test('stages can be added, moved and removed, up to 32 sections', () => {
  const two = design('f0=50&f0.2=100');
  const frequencies = ({ stages }) => stages.map(({ frequencyHz }) => frequencyHz);
  expect(frequencies(withCopyOfStage(two, 0))).toEqual([50, 50, 100]);
  expect(frequencies(withStageMoved(two, 0, 1))).toEqual([100, 50]);
  expect(frequencies(withoutStage(two, 0))).toEqual([100]);
  const full = withCopyOfStage(design('type=butter-bandpass&order=16'), 0);
  expect([isAllowed(full), isAllowed(withCopyOfStage(full, 0))]).toEqual([true, false]);
});
