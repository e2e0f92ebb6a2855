import { describe, expect, test } from 'vitest';
import reference from '@/tests/reference/originals.json';
import { readFormula } from '../expression/read-formula';
import { openingState, patchState } from '../link/link';
import { filterOf } from './design';
import { describeError, formatError } from './error-words';
import { extraDelaySamples, largestError, turnsTowards, yardstickOf } from './method-error';
import { originalDb, originalDegrees, originalDelaySamples, originalOf } from './original';
import { originalImpulse, originalStep } from './original-time';
import { designBy, rivalsOf } from './rivals';

const designOf = (query) => patchState(openingState('fs=1'), query, readFormula).design;
const typed = (hs, fs = 10) => `type=analog&sunit=rad&prewarp=off&fs=${fs}&hs=${hs}`;
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe.each(reference)('the original of $link', (expected) => {
  const original = originalOf(designOf(expected.link));

  test('has SciPy’s gain, phase and group delay', () => {
    const at = (response) => expected.hz.map((hz) => response(original, hz));
    expect(at(originalDb)).toEqual(close(expected.db, 5));
    expect(at(originalDelaySamples)).toEqual(close(expected.delay, 3));
    expect(
      at(originalDegrees).map((value, n) => value + turnsTowards(value, expected.degrees[n])),
    ).toEqual(close(expected.degrees, 5));
  });

  test.each([
    ['step', originalStep],
    ['impulse', originalImpulse],
  ])('has SciPy’s %s response, at either end of a plot', (kind, respond) => {
    const atStart = expected.samples.map((n) => respond(original, [n, n + 50]).y[0]);
    const atEnd = expected.samples.slice(1).map((n) => respond(original, [0, n]).y.at(-1));
    expect(atStart).toEqual(close(expected[kind], 6));
    expect(atEnd).toEqual(close(expected[kind].slice(1), 6));
  });
});

describe('an original', () => {
  test('of an ideal PID steps to Kp + Ki·t, after its impulse', () => {
    const { x, y } = originalStep(originalOf(designOf(typed('2+3/s+0.5s'))), [0, 20]);
    expect(y).toEqual(
      close(
        x.map((n) => 2 + (3 * n) / 10),
        9,
      ),
    );
  });

  test('shows a spike that is far shorter than the plot', () => {
    // 100(e^(−t) − e^(−100t))/99, which peaks at t = ln(100)/99.
    const { y } = originalStep(originalOf(designOf(typed('100s/((s+1)(s+100))', 100))), [0, 1e5]);
    expect(Math.max(...y)).toBeCloseTo(100 ** (-1 / 99), 3);
  });

  test('of order 32, far below the sample rate, settles at 1', () => {
    const stage = (suffix) => `type${suffix}=butter-lowpass&order${suffix}=16&f0${suffix}=1`;
    const original = originalOf(designOf(`fs=100000&${stage('')}&${stage('.2')}`));
    expect(originalDb(original, 1)).toBeCloseTo(-6.0206, 4);
    expect(originalStep(original, [0, 1e7]).y.at(-1)).toBeCloseTo(1, 6);
  });

  test('takes a stage of bare coefficients as it is, and leaves out a bypassed one', () => {
    const design = designOf(`${typed('10/(s+10)')}&type.2=custom&b.2=0,2&a.2=1&f0.3=1&bypass.3=on`);
    const original = originalOf(design);
    expect(originalDb(original, 10 / (2 * Math.PI))).toBeCloseTo(6.0206 - 3.0103, 4);
    expect(originalStep(original, [0, 3]).y).toEqual(
      close([0, 0, 2 * (1 - Math.exp(-1)), 2 * (1 - Math.exp(-2))], 9),
    );
  });

  test('of bare coefficients alone does not exist', () => {
    expect(originalOf(designOf('type=custom&fs=1&b=1&a=1,-0.5'))).toBeUndefined();
  });
});

