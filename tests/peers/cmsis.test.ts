import { describe, expect, test } from 'vitest';
import { sum, times } from '@/lib/math/scalar';
import { simulate } from '@/lib/precision/simulate';
import { integerSection } from '@/lib/precision/word';
import { filter } from '../support/designs';
import { CASES } from './cases';
import { CMSIS_REFERENCE, readCmsisTable } from './cmsis-reference';
import { codeOf, exported } from './exported';
import { cmsisCalls, compiler } from './gcc';
import { expectClose, ours, SIGNAL } from './support';

const runC = compiler();

test.each(CMSIS_REFERENCE)(
  'the $type export gives the recorded output of CMSIS-DSP: $filter',
  async ({ type, query, input, output }) => {
    const code = await codeOf(`cmsis-${type}`, query);
    expect(runC(code, input, cmsisCalls(`${type}_t`))).toEqual(output);
  },
);

test.each(CASES)('cmsis-f32 is our filter: %s', async (query) => {
  const output = runC(await codeOf('cmsis-f32', query), SIGNAL, cmsisCalls('float32_t'));
  expectClose(output, ours(query), 1e-3);
});

describe.each([
  { type: 'q15', bits: 16, overflow: 'saturate' },
  { type: 'q31', bits: 32, overflow: 'wrap' },
])('cmsis-$type', ({ type, bits, overflow }) => {
  test.each(CASES)('is our simulation bit for bit: %s', async (query) => {
    const code = await codeOf(`cmsis-${type}`, query);
    const word = { bits, fractionBits: bits - 1 - readCmsisTable(code).postShift };
    const input = SIGNAL.map((x) => x * 2 ** (bits - 3) + 0);
    const integers = filter(query).sections.map((section) => integerSection(section, word));
    const machine = { ...word, accumulatorBits: 64, rounding: 'truncate', overflow };
    const output = runC(code, input, cmsisCalls(`${type}_t`));
    expect(output).toEqual(simulate(integers, input, machine).output);
    if (type === 'q31') expectClose(output, ours(query, input), 1e-5);
  });
});

test('a low notch in q15 has the DC offset of which we warn', async () => {
  const { code, warnings } = await exported('cmsis-q15', 'type=notch&fs=8000&f0=40&q=1');
  const [, percent] = /DC offset of about −([\d.]+)%/.exec(warnings.join(' '));
  const tone = times(4000, (n) => Math.round(8000 * Math.sin(n)));
  const settled = runC(code, tone, cmsisCalls('q15_t')).slice(2000);
  expect((100 * sum(settled)) / settled.length / 2 ** 15).toBeCloseTo(-percent, 0.5);
});
