import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import cases from '@/tests/reference/cookbook.json';
import {
  anyCookbookDesign,
  design,
  filter,
  isAllowed,
  queryOf,
  usualCookbookDesign,
} from '@/tests/support/designs';
import { gainDb, phaseDegrees } from '../analysis/response';
import { sectionRoots, stabilityOf } from '../analysis/roots';
import { stepResponse } from '../analysis/time';
import { COOKBOOK } from './cookbook';
import { filterOf } from './design';
import { withType, withWidthUnit } from './edit';
import { withPoleAt } from './handles';
import { PRESETS } from './presets';
import { edgesOf, warningsOf } from './review';

const sectionOf = (base, change = {}) =>
  filterOf({ ...base, stages: [{ ...base.stages[0], ...change }] }).sections[0];

describe.each(cases.map((item) => [queryOf(item.design), item]))('%s', (query, expected) => {
  test('has the reference coefficients and responses', () => {
    const made = filter(query);
    const { b0, b1, b2, a1, a2 } = made.sections[0];
    [b0, b1, b2, 1, a1, a2].forEach((value, index) =>
      expect(Math.abs(value - [...expected.b, ...expected.a][index])).toBeLessThan(1e-12),
    );
    expected.hz.forEach((hz, index) => {
      expect(gainDb(made, hz)).toBeCloseTo(expected.db[index], 5);
      const turns = (phaseDegrees(made, hz) - expected.degrees[index]) / 360;
      expect(360 * (turns - Math.round(turns))).toBeCloseTo(0, 4);
    });
    expected.step.forEach((value, n) =>
      expect(stepResponse(made).samples[n]).toBeCloseTo(value, 11),
    );
  });
});

test('every allowed design is finite and stable', () => {
  fc.assert(
    fc.property(anyCookbookDesign, (any) => {
      expect(isAllowed(any)).toBe(true);
      expect(Object.values(sectionOf(any)).every(Number.isFinite)).toBe(true);
      expect(stabilityOf(filterOf(any))).toBe('stable');
    }),
    { numRuns: 3000 },
  );
});

test('the notch plus the band-pass is 1', () => {
  fc.assert(
    fc.property(anyCookbookDesign, (any) => {
      const [notch, band] = [
        sectionOf(any, { type: 'notch' }),
        sectionOf(any, { type: 'bandpass' }),
      ];
      expect([notch.a1, notch.a2]).toEqual([band.a1, band.a2]);
      expect(notch.b0 + band.b0).toBeCloseTo(1, 14);
      expect(notch.b1 + band.b1).toBe(notch.a1);
      expect(notch.b2 + band.b2).toBeCloseTo(notch.a2, 14);
    }),
  );
});

test('the numerator of the all-pass is its denominator reversed, which makes it flat', () => {
  fc.assert(
    fc.property(anyCookbookDesign, (any) => {
      const { b0, b1, b2, a1, a2 } = sectionOf(any, { type: 'allpass' });
      expect([b0, b1, b2]).toEqual([a2, a1, 1]);
    }),
  );
});

test('a boost followed by the same cut is a wire', () => {
  const both = filter('type=peaking&f0=700&q=3&gain=11&type.2=peaking&f0.2=700&q.2=3&gain.2=-11');
  for (const value of stepResponse(both).samples) expect(value).toBeCloseTo(1, 11);
});

test('switching the unit of the width keeps the filter', () => {
  fc.assert(
    fc.property(usualCookbookDesign, (usual) => {
      for (const unit of COOKBOOK[usual.stages[0].type].widthUnits) {
        const switched = sectionOf(usual, withWidthUnit(usual.stages[0], unit, usual.sampleRateHz));
        for (const [name, value] of Object.entries(sectionOf(usual)))
          expect(switched[name]).toBeCloseTo(value, 10);
      }
    }),
  );
});

test('a type that cannot take the unit keeps the Q', () => {
  const { stages, sampleRateHz } = design('type=notch&fs=250&f0=60&bwhz=2');
  expect(withType(stages[0], 'lowpass', sampleRateHz).width).toEqual({
    unit: 'q',
    value: expect.closeTo(19.85, 2),
  });
});

test('a pole dropped where it already is leaves f₀ and Q as they were', () => {
  fc.assert(
    fc.property(usualCookbookDesign, (usual) => {
      const [stage] = usual.stages;
      const [pole] = sectionRoots(sectionOf(usual)).poles;
      fc.pre(pole.im !== 0);
      const moved = withPoleAt(stage, stage.type, pole, usual.sampleRateHz);
      expect(moved.frequencyHz / stage.frequencyHz).toBeCloseTo(1, 2.9);
      expect(moved.width.value / stage.width.value).toBeCloseTo(1, 2.9);
    }),
  );
});

test.each([
  [1000, 0.9997, 4],
  [10000, 0.988, 3],
  [20000, 2.85, 2],
])('one octave at %d Hz comes out as %d', (f0, octaves, decimals) => {
  const [low, high] = edgesOf(design(`type=bandpass&f0=${f0}&bw=1`)).hz;
  expect(Math.log2(high / low)).toBeCloseTo(octaves, decimals);
});

test('a null that doubles cannot hold gets a warning, and the presets get none', () => {
  // Evaluated in exact rational arithmetic, these stored coefficients leave −63 dB.
  expect(warningsOf(design('type=notch&fs=1e6&f0=1&q=10000'))).toEqual([
    expect.stringMatching(/double precision.*−63/),
  ]);
  expect(PRESETS.flatMap(({ link }) => warningsOf(design(link)))).toEqual([]);
});
