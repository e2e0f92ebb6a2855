import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { runSections } from '@/lib/filter/run';
import { times } from '@/lib/math/scalar';
import { filter } from '../support/designs';

/** An impulse, a step and a sweep up to Nyquist, in values that every format holds exactly. */
export const SIGNAL = times(2048, (n) => {
  if (n < 512) return n === 0 ? 1 : n < 256 ? 0 : -0.5;
  return Math.round(256 * Math.sin((Math.PI * (n - 512) ** 2) / (2 * 1536))) / 256;
});

export const ours = (query, input = SIGNAL) => [
  ...runSections(filter(query).sections, Float64Array.from(input)),
];

export const peak = (values) => Math.max(...values.map(Math.abs));

/** A NaN anywhere fails this too. */
export function expectClose(actual, expected, fraction, scale = peak(expected)) {
  expect(actual).toHaveLength(expected.length);
  expect(peak(actual.map((value, n) => value - expected[n])) / scale).toBeLessThan(fraction);
}

/** A folder that lasts for one test file, in which programs are run. */
export function workbench() {
  const folder = mkdtempSync(join(tmpdir(), 'biquad-peers-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    write: (name, content) => writeFileSync(join(folder, name), content),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    run(command, args, input?) {
      const options = { cwd: folder, input, maxBuffer: 2 ** 28 };
      const { status, stdout, stderr, error } = spawnSync(command, args, options);
      if (status !== 0) throw new Error(`${command} failed. ${error ?? stderr}`);
      return { stdout, stderr: String(stderr) };
    },
  };
}
