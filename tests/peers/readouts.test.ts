import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { test } from 'vitest';
import { findPython } from '@/scripts/peers.js';
import { expectRows, READOUT_CASES } from '../support/readouts';
import { workbench } from './support';

const { run } = workbench();
const program = fileURLToPath(new URL('measure_filters.py', import.meta.url));

test.each(Object.entries(READOUT_CASES))('every measured row agrees with SciPy: %s', (_, any) => {
  const cases = fc.sample(any, { seed: 48000, numRuns: 100 });
  const truths = JSON.parse(run(findPython(), [program], JSON.stringify(cases)).stdout);
  cases.forEach((each, index) => expectRows(each, truths[index]));
});
