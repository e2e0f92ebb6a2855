import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyCookbookDesign, design, isAllowed } from '@/tests/support/designs';
import { FILTER_TYPES } from '../design/kinds';
import { warningsOf } from '../design/review';
import { readFormula } from '../expression/read-formula';
import { WHOLE_DESIGN_KEYS } from './design-keys';
import { openingState, patchState, plainState, readLink, writeLink } from './link';
import { SETTING_KEYS } from './settings';
import { STAGE_KEYS } from './stage-keys';

const OPENING = openingState('type=lowpass&fs=8000&f0=500&q=2');
const read = (query) => readLink(query, OPENING, readFormula);
const rewritten = (query) => writeLink(read(query).state);

test.each([
  ['f0=abc&q=3', /f0 .*not a number.*f0 = 1000/, 'f0=1000&q=3'],
  ['fs=1000&f0=500', /f0 .*Nyquist.*f0 = 100/, 'fs=1000&f0=100'],
  ['q=0&f0=50', /q .*greater than 0/, 'f0=50&q=0.707'],
  ['type=lowshelf&gain=30&slope=5', /slope .*below 1.5/, 'gain=30'],
  ['type=lowpass&bw=1', /bw .*no meaning/, 'q=0.707'],
  ['bw=1&q=2', /q .*first holds/, 'bw=1'],
  ['type=wah&f0=50', /type .*Using notch/, 'type=notch&fs=44100&f0=50'],
  ['f0=50&f0=60', /more than once/, 'f0=50'],
  ['f0=%E0%A4%A', /not a number/, 'f0=1000'],
  ['v=2&f0=50', /newer format/, 'f0=50'],
  ['type=butter-bandpass&f1=5000', /no f2\..*must be below/, 'f1=5000&f2=6250'],
  ['type=butter-lowpass&order=33', /order .*between 1 and 32/, 'order=2'],
  ['type=ellip-lowpass&order=17', /order .*between 1 and 16/, 'order=2'],
  ['type=cheby1-lowpass&ripple=0', /ripple .*between 0.001 dB and 12 dB/, 'ripple=1'],
  ['type=cheby2-lowpass&atten=-60', /attenuation .*between 0.001 dB and 160 dB/, 'atten=40'],
  ['type=ellip-lowpass&ripple=6&atten=3', /must be more than the ripple/, 'atten=40'],
  ['type=ellip-lowpass&order=16&ripple=6&atten=7', /too steep to compute/, 'atten=40'],
  ['type=custom&b=1,2&a=0,1', /a₀ must not be 0/, 'b=1,2&a=1'],
  ['bits=8&frac=8', /frac .*between 0 and 7/, 'bits=8&frac=6'],
  ['type=custom&b=1,,2', /b .*empty place/, 'b=1&a=1'],
  ['type.3=lowpass', /no stage 2/, 'type.2=lowpass'],
  ['hold.f0=abc', /Using hold\.f0 = 1000 /, 'hold.f0=1000'],
  ['f0.2=abc', /Using f0\.2 = 1000 /, 'f0.2=1000'],
  ['hold.bw.2=1&hold.q.2=2', /Using hold\.bw\.2 = 1 /, 'hold.bw.2=1'],
  ['type.2=butter-bandpass&f1.2=5000', /Using f2\.2 = 6250 /, 'f2.2=6250'],
  ['hold.fs=1e10', /Using hold\.f0 = 1000000000 /, 'hold.f0=1000000000'],
  ['step=nine&f0=50', /step .*not one of/, 'f0=50'],
])('“%s” keeps what is good, and names what is not', (query, notice, kept) => {
  expect(read(query).repairs).toEqual([expect.stringMatching(notice)]);
  expect(rewritten(query)).toContain(kept);
});

test('a link beyond 32 sections keeps the stages that fit', () => {
  const { state, repairs } = read(
    Array.from({ length: 40 }, (_, k) => `f0.${k + 2}=${k + 50}`).join('&'),
  );
  expect(state.design.stages).toHaveLength(32);
  expect(repairs).toEqual([expect.stringMatching(/f0\.33.*limit is 32/)]);
});

test('a link above 16 kB is refused whole', () => {
  expect(read(`f0=50&x=${'y'.repeat(17000)}`)).toMatchObject({
    state: OPENING,
    refusal: expect.stringContaining('16 kB'),
  });
});

test('a link round-trips exactly', () => {
  fc.assert(
    fc.property(anyCookbookDesign, (any) => {
      expect(read(writeLink(plainState(any)))).toEqual({ state: plainState(any), repairs: [] });
    }),
  );
});

test('no query string throws, and each gives an allowed design', () => {
  const key = fc
    .tuple(
      fc.constantFrom('', '', '', 'hold.'),
      fc.constantFrom(...STAGE_KEYS, ...WHOLE_DESIGN_KEYS, 'v', '__proto__'),
      fc.constantFrom('', '', '', '.2'),
    )
    .map((parts) => parts.join(''));
  const value = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.double().map(String),
    fc.integer({ min: -2, max: 20 }).map(String),
    fc.array(fc.double({ noNaN: true }), { maxLength: 6 }).map(String),
    fc.string({ unit: fc.constantFrom(...'sQA12()+-*/^. ') }),
    fc.constantFrom('rad', 'off', 'constructor'),
  );
  const pairs = fc.array(
    fc.tuple(fc.oneof(key, fc.constantFrom(...SETTING_KEYS, 'bode.xrange')), value),
    { size: 'medium', maxLength: 20 },
  );
  const shaped = fc
    .tuple(fc.constantFrom(...FILTER_TYPES), pairs)
    .map(([type, rest]) => `type=${type}&${rest.map((pair) => pair.join('=')).join('&')}`);
  fc.assert(
    fc.property(
      fc.oneof(
        { weight: 9, arbitrary: shaped },
        { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
      ),
      (query) => {
        const { state } = read(query);
        expect(isAllowed(state.design)).toBe(true);
        expect(warningsOf(state.design).join()).not.toContain('NaN');
        expect(read(writeLink(state)).repairs).toEqual([]);
      },
    ),
    { numRuns: 3000 },
  );
});

test('a link in prose changes only what it names, unless it has a sample rate', () => {
  expect(patchState(OPENING, 'type=notch&q=30').design).toEqual({
    ...OPENING.design,
    stages: [{ ...OPENING.design.stages[0], type: 'notch', width: { unit: 'q', value: 30 } }],
  });
  expect(patchState(OPENING, 'fs=1000').design).toEqual(design('fs=1000'));
  expect(() => patchState(OPENING, 'f0=5000')).toThrow(/Nyquist/);
});
