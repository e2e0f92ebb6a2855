// Random designs, and the check of their measured rows against values found in some other way.
import fc from 'fast-check';
import { expect } from 'vitest';
import { readoutsOf } from '@/lib/design/readouts';
import { product } from '@/lib/math/polynomial';
import { between, design, filter, logBetween } from './designs';

const GAIN_TYPES = ['peaking', 'lowshelf', 'highshelf'];
const PLAIN_TYPES = ['lowpass', 'highpass', 'bandpass', 'bandpass-skirt', 'notch', 'allpass'];

// Each stage is a function from the sample rate to its link keys.

const cookbookStage = fc
  .tuple(
    fc.constantFrom(...PLAIN_TYPES, ...GAIN_TYPES),
    logBetween(0.001, 0.45),
    logBetween(0.2, 30),
    between(-24, 24),
  )
  .map(([type, cycles, q, gain]) => (fs) => ({
    type,
    f0: cycles * fs,
    q,
    ...(GAIN_TYPES.includes(type) && { gain }),
  }));

const butterworthStage = fc
  .tuple(
    fc.constantFrom('lowpass', 'highpass', 'bandpass', 'bandstop'),
    fc.integer({ min: 1, max: 8 }),
    logBetween(0.002, 0.2),
    between(1.1, 2.2),
  )
  .map(([band, order, cycles, ratio]) => (fs) => ({
    type: `butter-${band}`,
    order,
    ...(band.startsWith('band')
      ? { f1: cycles * fs, f2: ratio * cycles * fs }
      : { f0: cycles * fs }),
  }));

/** Factors in s, with roots in radians for each sample. Some are repeated. */
const analogFactors = (minLength, sign) =>
  fc.array(
    fc.record({
      rad: logBetween(0.003, 3),
      q: fc.option(logBetween(0.4, 20), { freq: 2 }),
      power: fc.constantFrom(1, 1, 1, 2, 3),
      sign,
    }),
    { minLength, maxLength: 2 },
  );

const typedStage = fc
  .tuple(
    analogFactors(0, fc.constantFrom(1, 1, -1, 0)),
    analogFactors(1, fc.constant(1)),
    fc.constantFrom(1, -3, 0.05),
    fc.boolean(),
  )
  .map(([above, below, gain, isExpanded]) => (fs) => {
    const factorsOf = (factors) =>
      factors.flatMap(({ rad, q, power, sign }) => {
        const t = 1 / (rad * fs);
        return Array(q ? Math.min(power, 2) : power).fill(
          q ? [t * t, (sign * t) / q, 1] : [t, sign],
        );
      });
    const poles = factorsOf(below);
    const zeros = factorsOf(above);
    while (product(zeros).length > product(poles).length) zeros.pop();
    const written = (p) => `(${p.map((c, k) => `(${c})*s^${p.length - 1 - k}`).join('+')})`;
    const side = (factors) =>
      isExpanded || factors.length === 0
        ? written(product(factors))
        : factors.map(written).join('*');
    const hs = `${gain}*${side(zeros)}/(${side(poles)})`;
    return { type: 'analog', sunit: 'rad', prewarp: 'off', hs };
  });

const customStage = fc
  .tuple(
    fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 1, maxLength: 9 }),
    fc.array(fc.tuple(between(0.1, 0.998), between(0.05, 3.1), fc.boolean()), { maxLength: 3 }),
  )
  .filter(([b]) => b.some(Boolean))
  .map(([b, poles]) => () => ({
    type: 'custom',
    b: b.map((value) => value / 100).join(),
    a: product(
      poles.map(([r, rad, isPair]) =>
        isPair ? [1, -2 * r * Math.cos(rad), r * r] : [1, -r * Math.cos(rad)],
      ),
    ).join(),
  }));

function queryOf(fs, preamp, stages) {
  const keys = stages.flatMap((stage, index) =>
    Object.entries(stage).map(([key, value]) => [index ? `${key}.${index + 1}` : key, value]),
  );
  return String(new URLSearchParams([['fs', fs], ['preamp', preamp], ...keys]));
}

