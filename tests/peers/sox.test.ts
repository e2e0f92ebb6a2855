import { expect, test } from 'vitest';
import { times } from '@/lib/math/scalar';
import { design, WORKED_NOTCH } from '../support/designs';
import { CASES, HOSTILE_ADDRESS } from './cases';
import { codeOf, exported } from './exported';
import { expectClose, ours, SIGNAL, workbench } from './support';

const { write, run } = workbench();
const QUIET = SIGNAL.map((x) => x / 8);

function runSox(code, query, input) {
  const rate = String(design(query).sampleRateHz);
  const raw = Buffer.from(Float64Array.from(input).buffer);
  run('sox', ['-t', 'f64', '-r', rate, '-c', '1', '-', 'input.wav'], raw);
  write('exported.sh', code);
  const { stderr } = run('sh', ['-e', 'exported.sh']);
  const { stdout } = run('sox', ['output.wav', '-t', 'f64', '-']);
  return { stderr, output: times(stdout.length / 8, (n) => stdout.readDoubleLE(8 * n)) };
}

test.each(CASES)('sox runs our filter: %s', async (query) => {
  const { output, stderr } = runSox(await codeOf('sox', query), query, QUIET);
  expect(stderr).toBe('');
  expectClose(output, ours(query, QUIET), 1e-7, 1);
});

test('a boost that is cut again clips between effects, and the advice cures that', async () => {
  const query = 'type=peaking&fs=8000&f0=1000&gain=12&type.2=peaking&f0.2=1000&gain.2=-12';
  const tone = times(2000, (n) => 0.9 * Math.sin((Math.PI * n) / 4));
  const { code, warnings } = await exported('sox', query);
  expect(runSox(code, query, tone).stderr).toContain('clipped');

  const [, cutDb] = /after section 1.* ([\d.]+) dB below/.exec(warnings[0]);
  const cured = await exported('sox', `${query}&preamp=-${cutDb}`);
  expect(cured.warnings).toEqual([]);
  expect(runSox(cured.code, query, tone).stderr).toBe('');
});

test('a hostile address stays in its comment', async () => {
  const code = await codeOf('sox', WORKED_NOTCH, HOSTILE_ADDRESS);
  expectClose(runSox(code, WORKED_NOTCH, QUIET).output, ours(WORKED_NOTCH, QUIET), 1e-7, 1);
});
