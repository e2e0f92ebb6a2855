import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { findPython } from '@/scripts/peers.js';
import { WORKED_NOTCH } from '../support/designs';
import { CASES, HARD_CASES, HOSTILE_ADDRESS, SCRIPT_CASES } from './cases';
import { codeOf } from './exported';
import { expectOurFilter, RENAMING, RETUNING, sabotage } from './scripts';
import { expectClose, ours, SIGNAL, workbench } from './support';

const { write, run } = workbench();
const python = findPython();
let results;

// SciPy is slow to start, so one process runs them all.
beforeAll(async () => {
  const scripts = {};
  for (const query of [...SCRIPT_CASES, ...HARD_CASES]) {
    const strict = SCRIPT_CASES.includes(query);
    const draw = !strict || query === CASES[0];
    scripts[query] = { code: await codeOf('python', query), strict, draw };
  }
  const peaking = await codeOf('python', RETUNING.before);
  const extras = {
    retuned: RETUNING.edit(peaking),
    renamed: RENAMING.edit(await codeOf('python', RENAMING.before)),
    sabotaged: sabotage(peaking),
    hostile: await codeOf('python', WORKED_NOTCH, HOSTILE_ADDRESS),
  };
  for (const [name, code] of Object.entries(extras))
    scripts[name] = { code, strict: true, draw: false };
  write('scripts.json', JSON.stringify({ scripts, signal: SIGNAL }));
  const runner = fileURLToPath(new URL('run_scripts.py', import.meta.url));
  results = JSON.parse(run(python, [runner]).stdout);
});

test.each(SCRIPT_CASES)('python designs, runs and plots our filter: %s', (query) => {
  expectOurFilter(query, results[query]);
  expect(results[query].curves).toEqual([1, 1, 3]);
});

test.each(HARD_CASES)('python gets to its end at the limits: %s', (query) => {
  expect(results[query].error).toBeUndefined();
});

test('the script recomputes from its parameters, and its check follows', () => {
  expectOurFilter(RETUNING.after, results.retuned);
});

test('a named value is a variable of the script', () => {
  expectOurFilter(RENAMING.after, results.renamed);
});

test('the check catches a wrong design', () => {
  expect(results.sabotaged.error).toBe('AssertionError()');
});

test('a hostile address stays in its comment', () => {
  expectOurFilter(WORKED_NOTCH, results.hostile);
});

test('sosfilt takes the json as it is', async () => {
  const texts = await Promise.all(CASES.map((query) => codeOf('json', query)));
  const program = `import json, sys
from scipy.signal import sosfilt
x, filters = json.load(sys.stdin)
json.dump([sosfilt(filter["sos"], x).tolist() for filter in filters], sys.stdout)`;
  const outputs = JSON.parse(run(python, ['-c', program], `[[${SIGNAL}], [${texts}]]`).stdout);
  CASES.forEach((query, index) => expectClose(outputs[index], ours(query), 1e-8));
});