/** `ownSections` are those whose pass band must be read from the curve, on top of `knownDb`. */
const casesOf = (stage, maxLength) =>
  fc
    .tuple(
      fc.constantFrom(100, 8000, 48000),
      fc.constantFrom(0, 0, -6, 11.5),
      fc.array(stage, { minLength: 1, maxLength }),
    )
    .map(([fs, preamp, makers]) => {
      const stages = makers.map((make) => make(fs));
      const own = stages.filter(({ type }) => type === 'analog' || type === 'custom');
      const skirts = stages.filter(({ type }) => type === 'bandpass-skirt');
      const query = queryOf(fs, preamp, stages);
      const isHalfGain = stages.length === 1 && GAIN_TYPES.includes(stages[0].type);
      return {
        query,
        fs,
        sections: filter(query).sections,
        ownSections: own.length > 0 ? filter(queryOf(fs, 0, own)).sections : [],
        knownDb: skirts.reduce((db, { q }) => db + 20 * Math.log10(q), preamp),
        edgeDb: isHalfGain ? stages[0].gain / 2 : -10 * Math.log10(2),
      };
    })
    .filter(({ edgeDb }) => Math.abs(edgeDb) > 0.01);

export const READOUT_CASES = {
  cascades: casesOf(fc.oneof(cookbookStage, cookbookStage, butterworthStage), 3),
  'typed H(s)': casesOf(typedStage, 1),
  'custom filters': casesOf(customStage, 1),
  mixtures: casesOf(fc.oneof(cookbookStage, butterworthStage, typedStage, customStage), 3),
};

export const numbersIn = (text) =>
  (
    text
      .replaceAll('−', '-')
      .replace(/,(?=\d)/g, '')
      .match(/-?\d+(\.\d+)?(e-?\d+)?/g) ?? []
  ).map(Number);

/** Holds the text of every row to `truth`, within half of the last digit that is shown. */
export function expectRows({ query, fs }, truth) {
  const rows = readoutsOf(design(query));
  const row = (term) => rows.find(([name]) => term.test(name));
  const expectNear = (term, shown, expected, tolerance) =>
    expect(
      Math.abs(shown - expected),
      `${term}: ${shown}, not ${expected}, in ${query}`,
    ).toBeLessThanOrEqual(tolerance);
  const expectRow = (term, expected, tolerance, index = 0) =>
    expectNear(term, numbersIn(row(term)[1])[index], expected, tolerance);

  const [edgeName, edgeText] = row(/^(−3 dB|Half-gain)/);
  if (edgeName.startsWith('−3')) expectNear('level', numbersIn(edgeName)[1], truth.passDb, 0.0051);
  const edgesHz = truth.edgesHz.slice(0, 8);
  const more = truth.edgesHz.length - edgesHz.length;
  expect(numbersIn(edgeText).slice(edgesHz.length), query).toEqual(more > 0 ? [more] : []);
  edgesHz.forEach((hz, index) => expectRow(/^(−3 dB|Half-gain)/, hz, 5.1e-5 * hz, index));
  if (edgesHz.length === 2) {
    const [low, high] = edgesHz;
    expectRow(/^Width/, high - low, 5.1e-5 * (high - low));
    expectRow(/^Width/, Math.log2(high / low), 5.1e-4 * Math.log2(high / low), 1);
  } else expect(row(/^Width/)[1]).toBe('none');

  expectRow(/^Peak/, truth.peakDb, 0.0051);
  // Any point of a flat top will do, so the frequency is held to the stretch that ties with the peak.
  const peakHz = numbersIn(row(/^Peak/)[1])[1];
  const missHz = truth.topsHz.map(([low, high]) => Math.max(0, low - peakHz, peakHz - high));
  expectNear('miss of the peak', Math.min(...missHz), 0, 5.1e-5 * peakHz);

  for (const [term, db] of [
    [/^Gain at DC/, truth.dcDb],
    [/^At Nyquist/, truth.nyquistDb],
  ]) {
    if (db === null) expect(row(term)[1], query).toBe('zero (a null)');
    else expectRow(term, db, 0.0051);
  }

  if (truth.overshoot === null) expect(row(/^Overshoot/)[1], query).toMatch(/^none/);
  else {
    const percent = 100 * truth.overshoot;
    const shownTo = percent < 1 ? Math.max(0.051 * percent, 1.1e-4) : 0.051;
    expectRow(/^Overshoot/, percent, shownTo + 1e-6 * percent);
  }
  expectRow(/^Settles/, truth.settlingSamples, 0);
  const [, time, prefix] = /([\d.]+)\s([mµ]?)s$/.exec(row(/^Settles/)[1]);
  const seconds = truth.settlingSamples / fs;
  expectNear('seconds', time * { '': 1, m: 1e-3, µ: 1e-6 }[prefix], seconds, 5.1e-3 * seconds);

  expectRow(/^Pole radius/, truth.poleRadius, 6e-7);
  expect(row(/^Pole radius/)[1]).toMatch(/, stable$/);
}
