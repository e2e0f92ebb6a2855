import { expect, test } from 'vitest';
import { gainDb, phaseDegrees } from '../analysis/response';
import { runSections } from '../filter/run';
import { openingState } from '../link/link';
import { closedLoopRadius, closedLoopStability, closedLoopStep } from './closed-loop';
import { loopOf } from './from-link';
import { heldPlant, leadSection } from './loop';
import { marginCaveat } from './margin-caveat';
import { marginsOf, phaseMarginDegrees } from './margins';

const loop = (query) => loopOf(openingState(`fs=10000&${query}`));

test('without a notch the loop crosses over three times, and is unstable', () => {
  const bare = loop('bypass=1');
  const { crossovers, gainMargin } = marginsOf(bare);
  expect(crossovers.map(({ hz }) => hz.toFixed(2))).toEqual(['40.75', '278.44', '317.28']);
  expect([
    gainMargin.db.toFixed(1),
    gainMargin.hz.toFixed(1),
    closedLoopRadius(bare).toFixed(5),
  ]).toEqual(['-10.2', '298.3', '1.00864']);
  expect(Math.max(...closedLoopStep(bare, 5000))).toBeGreaterThan(1000);
});

test.each([
  ['f0=300&q=1', '40.36', '79.73', '14.94'],
  ['f0=300&q=0.5', '39.33', '72.68', '18.92'],
  ['f0=330&q=1', '40.43', '80.44', '11.15'],
])('with %s it crosses at %s Hz, with margins of %s° and %s dB', (query, ...expected) => {
  const { crossovers, gainMargin } = marginsOf(loop(query));
  expect(
    [...crossovers.flatMap(({ hz, marginDegrees }) => [hz, marginDegrees]), gainMargin.db].map(
      (value) => value.toFixed(2),
    ),
  ).toEqual(expected);
  expect(closedLoopStep(loop(query), 5000).at(-1)).toBeCloseTo(1, 3);
});

test.each([
  ['f0=300&q=1', '0.99567'],
  ['f0=300&q=0.5', '0.99598'],
  ['f0=330&q=10', '1.00592'],
])('with %s the largest closed-loop pole is %s', (query, radius) => {
  expect(closedLoopRadius(loop(query)).toFixed(5)).toBe(radius);
});

// From SciPy: `cont2discrete`, the unwrapped angle of `freqz`, and the roots of 1 + L.
test.each([
  ['bypass=1&loop.delay=8&loop.gain=200', '-198.4', 'unstable'],
  ['f0=300&q=10&plant.resonance=220', '-99.5', 'unstable'],
  ['f0=300&q=1', '79.7', 'stable'],
])(
  'with %s the lowest phase margin is %s°, unwrapped, and the loop is %s',
  (query, ...expected) => {
    expect([phaseMarginDegrees(loop(query)).toFixed(1), closedLoopStability(loop(query))]).toEqual(
      expected,
    );
    expect(marginCaveat(loop(query))).toBeUndefined();
  },
);

test.each([
  ['f0=330&q=2', ['83.9', '-32.7', '-109.6']],
  ['bypass=1&loop.delay=8', ['77.2', '-10.2', '-167.4']],
])('with %s the loop is stable despite margins of %j, and says why', (query, expected) => {
  const { crossovers } = marginsOf(loop(query));
  expect(crossovers.map(({ marginDegrees }) => marginDegrees.toFixed(1))).toEqual(expected);
  expect(closedLoopStep(loop(query), 10_000).at(-1)).toBeCloseTo(1, 6);
  expect(marginCaveat(loop(query))).toMatch(/stable despite.*only where the gain is below 0/);
});

test.each([
  ['type=butter-highpass&order=8&f0=1&loop.gain=5&plant.damping=0.9', /gain margin is negative/],
  ['type=custom&b=1,-2&a=1&plant.damping=0.9', /positive at DC/],
  ['type=custom&b=0.001&a=1,-2.02,1.0201&plant.damping=0.9&loop.gain=0.01', /not stable by itself/],
])('with %s the loop is unstable despite its phase margin, and says why', (query, reason) => {
  expect(phaseMarginDegrees(loop(query))).toBeGreaterThan(0);
  expect(Math.abs(closedLoopStep(loop(query), 1e6).at(-1))).toBeGreaterThan(100);
  expect(marginCaveat(loop(query))).toMatch(reason);
});

test.each([
  'type=bandpass&f0=40&q=0.2',
  'type=highpass&f0=1&q=100&loop.gain=200&loop.delay=0&plant.damping=0.9',
])('%s blocks DC, so round-off does not decide whether the loop is stable', (query) => {
  expect(closedLoopStability(loop(query))).toBe('marginal');
  expect(marginCaveat(loop(query))).toMatch(/blocks DC/);
});

test('the held plant has the analog step response at every sample', () => {
  const [omega, damping] = [0.06 * Math.PI, 0.1];
  const [decay, ring] = [damping * omega, omega * Math.sqrt(1 - damping ** 2)];
  const analog = (t) =>
    t -
    (2 * damping) / omega +
    Math.exp(-decay * t) *
      (((2 * damping) / omega) * Math.cos(ring * t) +
        ((2 * damping ** 2 - 1) / ring) * Math.sin(ring * t));
  const output = runSections(
    heldPlant({ resonanceHz: 300, damping }, 10000),
    new Float64Array(100).fill(1),
  );
  output.forEach((value, n) => expect(value).toBeCloseTo(analog(n), 9));
});

test('a lead of ratio 3 gives 30° at its centre, and nothing at DC', () => {
  const lead = { sampleRateHz: 1000, sections: [leadSection({ centreHz: 300, ratio: 3 }, 1000)] };
  expect([phaseDegrees(lead, 300), gainDb(lead, 0)]).toEqual([
    expect.closeTo(30, 10),
    expect.closeTo(0, 10),
  ]);
});

test('a resonance beyond Nyquist is refused by name', () => {
  expect(loopOf(openingState('fs=500')).message).toMatch(/resonance.*Nyquist/);
});

test('a zoom leaves the very same loop, and a setting makes a new one', () => {
  const link = openingState('fs=10000');
  expect(loopOf({ ...link, zooms: { 'loop.xrange': [10, 100] } })).toBe(loopOf(link));
  const louder = { ...link, settings: { ...link.settings, 'loop.gain': 400 } };
  expect(gainDb(loopOf(louder), 10) - gainDb(loopOf(link), 10)).toBeCloseTo(20, 9);
});
