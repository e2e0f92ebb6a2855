// Reading a CSV of time and one channel, against papaparse alone in the same run:
//   npm run bench:table
// A million rows may take 1.5 times as long as papaparse, and ten million about ten times as long as one.
import Papa from 'papaparse';
import { bench, describe } from 'vitest';
import { readRecording } from '@/lib/recording/read';

const RUNS = { iterations: 3, time: 0, warmupIterations: 1, warmupTime: 0 };
const BLOCK_ROWS = 100_000;

function csvOf(rows: number): Buffer {
  const rowAt = (n: number): string =>
    `${(n / 1000).toFixed(3)},${Math.sin(0.314 * n).toFixed(4)}\n`;
  const blocks = Array.from({ length: rows / BLOCK_ROWS }, (_, block) =>
    Buffer.from(
      Array.from({ length: BLOCK_ROWS }, (_, n) => rowAt(block * BLOCK_ROWS + n)).join(''),
    ),
  );
  return Buffer.concat(blocks);
}

describe('1 million rows', () => {
  const bytes = csvOf(1e6);
  bench('the notebook', async () => void (await readRecording(bytes)), RUNS);
  bench(
    'papaparse',
    () => void Papa.parse(new TextDecoder().decode(bytes), { dynamicTyping: true }),
    RUNS,
  );
});

describe('10 million rows', () => {
  const bytes = csvOf(1e7);
  bench('the notebook', async () => void (await readRecording(bytes)), {
    ...RUNS,
    iterations: 1,
    warmupIterations: 0,
  });
});
