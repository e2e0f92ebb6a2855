import { describe, expect, test } from 'vitest';
import cases from '@/tests/reference/cmsis.json';
import { design, filter, WORKED_NOTCH } from '@/tests/support/designs';
import { nearestNullHz } from '../analysis/measure';
import { gainDb } from '../analysis/response';
import { roundedFilterOf } from '../design/design';
import { warningsOf } from '../design/review';
import { times } from '../math/scalar';
import { runBurst } from './burst';
import { reachablePoles } from './pole-grid';
import { simulate } from './simulate';
import { integerSection } from './word';
import { deepAs, safeWord, shortestWord, wordAdvice } from './word-length';

const rounded = (query) => roundedFilterOf(design(query));

test.each(cases)(
  '$function on $filter is reproduced bit for bit',
  ({ function: name, postShift, coefficients, input, output }) => {
    const bits = name.endsWith('q15') ? 16 : 32;
    const stride = bits === 16 ? 6 : 5;
    const sections = times(coefficients.length / stride, (index) => {
      const row = coefficients.slice(index * stride, (index + 1) * stride);
      const [b1, b2, a1, a2] = row.slice(-4);
      return { b0: row[0], b1, b2, a1: -a1, a2: -a2 };
    });
    const machine = {
      bits,
      fractionBits: bits - 1 - postShift,
      accumulatorBits: 64,
      rounding: 'truncate',
      overflow: bits === 16 ? 'saturate' : 'wrap',
    };
    expect(simulate(sections, input, machine).output).toEqual(output);
  },
);

test.each([
  [`${WORKED_NOTCH}&bits=16`, 1000, '1000.45', '-63.8'],
  [`${WORKED_NOTCH}&bits=15`, 1000, '1003.73', '-45.5'],
  [`${WORKED_NOTCH}&arith=f32`, 1000, '1000.00', '-111.9'],
  ['fs=1000&f0=50&q=10&bits=16', 50, '50.01', '-48.3'],
  ['fs=10000&f0=50&q=10&bits=16', 50, '49.78', '-22.1'],
  ['fs=48000&f0=50&q=10&bits=16', 50, '59.69', '-7.5'],
])('%s moves the null from %d to %s Hz, and leaves %s dB', (query, hz, nullHz, db) => {
  expect([
    nearestNullHz(rounded(query), hz).toFixed(2),
    gainDb(rounded(query), hz).toFixed(1),
  ]).toEqual([nullHz, db]);
});

test('the worked notch has the published integers', () => {
  const [section] = filter(WORKED_NOTCH).sections;
  expect(integerSection(section, { bits: 16, fractionBits: 14 })).toEqual({
    b0: 14889,
    b1: -29476,
    b2: 14889,
    a1: -29476,
    a2: 13394,
  });
  expect(gainDb(rounded(`${WORKED_NOTCH}&bits=15`), 0)).toBeCloseTo(0.057, 3);
});

test('a coefficient that does not fit is named', () => {
  expect(warningsOf(design(`${WORKED_NOTCH}&bits=16&frac=15`))).toEqual([
    expect.stringMatching(/b₁ does not fit.*−58953.*at most 14/),
  ]);
});

test.each([
  ['type=lowpass&fs=48000&f0=50', 'silent'],
  ['type=notch&fs=48000&f0=50&q=10', 'unstable'],
])('%s is %s in 16 bits, and the word that is advised works', (query, fault) => {
  const [warning] = warningsOf(design(`${query}&bits=16`));
  expect(warning).toContain(fault);
  const [, bits, frac] = /word of (\d+) bits with (\d+)/.exec(warning);
  expect(warningsOf(design(`${query}&bits=${bits}&frac=${frac}`))).toEqual([]);
  expect(Math.abs(gainDb(rounded(`${query}&bits=${bits}&frac=${frac}`), 0))).toBeLessThan(1);
});