function errorOf(query, bandHz, floorDb?) {
  const design = designOf(query);
  return largestError(filterOf(design), yardstickOf(originalOf(design), bandHz, floorDb));
}

// From SciPy's bilinear_zpk, cont2discrete, freqz and freqs_zpk, at two million frequencies.
describe('the largest error', () => {
  test('of A-weighting at 48 kHz is 6.4 dB, at 16 kHz', () => {
    expect(describeError(errorOf(reference[0].link, [20, 16000])).replaceAll('\u00a0', ' ')).toBe(
      '6.4 dB at 16000 Hz (digital −13.1 dB, analog −6.7 dB).',
    );
  });

  test.each([
    ['bilinear-plain', -5.0108, 2000, 0],
    ['forward-euler', 5.79413, 965.79, -0.0001],
    ['backward-euler', -7.91558, 1034.91, 0.0001],
    ['impulse', 1.41643, 2000, 0.0337],
    ['zoh', -1.1126, 2000, 0.5003],
    ['foh', -1.72942, 2000, 0],
  ])('of a low-pass by %s is %f dB at %f Hz, with a delay of %f', (method, db, hz, samples) => {
    const query = `type=lowpass&fs=8000&f0=1000&q=2&method=${method}`;
    expect(errorOf(query, [10, 2000])).toMatchObject({
      db: expect.closeTo(db, 4),
      hz: expect.closeTo(hz, 1),
      isCutOff: false,
    });
    const design = designOf(query);
    expect(extraDelaySamples(filterOf(design), originalOf(design), 10)).toBeCloseTo(samples, 3);
  });

  test('is found on the flank of a resonance that is a thousandth wide', () => {
    const error = errorOf('type=lowpass&fs=8000&f0=50&q=1000&method=bilinear-plain', [45, 55]);
    expect(Math.abs(error.db)).toBeCloseTo(1.1154, 3);
  });

  test.each([
    [undefined, '≥\u00a053.5'],
    [-40, '≥\u00a033.6'],
  ])('at a null that has moved is a lower bound, with a floor of %s dB', (floorDb, text) => {
    const query = 'type=notch&fs=8000&f0=1000&q=5&method=bilinear-plain';
    expect(formatError(errorOf(query, [10, 2000], floorDb))).toBe(text);
  });

  test('at a null that has stayed is the ratio of the slopes, ω₀/sin ω₀', () => {
    const { db } = errorOf('type=notch&fs=8000&f0=1000&q=5', [999, 1001]);
    expect(db).toBeCloseTo(20 * Math.log10(Math.PI / 4 / Math.sin(Math.PI / 4)), 2);
  });

  test('of a quiet filter is not hidden by the floor', () => {
    const query = 'type=lowpass&fs=8000&f0=1000&q=2&method=zoh&preamp=-100';
    expect(errorOf(query, [10, 2000]).db).toBeCloseTo(-1.1126, 4);
  });
});

describe('among the methods', () => {
  const refusalsOf = (query) =>
    Object.fromEntries(
      rivalsOf(designOf(query)).flatMap(({ method, refusal }) =>
        refusal ? [[method, refusal]] : [],
      ),
    );

  test('those that cannot take a filter say why', () => {
    const [fewer, noMore] = ['fewer', 'no more'].map((word) => `Needs ${word} zeros than poles.`);
    expect(refusalsOf('type=lowpass&fs=8000')).toEqual({});
    expect(refusalsOf('type=notch&fs=8000')).toEqual({ impulse: fewer });
    expect(refusalsOf(typed('2+3/s+0.5s'))).toEqual({
      'forward-euler': noMore,
      matched: noMore,
      impulse: fewer,
      zoh: noMore,
      foh: noMore,
    });
  });

  test('the design stands for its own, unless its stages differ', () => {
    const design = designOf('type=lowpass&fs=8000&method=zoh&f0.2=50');
    expect(rivalsOf(design).map((rival) => rival.design)).not.toContain(design);
    const held = designBy(design, 'zoh');
    expect(designBy(held, 'zoh')).toBe(held);
  });
});
