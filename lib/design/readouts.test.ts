import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import cases from '@/tests/reference/readouts.json';
import { bruteForce } from '@/tests/support/brute-force';
import { design } from '@/tests/support/designs';
import { expectRows, numbersIn, READOUT_CASES } from '@/tests/support/readouts';
import { stepMeasuresOf } from '../analysis/step';
import { designWarnings } from '../export/warnings';
import { quantityText } from '../lesson/quantities';
import { describeMagnitude, describeRoots, describeTime } from './describe-response';
import { filterOf } from './design';
import { designedOf } from './designed';
import { readoutNoteOf, readoutsOf } from './readouts';
import { faultsOf, warningsOf } from './review';

const fromKeys = (keys) => design(String(new URLSearchParams(keys)));
const typed = (hs, fs = 1000) => fromKeys({ type: 'analog', sunit: 'rad', prewarp: 'off', fs, hs });
const row = (made, term) =>
  readoutsOf(made)
    .find(([name]) => name.startsWith(term))
    .map((text) => text.replaceAll('\u00a0', ' '));
const value = (made, term) => row(made, term)[1];

test.each(cases)('$row of $design', ({ design: keys, row: term, numbers = [], words = '' }) => {
  const text = value(fromKeys(keys), term);
  expect(text).toContain(words);
  expect(numbersIn(text).slice(0, numbers.length)).toEqual(numbers.map((n) => +n.toPrecision(5)));
});

test.each(Object.entries(READOUT_CASES))('every row agrees with brute force: %s', (_, any) => {
  fc.assert(
    fc.property(any, (each) => expectRows(each, bruteForce(each))),
    { numRuns: 50, endOnFailure: true },
  );
});

describe('the pass band', () => {
  test('of designed stages is the overall gain, however high they peak', () => {
    const made = design('type=lowpass&q=10&preamp=-6&type.2=peaking&gain.2=12');
    expect(row(made, '−3 dB')[0]).toBe('−3 dB from −6 dB');
    expect(readoutNoteOf(made)).toBe('');
  });

  test.each([
    ['10/(s^2+s/4+1)', '+20 dB', 'DC'],
    ['0.1s/(s+1)', '−20 dB', 'Nyquist'],
    ['s/(s^2+s/10+1)', '+20 dB', 'the peak'],
    ['(s+0.001)/(s^2+s+1)', '0 dB', 'the peak'],
  ])('of %s is %s, read at %s', (hs, level, place) => {
    expect(row(typed(hs), '−3 dB')[0]).toBe(`−3 dB from ${level}`);
    expect(readoutNoteOf(typed(hs))).toContain(`read at ${place}`);
  });
});

describe('an integrator', () => {
  test.each([
    ['1/s', typed('1/s')],
    ['a PID as one ratio', typed('(0.12s^2+2.05s+5)/(0.01s^2+s)', 48000)],
    ['a double one with a lag', typed('(s+1)/(s^2(s+10))', 44100)],
    ['a running sum', design('type=custom&b=1&a=1,-1')],
    ['decimals that miss z = 1 by round-off', design('type=custom&b=1&a=1,-1.9,0.9')],
    ['a custom double one with a lag', design('type=custom&b=1&a=1,-2.7,2.4,-0.7')],
    ['a custom triple one', design('type=custom&b=1&a=1,-3,3,-1')],
  ])('has an infinite gain at DC, and no edge: %s', (_, made) => {
    expect(value(made, 'Gain at DC')).toBe('infinite');
    expect(value(made, 'Peak')).toBe('infinite at 0 Hz');
    expect(value(made, '−3 dB')).toBe('none: no pass band');
    expect(value(made, 'Settles')).toBe('never');
    expect(warningsOf(made)[0]).toContain('not a fault');
    expect(designWarnings(made)[0]).toBe(warningsOf(made)[0]);
  });

  test('is no fault at any sample rate, and an oscillator is one', () => {
    for (const fs of [10, 100, 1000, 8000, 44100, 48000])
      for (const hs of ['1/(s(s+1))', '2+5/s+0.1s/(0.01s+1)', '1/s^2', '(s+3)/(s(s+7)(s+0.3))'])
        expect(faultsOf(typed(hs, fs)), `${hs} at ${fs}`).toEqual([]);
    expect(faultsOf(typed('1/(s^2+1)'))).toEqual([expect.stringContaining('not stable')]);
  });

  test('is not seen in a crowd of slow poles whose sum is lost in round-off', () => {
    // (1 − 0.999·z⁻¹)⁶
    const a = [1, 6, 15, 20, 15, 6, 1].map((count, power) => count * (-0.999) ** power);
    const warnings = warningsOf(design(`type=custom&b=1&a=${a}`)).join();
    expect(warnings).toContain('ill-conditioned');
    expect(warnings).not.toContain('integrator');
  });
});

