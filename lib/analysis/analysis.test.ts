import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between, filter, usualCookbookDesign, WORKED_NOTCH } from '@/tests/support/designs';
import { filterOf } from '../design/design';
import { bandEdgesHz } from '../design/width';
import { abs } from '../math/complex';
import { HALF_POWER_DB, toDb } from '../math/scalar';
import { thin } from '../signal/series';
import { magnitudeCurve, phaseCurve } from './curves';
import { frequencyGridHz } from './grid';
import { crossingsHz, peakOf } from './measure';
import { gainDb, groupDelaySamples, phaseDegrees } from './response';
import { countRepeats, rootHz, rootsOf, stabilityOf } from './roots';
import { impulseResponse, measureStep, stepResponse } from './time';
import { gainVectors } from './vectors';

describe('the notch at 1000 Hz, against values from SciPy', () => {
  const notch = filter(WORKED_NOTCH);

  test('has its edges at 518.28 and 1923.01 Hz, measured or by formula', () => {
    const edges = [expect.closeTo(518.28, 2), expect.closeTo(1923.01, 2)];
    expect(crossingsHz(notch, HALF_POWER_DB)).toEqual(edges);
    expect(bandEdgesHz(1000, Math.SQRT1_2, 44100)).toEqual(edges);
  });

  test('is flat to 0.01 dB only below 33.97 and above 15822.6 Hz', () => {
    expect(crossingsHz(notch, -0.01)).toEqual([
      expect.closeTo(33.97, 2),
      expect.closeTo(15822.6, 1),
    ]);
  });

  test('has its poles at radius 0.904164 and 709.50 Hz', () => {
    const [pole] = rootsOf(notch).poles;
    expect(abs(pole)).toBeCloseTo(0.904164, 6);
    expect(rootHz(pole, 44100)).toBeCloseTo(709.5, 2);
  });

  test('delays by 11.99 samples at most, and by 11.74 and 3.20 at the edges', () => {
    expect([646.6, 518.28, 1923.01].map((hz) => groupDelaySamples(notch, hz).toFixed(2))).toEqual([
      '11.99',
      '11.74',
      '3.20',
    ]);
  });

  test('jumps from −90° to +90°, and no line joins the two', () => {
    const { y } = phaseCurve(notch, frequencyGridHz(notch, [10, 22050], 'log'));
    const gap = y.findIndex(Number.isNaN);
    expect(y.filter(Number.isNaN)).toHaveLength(1);
    expect([y[gap - 1], y[gap + 1]]).toEqual([expect.closeTo(-90, 2), expect.closeTo(90, 2)]);
  });
});

test('a notch of Q 1000 at 50 Hz is drawn down to its null', () => {
  const narrow = filter('type=notch&fs=48000&f0=50&q=1000');
  expect(
    Math.min(...magnitudeCurve(narrow, frequencyGridHz(narrow, [10, 24000], 'log')).y),
  ).toBeLessThan(-120);
});

test('the group delay is the slope of the phase, and the gain a ratio of distances', () => {
  fc.assert(
    fc.property(usualCookbookDesign, between(0.01, 0.49), (usual, cycles) => {
      const made = filterOf(usual);
      const [hz, stepHz] = [cycles * usual.sampleRateHz, 1e-8 * usual.sampleRateHz];
      fc.pre(gainDb(made, hz) > -60);
      const slope =
        (phaseDegrees(made, hz - stepHz) - phaseDegrees(made, hz + stepHz)) / (360 * 2e-8);
      expect(groupDelaySamples(made, hz)).toBeCloseTo(slope, 3);
      expect(toDb(gainVectors(made, hz).gain)).toBeCloseTo(gainDb(made, hz), 5);
    }),
  );
});

test('a slow low-pass peaks, overshoots and settles as the analog one does', () => {
  const [q, damping] = [2, 0.25];
  const slow = filter(`type=lowpass&fs=100000&f0=100&q=${q}`);
  expect(peakOf(slow).db).toBeCloseTo(toDb(q / Math.sqrt(1 - damping ** 2)), 6);
  expect(peakOf(slow).hz).toBeCloseTo(100 * Math.sqrt(1 - 2 * damping ** 2), 2);
  expect(measureStep(slow).overshoot).toBeCloseTo(
    Math.exp((-Math.PI * damping) / Math.sqrt(1 - damping ** 2)),
    4,
  );
  // At ζ = 0.25 the analog response last leaves the 2% band at ω₀t = 14.12.
  expect((measureStep(slow).settlingSamples * 2 * Math.PI) / 1000).toBeCloseTo(14.12, 1);
});

test('a cascade adds decibels and counts repeated roots', () => {
  const [one, two] = [filter('type=lowpass'), filter('type=lowpass&type.2=lowpass')];
  expect(gainDb(two, 3000)).toBeCloseTo(2 * gainDb(one, 3000), 10);
  expect(countRepeats(rootsOf(two).zeros)).toEqual([{ root: { re: -1, im: 0 }, count: 4 }]);
});

test('a response that outlasts its plot says so, and is measured all the same', () => {
  const ringing = filter('type=lowpass&fs=1e6&f0=10&q=10000');
  expect(stepResponse(ringing).cutShort).toBe(true);
  // The ring's envelope is e^(−π·f₀·t/Q), which falls to 2% at t = Q·ln 50/(π·f₀).
  const seconds = (10_000 * Math.log(50)) / (Math.PI * 10);
  expect(measureStep(ringing).settlingSamples / 1e6 / seconds).toBeCloseTo(1, 3);
  // This one is cut short while it is still rising to its first peak. SciPy's sosfilt gives 20.25%.
  const slow = filter('type=butter-lowpass&order=16&fs=48000&f0=1');
  expect(measureStep(slow).overshoot).toBeCloseTo(0.2025, 4);
});

test('an unstable response stops before it overflows', () => {
  const wild = filter('type=custom&b=1&a=1,-1e14');
  expect([wild, filter('type=custom&b=1&a=1,-1')].map(stabilityOf)).toEqual([
    'unstable',
    'marginal',
  ]);
  expect([...impulseResponse(wild).samples.slice(0, 2)]).toEqual([1, 1e14]);
  expect(impulseResponse(wild).samples.every(Number.isFinite)).toBe(true);
});

test('thinning keeps a spike of one sample', () => {
  const { x, y } = thin(new Float64Array(1e6).fill(-7, 654321, 654322));
  expect(x.length).toBeLessThan(1000);
  expect(x[y.indexOf(-7)]).toBe(654321);
});
