import { expect, test } from 'vitest';
import { chooseWord } from '@/lib/export/c/word-choice';
import { simulate } from '@/lib/precision/simulate';
import { integerSection } from '@/lib/precision/word';
import { design, filter, WORKED_NOTCH } from '../support/designs';
import { CASES, HARD_CASES, HOSTILE_ADDRESS } from './cases';
import { codeOf } from './exported';
import { compiler } from './gcc';
import { expectClose, ours, SIGNAL } from './support';

const runC = compiler();

/** A coefficient of −0 is written as 0, which changes nothing but the sign of a zero. */
const unsignZeros = (values) => values.map((value) => value + 0);

test.each([...CASES, ...HARD_CASES])('c gives our very doubles: %s', async (query) => {
  expect(unsignZeros(runC(await codeOf('c', query), SIGNAL))).toEqual(unsignZeros(ours(query)));
});

test.each(CASES.slice(-2))('c in float32 is close: %s', async (query) => {
  expectClose(runC(await codeOf('c', `${query}&arith=f32`), SIGNAL), ours(query), 1e-3);
});

async function runFixed(query, level) {
  const { word } = chooseWord(design(query));
  const input = SIGNAL.map((x) => Math.round(x * level * (2 ** (word.bits - 1) - 1)) + 0);
  const integers = filter(query).sections.map((section) => integerSection(section, word));
  const machine = { ...word, accumulatorBits: 64, rounding: 'round', overflow: 'saturate' };
  const simulation = simulate(integers, input, machine);
  const output = runC(await codeOf('c-fixed', query), input);
  expect(output).toEqual(simulation.output);
  return { input, output, simulation };
}

test.each(CASES)('c-fixed is our simulation bit for bit, and near the ideal: %s', async (query) => {
  const { input, output } = await runFixed(query, 0.25);
  expectClose(output, ours(query, input), 0.02);
});

test.each(['4&frac=0', '8&frac=5', '16&frac=13', '24&frac=20', '31&frac=28', '32&frac=29'])(
  'c-fixed saturates as we do, with bits=%s',
  async (word) => {
    const { simulation } = await runFixed(`type=peaking&fs=8000&f0=1000&gain=18&bits=${word}`, 1);
    expect(simulation.outputOverflows).toBeGreaterThan(0);
  },
);

test('a sum beyond 64 bits wraps as we simulate it, with no undefined behaviour', async () => {
  const query = 'type=custom&b=-2,-2,-2&a=1,-1.9,0.95&bits=32&frac=30';
  expect((await runFixed(query, 1)).simulation.accumulatorOverflows).toBeGreaterThan(0);
});

test('a hostile address stays in its comment', async () => {
  const code = await codeOf('c', WORKED_NOTCH, HOSTILE_ADDRESS);
  expect(runC(code, SIGNAL)).toEqual(ours(WORKED_NOTCH));
});