test.each([
  ['1/(s^3+2s^2+3s+6)', typed('1/(s^3+2s^2+3s+6)'), '0.27566'],
  ['(s² + 1)³ multiplied out', typed('1/(s^6+3s^4+3s^2+1)'), '0.15915'],
  ['(z² + 1)² multiplied out', design('type=custom&b=1&a=1,0,2,0,1&fs=1000'), '250'],
])('an undamped pole has no peak of round-off: %s', (_, made, hz) => {
  expect(value(made, 'Peak')).toBe(`infinite at ${hz} Hz`);
  expect(value(made, 'Pole radius')).toBe('1.000000, not stable');
});

test('poles that mirror each other across the axis are unstable', () => {
  const made = typed('1/((s^2+0.0001s+1)(s^2-0.0001s+1))');
  expect(value(made, 'Pole radius')).toMatch(/, unstable$/);
});

test('repeated zeros at DC or at Nyquist are a null', () => {
  expect(value(design('type=custom&b=1,-3,3,-1'), 'Gain at DC')).toBe('zero (a null)');
  expect(value(design('type=custom&b=0.1,0.4,0.6,0.4,0.1'), 'At Nyquist')).toBe('zero (a null)');
});

test('where doubles cannot hold a design, the rows measure the design and a warning says so', () => {
  const made = typed('1/(60s+1)^2', 1e6);
  expect(value(made, 'Gain at DC')).toBe('0.00 dB');
  for (const warnings of [warningsOf(made), designWarnings(made)])
    expect(warnings).toEqual([expect.stringMatching(/^Double precision.*−6.01\sdB/)]);
  expect(warningsOf(typed('1/(60s+1)^2', 100))).toEqual([]);
});

describe('the step', () => {
  test('overshoots by e^(−π/√(4Q² − 1)), however little that is', () => {
    expect(value(design('type=lowpass&fs=48000&f0=100&q=0.55'), 'Overshoot')).toBe('0.11%');
    expect(value(design('type=lowpass&fs=48000&f0=100&q=0.5'), 'Overshoot')).toBe('0.0%');
  });

  // The step of 1/(s + 1)ᵐ is the gamma distribution: these are scipy.stats.gamma.ppf(0.98, m).
  test.each([
    ['1/(s+1)^2', 5.833922],
    ['1/(s^5+5s^4+10s^3+10s^2+5s+1)', 10.580384],
    ['1/(s^8+8s^7+28s^6+56s^5+70s^4+56s^3+28s^2+8s+1)', 14.816589],
    ['1/((s+1)^4(s+1.0000001)^4)', 14.816588],
  ])('of %s settles in %f s, far beyond the plot', (hs, seconds) => {
    const { settlingSamples, overshoot } = stepMeasuresOf(designedOf(typed(hs, 1e5)));
    expect(settlingSamples / 1e5).toBeCloseTo(seconds, 4);
    expect(overshoot).toBe(0);
  });

  test('of a fourfold resonance agrees with brute force', () => {
    const made = typed('1/(s^2+s/50+1)^4', 10);
    const truth = bruteForce({
      fs: 10,
      ...filterOf(made),
      ownSections: [],
      knownDb: 0,
      edgeDb: -3,
    });
    const { settlingSamples, overshoot } = stepMeasuresOf(designedOf(made));
    expect(settlingSamples).toBe(truth.settlingSamples);
    expect(overshoot / truth.overshoot).toBeCloseTo(1, 6);
  });

  test('says why a measure is absent', () => {
    expect(value(design('type=highpass'), 'Overshoot')).toBe('none: the step ends at 0');
    expect(value(typed('1/(s-1)'), 'Overshoot')).toBe('never settles');
    const beating = design('type=butter-bandpass&order=8&fs=48000&f1=1000&f2=1000.01');
    expect(value(beating, 'Settles')).toBe('rings too long to measure');
  });
});

test('descriptions and prose repeat the rows', () => {
  const made = typed('1/((3600s)^2+3600s/0.55+1)', 44100);
  const designed = designedOf(made);
  const [samples] = value(made, 'Settles').split(' ');
  expect(describeTime(designed.filter, designed)).toContain(`0.11% and settles in ${samples}`);
  expect(describeRoots(designed.filter, designed)).toContain('is stable');
  expect(describeMagnitude(made)).toMatch(/is 0.0\sdB at DC/);
  const link = { design: made, stage: 0 };
  expect(quantityText('overshoot', link, 0)).toBe('0.11%');
  expect(quantityText('dcGain', link, 0)).toBe('0.00\u00a0dB');
});
