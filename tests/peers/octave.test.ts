import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { WORKED_NOTCH } from '../support/designs';
import { CASES, HARD_CASES, HOSTILE_ADDRESS, SCRIPT_CASES } from './cases';
import { codeOf } from './exported';
import { expectOurFilter, RENAMING, RETUNING, sabotage } from './scripts';
import { SIGNAL, workbench } from './support';

const { write, read, run } = workbench();
const DRAWN = [CASES[0], CASES.at(-2), 'type=analog&fs=8000&hs=0.5'];
let results;

// Octave is slow to start, so one process runs them all.
beforeAll(async () => {
  const scripts = {};
  for (const query of [...SCRIPT_CASES, ...HARD_CASES])
    scripts[query] = await codeOf('matlab', query);
  const peaking = await codeOf('matlab', RETUNING.before);
  scripts.retuned = RETUNING.edit(peaking);
  scripts.renamed = RENAMING.edit(await codeOf('matlab', RENAMING.before));
  scripts.sabotaged = sabotage(peaking);
  scripts.hostile = await codeOf('matlab', WORKED_NOTCH, HOSTILE_ADDRESS);

  const names = Object.keys(scripts);
  names.forEach((name, index) => write(`script_${index + 1}.m`, scripts[name]));
  write('signal.txt', SIGNAL.join('\n'));
  write('drawn.txt', DRAWN.map((name) => names.indexOf(name) + 1).join('\n'));
  run('octave-cli', ['--norc', fileURLToPath(new URL('run_scripts.m', import.meta.url))]);
  results = Object.fromEntries(
    names.map((name, index) => [name, JSON.parse(read(`result_${index + 1}.json`))]),
  );
});

test.each(SCRIPT_CASES)('matlab designs and runs our filter: %s', (query) => {
  expectOurFilter(query, results[query]);
});

test.each(HARD_CASES)('matlab gets to its end at the limits: %s', (query) => {
  expect(results[query].error).toBeUndefined();
});

test('it plots the response, the circle and any roots, and skips that with no toolkit', () => {
  expect([...DRAWN, CASES[1]].flatMap((query) => results[query].curves)).toEqual([5, 5, 5, 0]);
});

test('the script recomputes from its parameters, and its check follows', () => {
  expectOurFilter(RETUNING.after, results.retuned);
});

test('a named value is a variable of the script', () => {
  expectOurFilter(RENAMING.after, results.renamed);
});

test('the check catches a wrong design', () => {
  expect(results.sabotaged.error).toMatch(/^assert/);
});

test('a hostile address stays in its comment', () => {
  expectOurFilter(WORKED_NOTCH, results.hostile);
});
