// The general statements of this chapter, tried at the ends of their sliders.
import { describe, expect, test } from 'vitest';
import { gainDb, phaseDegrees } from '@/lib/analysis/response';
import { largestPoleRadius, rootsOf } from '@/lib/analysis/roots';
import { filterOf } from '@/lib/design/design';
import { designedOf } from '@/lib/design/designed';
import { originalDb, originalDegrees } from '@/lib/design/original';
import { rivalsOf } from '@/lib/design/rivals';
import { runSections } from '@/lib/filter/run';
import { checkDesignExercise } from '@/lib/lesson/exercise';
import { openingState } from '@/lib/link/link';
import { abs, add, complex, polar } from '@/lib/math/complex';
import { fromDb, times, toDb } from '@/lib/math/scalar';
import { staircaseFundamental } from '@/lib/signal/staircase';
import { exercises, filteredPid, idealPid, lead, lowpass, typed } from './chapter';
import { designOf, originalFor } from './numbers';

const filter = (link) => filterOf(designOf(link));
const run = (link, input) => [...runSections(filter(link).sections, Float64Array.from(input))];
const close = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));
const STEP = times(30, () => 1);

describe.each([20, 1000, 3990].flatMap((hz) => [0.6, 2, 100].map((q) => [hz, q])))(
  'at %f Hz and Q %f',
  (hz, q) => {
    const by = (method) => `${lowpass(hz, q)}&method=${method}`;
    // The textbook responses of a second-order low-pass, with time in samples.
    const w = (2 * Math.PI * hz) / 8000;
    const [decay, turn] = [w / (2 * q), w * Math.sqrt(1 - 1 / (4 * q * q))];
    const ring = (t, ofCos, ofSin) =>
      Math.exp(-decay * t) * (ofCos * Math.cos(turn * t) + ofSin * Math.sin(turn * t));
    const impulseAt = (t) => ring(t, 0, (w * w) / turn);
    const stepAt = (t) => 1 - ring(t, 1, decay / turn);
    const rampAt = (t) => t - 1 / (q * w) + ring(t, 1 / (q * w), (1 / (2 * q * q) - 1) / turn);

    test('four methods put the poles at e^(sT)', () => {
      for (const method of ['matched', 'impulse', 'zoh', 'foh']) {
        const pole = rootsOf(filter(by(method))).poles.find(({ im }) => im > 0);
        const { re, im } = polar(Math.exp(-decay), turn);
        expect([pole.re, pole.im]).toEqual(close([re, im]));
      }
    });

    test('each sampled method keeps its own response', () => {
      const ramp = times(30, (n) => n);
      expect(
        run(
          by('impulse'),
          ramp.map((n) => Number(n === 0)),
        ),
      ).toEqual(close(ramp.map(impulseAt)));
      expect(run(by('zoh'), STEP)).toEqual(close(ramp.map(stepAt)));
      expect(run(by('foh'), ramp)).toEqual(close(ramp.map(rampAt)));
    });

    test('matching keeps a null in place, and gives a low-pass one at Nyquist', () => {
      expect(gainDb(filter(`type=notch&fs=8000&f0=${hz}&q=${q}&method=matched`), hz)).toBeLessThan(
        -150,
      );
      expect(gainDb(filter(by('matched')), 4000)).toBeLessThan(-200);
    });

    test('only forward Euler can lose stability, and does with fewer than 2πQ samples a cycle', () => {
      for (const { method, design } of rivalsOf(designOf(by('bilinear')))) {
        const fails = method === 'forward-euler' && 8000 / hz < 2 * Math.PI * q;
        expect(designedOf(design).stability, method).toBe(fails ? 'unstable' : 'stable');
      }
    });
  },
);

