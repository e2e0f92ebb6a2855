import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anySpecification } from '@/tests/support/specifications';
import { describeLine, faultsInWorking, holds, LOOKS, printed } from '@/tests/support/truth/judge';
import { slips } from '@/tests/support/truth/slips';
import { MASK_TOLERANCE, truthOfFit } from '@/tests/support/truth/mask';
import { withRoots } from '@/tests/support/truth/working';
import { faultsOf } from '@/tests/support/tex/read';
import { asPrinted } from '@/tests/support/truth/printed';
import { FAMILY_IDS } from '../../../design/families/families';
import { candidatesFor } from '../../../design/specification/candidates';
import { fitFamily } from '../../../design/specification/fit';
import { renderTex } from '../../../expression/render';
import { InputError } from '../../../input-error';
import { workingOf } from '../working';

const RATE_HZ = 1000;
const MASK_STEPS = ['mask', 'reduce', 'order', 'corner'];

const mask = (passHz, stopHz, rippleDb, attenuationDb) => ({
  passHz,
  stopHz,
  rippleDb,
  attenuationDb,
});

const TEXTBOOK = mask([100], [150], 1, 15);

/** Gentle enough for Bessel. The lower outer edge decides in one band, and the upper in the other. */
const MASKS = {
  lowpass: mask([40], [205], 0.7, 23),
  highpass: mask([310], [90], 1.5, 26),
  bandpass: mask([170, 215], [95, 390], 2, 19),
  bandstop: mask([20, 330], [140, 185], 0.8, 17),
};

const working = (stage, specification, sampleRateHz = RATE_HZ) =>
  workingOf(stage, sampleRateHz, { keepsNames: false, digits: 7, specification });

function caseOf(family, specification, exact) {
  const { design, truths, rootSets } = truthOfFit(family, specification, RATE_HZ, exact);
  const { steps } = working(design.stages[0], specification);
  return { steps, truths: withRoots(truths, steps, rootSets) };
}

const idsOf = (steps) => steps.map(({ id }) => id);
const upTo = (steps, id) => steps.slice(0, idsOf(steps).indexOf(id));

describe.each(FAMILY_IDS)('%s', (family) => {
  test.each(Object.keys(MASKS))('a %s mask is worked truly, in trees and in print', (band) => {
    const { steps, truths } = caseOf(family, MASKS[band], 'pass');
    expect(idsOf(steps).slice(0, 4)).toEqual(MASK_STEPS);
    expect(new Set(idsOf(steps)).size).toBe(steps.length);
    expect(faultsInWorking(steps, truths, MASK_TOLERANCE)).toEqual([]);

    const atStop = caseOf(family, MASKS[band], 'stop');
    const corner = atStop.steps[3];
    expect(corner.reason).toContain('Meet the stop edge exactly');
    expect(faultsInWorking([corner], atStop.truths, MASK_TOLERANCE)).toEqual([]);
    for (const { reason } of [...steps, corner])
      for (const [, tex] of reason.matchAll(/\$([^$]+)\$/g)) renderTex(tex);

    // The order that it states is the least that will do.
    const [{ order, N_min, r, ...ratios }] = truths;
    if (family !== 'bessel') expect(order).toBe(Math.ceil(N_min));
    expect(ratios[`r_${order}`]).toBeLessThan(r);
    expect(ratios[`r_${order - 1}`] ?? Infinity).toBeGreaterThan(r);
  });

  test.each([
    ['highpass', 'pass'],
    ['bandpass', 'stop'],
  ])('a line for a %s, exact at its %s edge, is false after any one slip', (band, exact) => {
    const { steps, truths } = caseOf(family, MASKS[band], exact);
    const agree = (sides) => holds(sides, truths.slice(0, 2), MASK_TOLERANCE);
    const unseen = upTo(steps, 'pair')
      .flatMap(({ lines }) => lines)
      .flatMap((line) =>
        line.sides
          .flatMap((side, index) =>
            slips(side, (a, b) => agree([a, b])).map((slip) => line.sides.with(index, slip)),
          )
          .filter(agree)
          .map((sides) => describeLine({ ...line, sides })),
      );
    expect(unseen).toEqual([]);
  });
});

test('a wrong step is found out, in its trees and in its print', () => {
  const { steps, truths } = caseOf('cheby1', TEXTBOOK, 'pass');
  expect(faultsInWorking(steps, truths, MASK_TOLERANCE)).toEqual([]);
  // Each is true of another filter: Butterworth's order formula, the other edge, the other ellipse.
  for (const [id, family, exact] of [
    ['order', 'butter', 'pass'],
    ['corner', 'cheby1', 'stop'],
    ['ellipse', 'cheby2', 'pass'],
  ]) {
    const wrong = caseOf(family, TEXTBOOK, exact).steps.find((step) => step.id === id);
    expect(wrong.lines.every(({ sides }) => holds(sides, truths, MASK_TOLERANCE))).toBe(false);
    expect(
      faultsOf(printed(wrong.lines, LOOKS[0]), asPrinted(truths[0]), { rounded: true }),
    ).not.toEqual([]);
  }
});

describe('the steps of a mask are left out, and that is said', () => {
  const { stage } = fitFamily('ellip', TEXTBOOK, RATE_HZ);

  test.each([
    { order: stage.order + 1 },
    { frequencyHz: 100.001 },
    { rippleDb: 0.9 },
    { attenuationDb: 16 },
    { method: 'bilinear-plain' },
    { type: 'ellip-highpass' },
    { type: 'cheby1-lowpass' },
  ])('once the design has %o', (change) => {
    const { steps, omission } = working({ ...stage, ...change }, TEXTBOOK);
    expect(idsOf(steps).filter((id) => MASK_STEPS.includes(id))).toEqual([]);
    expect(omission).toContain('not one that the mask gives');
  });

  test('once one edge of a band has moved', () => {
    const fit = fitFamily('cheby1', MASKS.bandpass, RATE_HZ);
    expect(working({ ...fit.stage, highEdgeHz: 216 }, MASKS.bandpass).omission).toBeDefined();
  });

  test('but nothing is said without a sound mask, or of a setting that the family ignores', () => {
    for (const unsound of [undefined, mask([], [], 1, 40), mask([100], [600], 1, 15)]) {
      const { steps, omission } = working(stage, unsound);
      expect([steps[0].id, omission]).toEqual(['degree', undefined]);
    }
    const butterworth = fitFamily('butter', TEXTBOOK, RATE_HZ).stage;
    const { steps, omission } = working({ ...butterworth, rippleDb: 3 }, TEXTBOOK);
    expect([steps[0].id, omission]).toEqual(['mask', undefined]);
  });
});

test('every filter that the table offers is worked from its mask, with every number defined', () => {
  fc.assert(
    fc.property(anySpecification, fc.constantFrom('pass', 'stop'), (given, exact) => {
      const { specification, sampleRateHz } = given;
      for (const { design } of candidatesFor(specification, sampleRateHz, exact)) {
        if (design instanceof InputError) continue;
        const { steps } = working(design.stages[0], specification, sampleRateHz);
        const lines = steps.flatMap((step) => step.lines);
        expect(idsOf(steps).slice(0, 4)).toEqual(MASK_STEPS);
        expect(lines.map(describeLine).join()).not.toMatch(/NaN|Infinity|undefined/);
        // A line of the mask's steps ends in numbers, which must agree with each other.
        for (const { sides } of upTo(steps, 'warp-edges').flatMap((step) => step.lines))
          if (sides.length === 4) expect(holds(sides.slice(2), [{}], 1e-6)).toBe(true);
      }
    }),
    { numRuns: 30 },
  );
});