test('fewer fractional bits are not advised where they would silence the filter', () => {
  expect(warningsOf(design('type=lowpass&fs=48000&f0=20&bits=8&frac=7'))).toEqual([
    expect.stringMatching(/does not fit.*A word of 2\d bits/),
  ]);
});

test('the shortest word meets the depth, and no shorter one does', () => {
  const hum = 'fs=10000&f0=50&q=10';
  const { bits } = shortestWord(filter(hum), deepAs(40, 50));
  const meets = (length) => gainDb(rounded(`${hum}&bits=${length}`), 50) <= -40;
  expect(times(bits - 3, (index) => meets(index + 4)).indexOf(true)).toBe(bits - 4);
  expect(shortestWord(filter(hum), deepAs(170, 50))).toBeUndefined();
});

// From rounding the coefficients in NumPy, and `freqz` at 50 Hz.
test.each([
  ['fs=10000&q=1', 12, 18],
  ['fs=1000&q=10', 14, 14],
  ['fs=10000&q=10', 21, 21],
  ['fs=48000&q=10', 26, 26],
])('with %s, %i bits first give 40 dB at 50 Hz, and all from %i do', (query, first, safe) => {
  const ideal = filter(`f0=50&${query}`);
  expect(shortestWord(ideal, deepAs(40, 50)).bits).toBe(first);
  expect(safeWord(ideal, deepAs(40, 50))).toEqual({ bits: safe, fractionBits: safe - 2 });
  expect(safeWord(ideal, deepAs(170, 50))).toBeUndefined();
});

test('a warning never advises a word that passes by luck', () => {
  expect(wordAdvice(filter('fs=10000&f0=50&q=1'))).toMatch(/^A word of 18 bits/);
});

test('the grid holds exactly the stable complex poles of a short word', () => {
  const pairs = times(33, (i) => times(8, (k) => [(i - 16) / 8, k / 8])).flat();
  const expected = pairs.filter(([a1, a2]) => a1 * a1 <= 4 * a2);
  expect(reachablePoles(3, [-1, 1], [0, 1.1])).toHaveLength(expected.length);
  expect(reachablePoles(14, [-1, 1], [0, 1])).toBeUndefined();
});

describe('a burst in 16 bits', () => {
  const run = (query, levelDb, change = {}) =>
    runBurst(
      filter(query),
      {
        bits: 16,
        fractionBits: 14,
        accumulatorBits: 64,
        rounding: 'truncate',
        overflow: 'saturate',
        ...change,
      },
      { cyclesPerSample: 0.013, levelDb },
    );

  test('is biased by half a step times the gain of the feedback, unless it rounds', () => {
    const low = 'fs=10000&f0=50&q=1';
    const [{ a1, a2 }] = rounded(`${low}&bits=16`).sections;
    expect(run(low, -30).bias / (-0.5 / (1 + a1 + a2))).toBeCloseTo(1, 1);
    expect(Math.abs(run(low, -30, { rounding: 'round' }).bias)).toBeLessThan(20);
  });

  test('counts overflows of the output and of a narrow accumulator', () => {
    expect(run(WORKED_NOTCH, -6)).toMatchObject({ outputOverflows: 0, accumulatorOverflows: 0 });
    expect(run('type=peaking&fs=8000&f0=100&q=1&gain=9', -6).outputOverflows).toBeGreaterThan(0);
    expect(run(WORKED_NOTCH, -6, { accumulatorBits: 28 }).accumulatorOverflows).toBeGreaterThan(0);
  });

  test('finds a limit cycle near the frequency of the poles, and none without feedback', () => {
    const { amplitude, period } = run('fs=1000&f0=50&q=10', 0).tail;
    expect([amplitude > 0, Math.abs(period - 20) <= 3]).toEqual([true, true]);
    expect(run('type=custom&b=0.5,0.25&a=1', -6).tail.amplitude).toBe(0);
  });
});