test.each([
  [`${lowpass(500, 1)}&method=impulse`],
  [`${lowpass(3900, 5)}&method=impulse`],
  ['type=bandpass&fs=8000&f0=2000&q=1&method=impulse'],
])('%s is the sum of the analog copies, and half of h[0]', (link) => {
  const original = originalFor(link);
  for (const hz of [100, 1700, 4000]) {
    const copies = times(40_001, (index) => hz + (index - 20_000) * 8000).map((at) =>
      polar(fromDb(originalDb(original, at)), (originalDegrees(original, at) * Math.PI) / 180),
    );
    const total = copies.reduce(add, complex(run(link, [1])[0] / 2));
    expect(gainDb(filter(link), hz)).toBeCloseTo(toDb(abs(total)), 2);
  }
});

test.each([3, 4, 8, 40])('a staircase of %i samples a cycle is half a sample late', (count) => {
  expect(staircaseFundamental(count)).toEqual({
    lagSamples: expect.closeTo(0.5, 12),
    amplitude: expect.closeTo(Math.sin(Math.PI / count) / (Math.PI / count), 12),
  });
});

test('at the top of the lead, Tustin’s phase is nearer than backward Euler’s or a hold’s', () => {
  const hz = Math.sqrt(40) / (2 * Math.PI);
  const missOf = (method) =>
    Math.abs(phaseDegrees(filter(lead(method)), hz) - (Math.asin(9 / 11) * 180) / Math.PI);
  expect(missOf('bilinear-plain')).toBeLessThan(0.1);
  for (const method of ['backward-euler', 'zoh'])
    expect(missOf(method)).toBeGreaterThan(40 * missOf('bilinear-plain'));
});

describe('the PID', () => {
  const turns = (link) => {
    const y = run(link, STEP);
    return y.slice(2).filter((value, n) => (value - y[n + 1]) * (y[n + 1] - y[n]) < 0).length;
  };

  test('is refused by five methods, and by Tustin’s changes direction at every sample', () => {
    const refused = rivalsOf(designOf(idealPid('bilinear-plain'))).filter(({ refusal }) => refusal);
    expect(refused).toHaveLength(5);
    expect(turns(idealPid('bilinear-plain'))).toBe(STEP.length - 2);
    expect(turns(idealPid('backward-euler'))).toBe(1);
  });

  test('with a filtered derivative is one biquad, whose pole passes 0 at half a sample', () => {
    const a2At = (seconds) => filter(filteredPid(seconds)).sections[0].a2;
    expect(filter(filteredPid(0.02)).sections).toHaveLength(1);
    // The other pole is at 1, so a₂ is this one.
    expect([0.02, 0.005, 0.001].map(a2At)).toEqual(close([0.6, 0, -2 / 3]));
    for (const seconds of [0.005, 0.02, 1]) expect(turns(filteredPid(seconds))).toBeLessThan(2);
    expect(turns(filteredPid(0.001))).toBeGreaterThan(5);
  });
});

describe('the exercises', () => {
  test('have the answers that the methods themselves give', () => {
    expect(filter(typed('5/(s+5)', 10, 'zoh')).sections[0].b1).toBeCloseTo(
      exercises.hold.answer,
      9,
    );
    const stepped = typed('26/(s^2+2s+26)', 1 / exercises.euler.answer, 'forward-euler');
    expect(largestPoleRadius(filter(stepped))).toBeCloseTo(1, 9);
    const perCycle = exercises.rate.answer / 30;
    expect((360 * staircaseFundamental(perCycle).lagSamples) / perCycle).toBeCloseTo(5, 9);
  });

  test('can keep the bell’s shape by matching too, and never by the bilinear transform', () => {
    const bell = 'type=peaking&fs=48000&f0=14000';
    const findings = checkDesignExercise(
      exercises.treble,
      openingState(`${bell}&q=1.15&gain=5.6&method=matched`),
    );
    expect(findings.filter(({ met }) => !met)).toEqual([]);
    for (const more of ['q=0.05&gain=24', 'q=100&gain=-24', 'q=1&gain=6&method=bilinear-plain'])
      expect(gainDb(filter(`${bell}&${more}`), 24_000)).toBeCloseTo(0, 9);
  });
});
