// The general statements of this chapter, tried at the ends of its sliders.
import { expect, test } from 'vitest';
import { gainDb } from '@/lib/analysis/response';
import { filterOf } from '@/lib/design/design';
import { FAMILIES } from '@/lib/design/families/families';
import {
  flattenedCircle,
  flattenedRippleDb,
  prototypeGain,
  shapeWithNullAt,
} from '@/lib/design/families/morphs';
import { fitFamily } from '@/lib/design/specification/fit';
import { reachedRatio } from '@/lib/design/specification/order-rules';
import { isMet, judge } from '@/lib/design/specification/verdict';
import { checkDesignExercise } from '@/lib/lesson/exercise';
import { measure } from '@/lib/lesson/quantities';
import { openingState } from '@/lib/link/link';
import { specificationOf } from '@/lib/link/specification-keys';
import { HALF_POWER_DB, linearSteps, logSteps, toDb } from '@/lib/math/scalar';
import { butterworth, elliptic, exercises, mask, opening, rivals } from './chapter';
import { firOf, fitOf } from './numbers';

const read = (id, query, atHz?) => measure(id, openingState(query), atHz);
const MASK = specificationOf(openingState(opening).settings);
const meets = (query) => isMet(judge(filterOf(openingState(query).design), MASK));
const order = (family, stopHz, db?, fs = 48000) =>
  fitOf(family, `fs=${fs}&${mask(stopHz, db)}`).order;

const turnsOf = (values, sign) =>
  values.filter(
    (value, at) => sign * (value - values[at - 1]) > 0 && sign * (value - values[at + 1]) > 0,
  );

