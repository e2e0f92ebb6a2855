// What the Python and the MATLAB script must both do.
import { expect } from 'vitest';
import { rootsOf } from '@/lib/analysis/roots';
import { gainDb } from '@/lib/analysis/response';
import { fromDb } from '@/lib/math/scalar';
import { filter } from '../support/designs';
import { expectClose, ours } from './support';

const TOLERANCE = 1e-8;

/** `output` is our test signal through the script's `sos`; the rest are the script's own variables. */
export function expectOurFilter(query, { error, output, x, y, f, magnitude, poleRadii }) {
  expect(error).toBeUndefined();
  expectClose(output, ours(query), TOLERANCE);
  expectClose(y, ours(query, x), TOLERANCE);
  const ideal = filter(query);
  expectClose(
    magnitude,
    f.map((hz) => fromDb(gainDb(ideal, hz))),
    TOLERANCE,
  );
  // Sections that are paired another way may differ in their poles at the origin.
  const sorted = (radii) => radii.filter((radius) => radius > 1e-6).sort((a, b) => a - b);
  const ourRadii = rootsOf(ideal).poles.map(({ re, im }) => Math.hypot(re, im));
  expect(sorted([poleRadii].flat())).toEqual(sorted(ourRadii).map((r) => expect.closeTo(r, 7)));
}

/** An edit to a script, as a user would make it, with the design before and after. */
export const RETUNING = {
  before: 'type=peaking&fs=48000&f0=1000&bw=1&gain=6',
  after: 'type=peaking&fs=48000&f0=250&bw=1&gain=-9',
  edit: (code) => code.replace(/^f0 = 1000/m, 'f0 = 250').replace(/^gain_db = 6/m, 'gain_db = -9'),
};

/** The same for a value that the reader named. */
export const RENAMING = {
  before: 'type=analog&fs=8000&sunit=rad&method=zoh&hs=R=10k;C=100n;R*C*s/(1+R*C*s)',
  after: 'type=analog&fs=8000&sunit=rad&method=zoh&hs=R=4.7k;C=100n;R*C*s/(1+R*C*s)',
  edit: (code) => code.replace(/^R = 10000/m, 'R = 4700'),
};

/** A script that designs the wrong filter must not pass its own check. */
export const sabotage = (code) => code.replace('1 + alpha*A', '1 + 2*alpha*A');
