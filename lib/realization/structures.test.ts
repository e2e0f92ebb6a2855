import fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from '@/tests/reference/cookbook.json';
import { filter, queryOf, usualCookbookDesign } from '@/tests/support/designs';
import { filterOf } from '../design/design';
import { exact, runStructure, STRUCTURE_IDS, STRUCTURES } from './structures';
import { svfCoefficients, tickSvf } from './svf';
import { resonanceHz, retuned, TRIALS } from './trials';

const worst = (trial, query) =>
  Object.fromEntries(STRUCTURE_IDS.map((id) => [id, TRIALS[trial](id, filter(query)).worst]));

test.each(STRUCTURE_IDS)('%s gives the reference step responses', (id) => {
  for (const { design, step } of cases) {
    const { output } = runStructure(
      id,
      filter(queryOf(design)).sections,
      new Float64Array(8).fill(1),
    );
    step.forEach((value, n) => expect(output[n]).toBeCloseTo(value, 8));
  }
});

test('the four structures agree in double precision, on cascades too', () => {
  fc.assert(
    fc.property(fc.array(usualCookbookDesign, { minLength: 1, maxLength: 3 }), (designs) => {
      const cascade = {
        sampleRateHz: 1,
        sections: designs.flatMap((each) => filterOf(each).sections),
      };
      for (const id of STRUCTURE_IDS)
        expect(TRIALS.agreement(id, cascade).worst).toBeLessThan(1e-7);
    }),
  );
});

test.each(STRUCTURE_IDS)('%s uses all the state that it claims', (id) => {
  const state = new Float64Array(STRUCTURES[id].states);
  const tick = STRUCTURES[id].tune(filter('q=2').sections[0], exact);
  for (const x of [1, 2, 3]) tick(x, state);
  expect([...state].every((value) => Number.isFinite(value) && value !== 0)).toBe(true);
});

test('the state-variable filter recovers g and k, and its notch plus band-pass is the input', () => {
  const svf = svfCoefficients(filter('fs=8000&f0=1000&q=4').sections[0], exact);
  expect([svf.g, svf.k]).toEqual([
    expect.closeTo(Math.tan(Math.PI / 8), 14),
    expect.closeTo(0.25, 14),
  ]);
  const state = new Float64Array(2);
  for (const x of [1, -3, 0.5, 7]) {
    const { high, band, low } = tickSvf(svf, x, state, exact);
    expect(high + low + svf.k * band).toBeCloseTo(x, 13);
  }
});

test('inside direct form II a constant grows by the gain of the poles alone', () => {
  const query = 'type=lowpass&fs=48000&f0=100&q=0.5';
  const [{ a1, a2 }] = filter(query).sections;
  const levels = worst('levels', query);
  expect(levels.df2 * (1 + a1 + a2)).toBeCloseTo(1, 1);
  expect(Math.max(levels.df1, levels.tdf2, levels.svf)).toBeLessThan(1.1);
});

test('the largest stored value is Q for a slow resonance, long after the plot has ended', () => {
  const { df1, svf } = worst('levels', 'type=lowpass&fs=48000&f0=10&q=100');
  expect([df1, svf]).toEqual([expect.closeTo(100, 1), expect.closeTo(100, 1)]);
});

test.each([
  'type=lowpass&fs=48000&f0=10&q=100',
  'type=butter-lowpass&order=8&fs=48000&f0=2',
  'type=butter-highpass&order=5&fs=48000&f0=3',
  'type=butter-bandpass&order=4&fs=1000&f1=49.9&f2=50.1',
  'type=notch&fs=48000&f0=50&q=30&type.2=peaking&f0.2=51&q.2=30&gain.2=12',
  'type=highshelf&fs=48000&f0=23900&q=20&gain=-9',
  'type=peaking&fs=48000&f0=1000&q=2',
])('the largest stored value is what a run of a million samples finds: %s', (query) => {
  const made = filter(query);
  const rad = (2 * Math.PI * resonanceHz(made)) / made.sampleRateHz;
  const tone = new Float64Array(1e6).map((_, n) => Math.cos(rad * n));
  for (const id of STRUCTURE_IDS) {
    const found = runStructure(id, made.sections, tone).stored.reduce((a, b) => Math.max(a, b));
    const { worst, mayGetWorse } = TRIALS.levels(id, made);
    expect([worst / found, mayGetWorse], id).toEqual([expect.closeTo(1, 2), false]);
  }
});

test('a trial that ends while the filter still moves says so', () => {
  const flags = (query) =>
    ['float32', 'retuning'].map((id) => TRIALS[id]('df2', filter(query)).mayGetWorse);
  expect(flags('type=lowpass&fs=192000&f0=1')).toEqual([true, true]);
  expect(flags('type=lowpass&fs=48000&f0=100')).toEqual([false, false]);
});

test('in float32 at a low frequency, only the state-variable filter holds', () => {
  const { tdf2, svf } = worst('float32', 'type=lowpass&fs=192000&f0=10');
  expect(tdf2).toBeGreaterThan(0.02);
  expect(svf).toBeLessThan(2e-4);
});

test('retuning moves the design on the warped axis, and upsets only the two forms II', () => {
  const higherHz = (48000 / Math.PI) * Math.atan(2 * Math.tan(Math.PI / 48));
  const moved = retuned(filter('type=lowpass&fs=48000&f0=1000').sections[0], 2);
  for (const [name, value] of Object.entries(
    filter(`type=lowpass&fs=48000&f0=${higherHz}`).sections[0],
  ))
    expect(moved[name]).toBeCloseTo(value, 12);
  const { df1, df2, tdf2, svf } = worst('retuning', 'type=lowpass&fs=48000&f0=1000');
  expect([df1 < 1e-12, svf < 1e-12, tdf2 > 0.01, df2 > 1]).toEqual([true, true, true, true]);
});