test('order 11 gets through the gap between its two corners, and order 10 at no corner', () => {
  expect([1063, 1064, 1071, 1072].map((hz) => meets(butterworth(11, hz)))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(linearSteps([990, 1100], 56).some((hz) => meets(butterworth(10, hz)))).toBe(false);
});

test.each([0.05, 0.15, 0.28, 0.5, 0.7])(
  'at a width of %s the humps are equal, and so are the dips',
  (width) => {
    const gainsDb = linearSteps([0, 1.5], 30_001).map((omega) =>
      toDb(prototypeGain(flattenedCircle(width), omega)),
    );
    expect(turnsOf(gainsDb, 1)).toEqual([expect.closeTo(0, 4), expect.closeTo(0, 4)]);
    const dip = expect.closeTo(-flattenedRippleDb(width), 4);
    expect(turnsOf(gainsDb, -1)).toEqual([dip, dip]);
  },
);

test('the flatter the ellipse, the greater the loss at Ω = 2, and 0.28 is the last width within 1 dB', () => {
  const gains = linearSteps([0.05, 1], 96).map((width) => prototypeGain(flattenedCircle(width), 2));
  expect(gains).toEqual(gains.toSorted((a, b) => a - b));
  expect([0.27, 0.28].map((width) => flattenedRippleDb(width) <= 1)).toEqual([false, true]);
  expect(flattenedRippleDb(1)).toBe(0);
});

test('nearer nulls leave higher humps and a steeper edge, and the filter stays stable', () => {
  let lastDb = 0;
  for (const omega of logSteps([1.05, 10], 12)) {
    const shape = shapeWithNullAt(omega);
    const prototype = FAMILIES.ellip.prototype(shape);
    expect(Math.min(...prototype.zeros.map(({ im }) => Math.abs(im)))).toBeCloseTo(omega, 8);
    expect(prototype.poles.every(({ re }) => re < 0)).toBe(true);
    const beyond = logSteps([omega, 100], 2000).map((each) => prototypeGain(prototype, each));
    expect(toDb(Math.max(...beyond))).toBeCloseTo(-shape.attenuationDb, 1);
    expect(shape.attenuationDb).toBeGreaterThan(lastDb);
    expect(reachedRatio('ellip', shape)).toBeLessThan(reachedRatio('cheby1', shape));
    lastDb = shape.attenuationDb;
  }
  expect(shapeWithNullAt(1.75).attenuationDb).toBeGreaterThan(60);
});

test('a gap ten times narrower costs ten times, three times, and a few more', () => {
  // From SciPy's buttord, cheb1ord and ellipord.
  const orders = (family) => [2000, 1100, 1010].map((hz) => order(family, hz));
  expect(['butter', 'cheby1', 'cheby2', 'ellip'].map(orders)).toEqual([
    [11, 80, 760],
    [7, 19, 59],
    [7, 19, 59],
    [5, 9, 13],
  ]);
});

test('the five rivals are 3 dB down at 1 kHz, and only Bessel keeps the pulse', () => {
  for (const [family, query] of Object.entries(rivals)) {
    expect(gainDb(filterOf(openingState(query).design), 1000)).toBeCloseTo(HALF_POWER_DB, 1);
    expect(read('overshoot', query) < 0.01).toBe(family === 'bessel');
  }
  expect(read('overshoot', rivals.butter)).toBeGreaterThan(read('overshoot', rivals.ellip));
  expect(read('settling', rivals.butter)).toBeLessThan(read('settling', rivals.ellip));
  expect(read('peakDelayHz', rivals.ellip)).toBeCloseTo(975, -1.5);
});

test('no order of Bessel does much better at 2 kHz, and its delay bends near Nyquist', () => {
  for (let count = 1; count <= 16; count++)
    expect(
      read('gain', `type=bessel-lowpass&fs=48000&f0=1000&order=${count}`, 2000),
    ).toBeGreaterThan(-15);
  expect(fitFamily('bessel', MASK, 48000)).toBeUndefined();
  const spread = (hz) => {
    const query = `type=bessel-lowpass&fs=48000&order=5&f0=${hz}`;
    return read('delay', query, hz) / read('delay', query, 0);
  };
  expect(spread(1000)).toBeCloseTo(1, 1);
  expect(spread(12_000)).toBeGreaterThan(1.9);
});

test.each([
  // The fewest taps with which SciPy's remez meets each mask.
  ['fs=48000&spec.pass=1000&spec.stop=2000&spec.atten=60', 108],
  ['fs=96000&spec.pass=1000&spec.stop=2000&spec.atten=60', 214],
  ['fs=48000&spec.pass=1000&spec.stop=8000&spec.atten=60', 15],
  ['fs=96000&spec.pass=20000&spec.stop=22050&spec.ripple=0.01&spec.atten=100', 225],
  ['fs=8000&spec.pass=3000&spec.stop=3400&spec.ripple=0.1&spec.atten=80', 67],
])('the FIR estimate for %s is within about a tenth of %s taps', (query, taps) => {
  expect(Math.abs(firOf(query).taps / taps - 1)).toBeLessThan(0.11);
});

test('the FIR filter for the mask is quicker than the elliptic filter’s slowest tone', () => {
  expect(firOf(opening).delaySamples).toBeLessThan(read('peakDelay', elliptic()) / 2);
});

test('at four times the sample rate, the same elliptic order still meets the mask', () => {
  expect(order('ellip', 2000, 60, 192_000)).toBe(5);
  expect(meets(elliptic(192_000))).toBe(true);
});

test('the exercises have the answers that designs give, and only Bessel suits the scale', () => {
  const byHand = 'fs=8000&spec.pass=2500&spec.stop=3200&spec.ripple=0.5&spec.atten=45';
  expect(fitOf('butter', byHand).order).toBe(exercises.order.answer);
  expect(read('gain', 'type=cheby1-lowpass&fs=16000&order=6&f0=3000&ripple=0.5', 5000)).toBeCloseTo(
    -exercises.depth.answer,
    2,
  );
  for (const family of ['butter', 'cheby1', 'cheby2', 'ellip'])
    for (const count of [2, 3, 4, 5, 6]) {
      const link = openingState(
        `type=${family}-lowpass&fs=1000&order=${count}&f0=${family === 'cheby2' ? 50 : 8}&ripple=0.5&atten=45`,
      );
      expect(checkDesignExercise(exercises.scale, link).some(({ met }) => !met)).toBe(true);
    }
});
