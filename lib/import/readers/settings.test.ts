import { describe, expect, test } from 'vitest';
import { dbAt, read, sectionsOf } from '@/tests/support/import';
import { SampleRateError } from '../errors';

const frequenciesHz = ({ design }) => design.stages.map(({ frequencyHz }) => frequencyHz);
const unusedLines = ({ unused }) => unused.map(({ line }) => line);

describe('Equalizer APO', () => {
  const notch = (hz) => `Filter: ON NO Fc ${hz} Hz`;

  test('devices are a choice, and what is for all of them stays', () => {
    const text = `${notch(10)}\nDevice: USB DAC\n${notch(20)}\nDevice: Speakers; HDMI\n${notch(30)}\nDevice: all\n${notch(40)}`;
    expect(frequenciesHz(read(text))).toEqual([10, 20, 40]);
    expect(frequenciesHz(read(text, { device: 'hdmi' }))).toEqual([10, 30, 40]);
    expect(read(text).doubts[0].readings).toHaveLength(3);
    const [{ readings }] = read(`Device: A\n${notch(50)}\nDevice: B\n${notch(60)}`).doubts;
    expect(readings[1].outline).toMatch(/notch at 60/);
  });

  test('nested Ifs are a choice each', () => {
    const text = `If: x\nIf: y\n${notch(10)}\nElse:\n${notch(20)}\nEndIf:\nElse:\n${notch(30)}\nEndIf:\n${notch(40)}`;
    expect(frequenciesHz(read(text))).toEqual([10, 40]);
    expect(frequenciesHz(read(text, { 'branch-2': '4' }))).toEqual([20, 40]);
    expect(frequenciesHz(read(text, { 'branch-1': '7' }))).toEqual([30, 40]);
  });

  test('a test of the sample rate follows the rate, and the other branch brings its own', () => {
    const text = `If: sampleRate == 96000\n${notch(10)}\nElseIf: sampleRate <= 48000\n${notch(20)}\nEndIf:`;
    expect(frequenciesHz(read(text))).toEqual([20]);
    expect(read(text, { 'branch-1': '1' }).design.sampleRateHz).toBe(96000);
  });
});

describe('SoX', () => {
  const biquad = 'biquad 1 0 0 1 -0.5 0';

  test.each([
    [`sox -r 8k -b 16 in.raw -r 16000 out.wav ${biquad}`, 8000],
    [`sox -V3 in.wav out.wav rate -v 16k ${biquad}`, 16000],
    [`sox -n -r 8000 out.wav synth 1 noise ${biquad}`, 8000],
    [`play --rate=32000 in.raw ${biquad}`, 32000],
    [`sox in.wav --rate 8000 out.wav ${biquad}`, 44100],
  ])('%s runs at %i Hz', (text, hz) => {
    expect(read(text).design).toMatchObject({ sampleRateHz: hz, preampDb: 0 });
  });

  test('commands are chained only if one feeds the next', () => {
    const after = (input) => read(`sox a.wav b.wav ${biquad}\nsox ${input} c.wav ${biquad}`);
    expect(sectionsOf(after('b.wav'))).toHaveLength(2);
    expect([sectionsOf(after('a.wav')).length, after('a.wav').doubts.length]).toEqual([1, 1]);
  });

  test('other effects are listed, and a rate between biquads is refused', () => {
    expect(read(`sox a b ${biquad} norm -1`).warnings).toEqual([expect.stringMatching(/“norm”/)]);
    expect(() => read(`sox a b ${biquad} rate 8k ${biquad}`)).toThrow(/rate changes/);
  });
});

describe('CamillaDSP', () => {
  const one = (type, parameters) =>
    read(`filters:\n  f: {type: ${type}, parameters: {${parameters}}}`);
  const HALF_POWER_DB = -10 * Math.log10(2);

  test.each([
    ['Biquad', 'type: Lowshelf, freq: 100, gain: 6, slope: 6', 100, 3],
    ['Biquad', 'type: Bandpass, freq: 100, bandwidth: 1', 100, 0],
    ['Biquad', 'type: HighpassFO, freq: 100', 100, HALF_POWER_DB],
    ['Biquad', 'type: LowshelfFO, freq: 100, gain: 6', 0, 6],
    ['Biquad', 'type: HighshelfFO, freq: 100, gain: 6', 100, 3],
    [
      'Biquad',
      'type: LinkwitzTransform, freq_act: 50, q_act: 1, freq_target: 25, q_target: 0.7',
      0,
      40 * Math.log10(2),
    ],
    ['BiquadCombo', 'type: ButterworthLowpass, freq: 100, order: 5', 100, HALF_POWER_DB],
    ['BiquadCombo', 'type: LinkwitzRileyHighpass, freq: 100, order: 4', 100, 2 * HALF_POWER_DB],
    ['DiffEq', 'b: [1], a: [1, -0.9]', 0, 20],
  ])('%s {%s}', (type, parameters, hz, db) => {
    expect(dbAt(one(type, parameters), hz)).toBeCloseTo(db, 6);
  });

  const CROSSOVER = `devices: {capture_samplerate: 44100, samplerate: 96000}
filters:
  room: {type: Biquad, parameters: {type: Notch, freq: 50, q: 9}}
  low: {type: Biquad, parameters: &low {type: Lowpass, freq: 2000, q: 0.5}}
  high: {type: Biquad, parameters: {type: Highpass, freq: 3000, q: 0.5}}
  spare: {type: Biquad, parameters: *low}
  wait: {type: Delay, parameters: {delay: 1}}
mixers:
  split:
    mapping:
      - {dest: 0, sources: [{channel: 0, gain: 0}]}
      - {dest: 1, sources: [{channel: 0, gain: -4}]}
pipeline:
  - {type: Filter, channel: 0, names: [room]}
  - {type: Mixer, name: split}
  - {type: Filter, channels: [0], names: [low]}
  - {type: Filter, channels: [1], names: [high, wait]}
  - {type: Filter, bypassed: true, names: [spare]}`;

  test('the pipeline is followed through a mixer, one channel at a time', () => {
    const [woofer, tweeter] = ['0', '1'].map((channel) => read(CROSSOVER, { channel }));
    expect([woofer, tweeter].map(frequenciesHz)).toEqual([
      [50, 2000],
      [50, 3000],
    ]);
    expect(tweeter.design).toMatchObject({ sampleRateHz: 96000, preampDb: -4 });
    expect([woofer, tweeter].map(unusedLines)).toEqual([[], [7]]);
    expect(frequenciesHz(read(CROSSOVER.replace('true', 'false')))).toEqual([50, 2000, 2000]);
  });

  test.each([
    [CROSSOVER.replace('[room]', '[rooom]'), /^Line 14: “rooom” is not among the filters/],
    [CROSSOVER.replace(', q: 9', ''), /^Line 3: “q” is missing/],
    [CROSSOVER.replace('freq: 50', 'freq: low'), /^Line 3: “low” is not a number/],
    [CROSSOVER.replace('Notch', 'Nocth'), /^Line 3: the type “Nocth” is unknown/],
    [CROSSOVER.replace('spare:', 'room:'), /^Line 6: “room” is given twice/],
    [CROSSOVER.replace('  high:', ' high:'), /^Line 5: .*not valid YAML/],
    [`${CROSSOVER}\nx: ${'['.repeat(1000)}`, /nested too deeply/],
    [CROSSOVER.replace('freq: 50', 'freq: 50000'), SampleRateError],
  ])('a faulty text names its line (%#)', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
