// Random systems, made digital here and by the peers' own functions.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterOf } from '@/lib/design/design';
import { readFormula } from '@/lib/expression/read-formula';
import { runSections } from '@/lib/filter/run';
import { designFrom } from '@/lib/link/design-keys';
import { product } from '@/lib/math/polynomial';
import { times } from '@/lib/math/scalar';
import { findPython } from '@/scripts/peers.js';
import { expectClose, workbench } from './support';

const { run } = workbench();
const SAMPLES = 40;

const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
/** Real roots on either side and at the origin, complex pairs, and repeated roots. */
const factor = fc.oneof(
  tenths(-5, 40).map((root) => [1, root]),
  fc.constant([1, 0]),
  fc.tuple(tenths(0, 20), tenths(25, 90)).map(([damping, square]) => [1, damping, square]),
  tenths(1, 30).map((root) => [1, 2 * root, root * root]),
);
const polynomial = (minLength, maxLength) =>
  fc.array(factor, { minLength, maxLength }).map(product);
const SYSTEMS = fc.sample(
  fc
    .record({ b: polynomial(0, 2), a: polynomial(1, 3), fs: fc.constantFrom(2, 5, 10) })
    .filter(({ b, a }) => b.length <= a.length),
  { numRuns: 120, seed: 13 },
);
const strictlyProper = SYSTEMS.filter(({ b, a }) => b.length < a.length);

function impulseResponse({ b, a, fs }, method) {
  const query = `type=analog&sunit=rad&fs=${fs}&method=${method}&hs=tf([${b}],[${a}])`;
  const { sections } = filterOf(designFrom(query, readFormula));
  return [...runSections(sections, Float64Array.from(times(SAMPLES, (n) => Number(n === 0))))];
}

function expectSame(systems, method, theirs) {
  expect(theirs).toHaveLength(systems.length);
  systems.forEach((system, index) =>
    expectClose(impulseResponse(system, method), theirs[index], 1e-7),
  );
}

test('SciPy’s cont2discrete agrees', () => {
  const names = {
    'bilinear-plain': 'bilinear',
    'forward-euler': 'euler',
    'backward-euler': 'backward_diff',
    impulse: 'impulse',
    zoh: 'zoh',
    foh: 'foh',
  };
  const jobs = Object.entries(names).map(([method, name]) => [
    name,
    method === 'impulse' ? strictlyProper : SYSTEMS,
  ]);
  const program = `import json, sys
from scipy import signal
def response(system, method):
    digital = signal.cont2discrete(signal.tf2ss(system["b"], system["a"]), 1/system["fs"], method)
    return signal.dimpulse(digital, n=${SAMPLES})[1][0].ravel().tolist()
json.dump([[response(each, method) for each in systems] for method, systems in json.load(sys.stdin)], sys.stdout)`;
  const results = JSON.parse(run(findPython(), ['-c', program], JSON.stringify(jobs)).stdout);
  Object.keys(names).forEach((method, index) => expectSame(jobs[index][1], method, results[index]));
});

test.each([
  ['bilinear-plain', 'tustin'],
  ['zoh', 'zoh'],
  ['foh', 'foh'],
])('Octave’s c2d agrees for %s', (method, name) => {
  const lines = SYSTEMS.map(
    ({ b, a, fs }) => `[A, B, C, D] = ssdata(c2d(ss(tf([${b}], [${a}])), 1/${fs}, '${name}'));
printf('%.17g ', D, arrayfun(@(n) sum(C*A^n*B), 0:${SAMPLES - 2})); printf('\\n');`,
  );
  const { stdout } = run('octave-cli', ['--norc'], ['pkg load control;', ...lines].join('\n'));
  const rows = String(stdout).trim().split('\n');
  expectSame(
    SYSTEMS,
    method,
    rows.map((row) => row.trim().split(' ').map(Number)),
  );
});
