import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, filter, isAllowed, logBetween, oneStage } from '@/tests/support/designs';
import { classicalDesign } from '@/tests/support/families';
import { wholeBandHz } from '../../analysis/grid';
import { gainDb, groupDelaySamples } from '../../analysis/response';
import { rootHz, rootsOf, stabilityOf } from '../../analysis/roots';
import { surveyOf } from '../../analysis/survey';
import { HALF_POWER_DB, linearSteps } from '../../math/scalar';
import { climb } from '../../math/search';
import { filterOf } from '../design';
import { runningPeaksDb } from '../headroom';
import { hasField } from '../kinds';
import { poleRadiusOf } from '../pairing';
import { readoutsOf } from '../readouts';
import { doublesWarning } from '../review';
import { CLASSICAL_TYPES } from './families';

const check = (any, assert) =>
  fc.assert(
    fc.property(any, (design) => assert(filterOf(design), design.stages[0], design)),
    { numRuns: 60 },
  );

const edgesHzOf = (stage) =>
  hasField(stage, 'edges') ? [stage.lowEdgeHz, stage.highEdgeHz] : [stage.frequencyHz];

/** Whether a frequency is on the passing side of the stage's own edges. */
function isPassed(stage, hz) {
  const crossed = edgesHzOf(stage).filter((edgeHz) => hz > edgeHz).length;
  return (crossed === 1) === /highpass|bandpass/.test(stage.type);
}

/** How often a run of gains goes from one of two levels to the other. */
function swings(gainsDb, [lowDb, highDb]) {
  const margin = (highDb - lowDb) / 1000;
  const sides = gainsDb
    .filter((db) => db < lowDb + margin || db > highDb - margin)
    .map((db) => db > lowDb + margin);
  return sides.filter((side, index) => index > 0 && side !== sides[index - 1]).length;
}

test.each(['cheby1', 'ellip'])(
  '%s swings once for each pole between 0 dB and its ripple',
  (family) => {
    check(classicalDesign(family), (made, stage) => {
      const edgesHz = edgesHzOf(stage);
      const gridHz = [...wholeBandHz(made), ...edgesHz].sort((a, b) => a - b);
      const gainsDb = surveyOf((hz) => gainDb(made, hz), gridHz)
        .points.filter(({ hz }) => isPassed(stage, hz) || edgesHz.includes(hz))
        .map(({ db }) => db);
      expect(Math.max(...gainsDb)).toBeCloseTo(0, 5);
      expect(Math.min(...gainsDb)).toBeCloseTo(-stage.rippleDb, 5);
      expect(swings(gainsDb, [-stage.rippleDb, 0])).toBe(stage.order * edgesHz.length);
    });
  },
);

test.each(['cheby2', 'ellip'])(
  'every lobe between two nulls of %s touches its attenuation',
  (family) => {
    check(classicalDesign(family), (made, stage) => {
      const nullsHz = rootsOf(made)
        .zeros.filter(({ im }) => im > 0)
        .map((zero) => rootHz(zero, 1000))
        .sort((a, b) => a - b);
      expect(nullsHz.length).toBeGreaterThanOrEqual(
        Math.floor(stage.order / 2) * edgesHzOf(stage).length,
      );
      nullsHz.slice(1).forEach((highHz, index) => {
        const lowHz = nullsHz[index];
        if (edgesHzOf(stage).some((hz) => hz > lowHz && hz < highHz)) return;
        const topHz = climb((hz) => gainDb(made, hz), [lowHz, highHz]);
        expect(gainDb(made, topHz)).toBeCloseTo(-stage.attenuationDb, 3);
      });
    });
  },
);

test.each([
  ['cheby2', (stage) => -stage.attenuationDb],
  ['bessel', () => HALF_POWER_DB],
  ['butter', () => HALF_POWER_DB],
])('%s has its level at its edges, and never rises above 0 dB', (family, levelDb) => {
  // Order 1 with 150 dB puts its pole closer to z = 1 than doubles can tell.
  check(
    classicalDesign(family).filter(({ stages }) => stages[0].order > 2),
    (made, stage) => {
      for (const hz of edgesHzOf(stage)) expect(gainDb(made, hz)).toBeCloseTo(levelDb(stage), 4);
      expect(runningPeaksDb(made).at(-1)).toBeLessThan(1e-4);
    },
  );
});

test('Bessel’s delay is flatter with every order, until it is flat to a millionth', () => {
  const sags = linearSteps([2, 16], 15).map((order) => {
    const made = filter(`type=bessel-lowpass&fs=100000&f0=20&order=${order}`);
    const delays = linearSteps([0, 20], 11).map((hz) => groupDelaySamples(made, hz));
    return Math.max(...delays) / Math.min(...delays) - 1;
  });
  // From order 10 on, what is left is the warping of the frequency axis.
  sags.slice(1, 8).forEach((sag, index) => expect(sag).toBeLessThan(sags[index] / 2));
  expect(Math.max(...sags.slice(11))).toBeLessThan(1e-6);
});

test.each(['cheby1', 'cheby2', 'ellip', 'bessel'])(
  'the sections of %s rise in pole radius, and none takes a sine past full scale',
  (family) => {
    check(classicalDesign(family), (made) => {
      const radii = made.sections.map(poleRadiusOf);
      expect(radii).toEqual(radii.toSorted((a, b) => a - b));
      expect(Math.max(...runningPeaksDb(made))).toBeLessThan(0.05);
    });
  },
);

test('in an elliptic low-pass, the sharpest poles have the null that is nearest to the edge', () => {
  const { sections } = filter('type=ellip-lowpass&order=10&atten=70');
  const nullCosines = sections.map(({ b0, b1 }) => -b1 / b0 / 2);
  expect(nullCosines).toEqual(nullCosines.toSorted((a, b) => a - b));
});

test('out to every limit, an allowed design has finite coefficients and readable rows', () => {
  const any = fc
    .record({
      type: fc.constantFrom(...CLASSICAL_TYPES),
      order: between(1, 32).map(Math.round),
      rippleDb: logBetween(0.001, 12),
      attenuationDb: logBetween(0.001, 160),
      lowHz: logBetween(0.001, 499),
      share: logBetween(1e-7, 0.999),
    })
    .map(({ lowHz, share, ...rest }) =>
      oneStage(1000, {
        ...rest,
        frequencyHz: lowHz,
        lowEdgeHz: lowHz,
        highEdgeHz: lowHz + share * (500 - lowHz),
      }),
    )
    .filter(isAllowed);
  check(any, (made, _, design) => {
    expect(made.sections.flatMap(Object.values).every(Number.isFinite)).toBe(true);
    expect(made.sections.every(({ b0 }) => b0 !== 0)).toBe(true);
    expect(readoutsOf(design).join()).not.toMatch(/NaN|Infinity|infinite|undefined|unstable/);
    if (stabilityOf(made) !== 'stable') expect(doublesWarning(design)).toBeDefined();
  });
});
