import { expect, test } from 'vitest';
import { driftingTone, trackingErrorCycles, trackTone } from './adaptive';

const USUAL = { stepSize: 0.01, forgetting: 0.99, poleRadius: 0.95, startCycles: 0.06 };

test.each(['lms', 'rls'])(
  '%s tracks a tone from 45 to 55 Hz to 0.2 Hz RMS, at any level',
  (rule) => {
    const { samples, cycles } = driftingTone('ramp', 10);
    for (const level of [1e-6, 1, 1e6]) {
      const estimate = trackTone(
        samples.map((value) => level * value),
        { ...USUAL, rule },
      ).cycles;
      expect(1000 * trackingErrorCycles(estimate, cycles)).toBeLessThan(0.2);
    }
  },
);

test.each(['lms', 'rls'])('%s nulls a clean tone, and stays put in silence', (rule) => {
  const tone = new Float64Array(5000).map((_, n) => Math.sin(2 * Math.PI * 0.07 * n));
  const { cycles, residual } = trackTone(tone, { ...USUAL, rule });
  expect([cycles.at(-1), residual.at(-1)]).toEqual([expect.closeTo(0.07, 7), expect.closeTo(0, 5)]);
  expect(trackTone(new Float64Array(100), { ...USUAL, rule }).cycles.at(-1)).toBeCloseTo(0.06, 12);
});
