import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import cases from '@/tests/reference/specifications.json';
import { design, filter, queryOf } from '@/tests/support/designs';
import { anySpecification } from '@/tests/support/specifications';
import { gainDb, groupDelaySamples } from '../../analysis/response';
import { InputError } from '../../input-error';
import { openingState } from '../../link/link';
import { specificationOf } from '../../link/specification-keys';
import { linearSteps, logSteps, productOf } from '../../math/scalar';
import { BAND_IDS } from '../bands';
import { filterOf, roundedFilterOf } from '../design';
import { candidatesFor } from './candidates';
import { costsOf } from './costs';
import { edgesNear, withBand, withDraggedEdge, withDraggedLevel } from './edit';
import { fitFamily, highestOrderOf } from './fit';
import { reliefFor } from './relief';
import { bandOf, checkSpecification, edgesOfBand, stretchesOf } from './specification';
import { describeVerdict, isMet, judge } from './verdict';

const mask = (pass, stop, ripple = 1, atten = 40, fs = 1000) =>
  specificationOf(
    openingState(
      `fs=${fs}&spec.pass=${pass}&spec.stop=${stop}&spec.ripple=${ripple}&spec.atten=${atten}`,
    ).settings,
  );
const anySide = fc.constantFrom('pass', 'stop');
const usable = (candidates) => candidates.filter(({ design }) => !(design instanceof InputError));

test.each(cases.map(({ link, orders }) => [queryOf(link), orders]))(
  '%s needs the orders that SciPy gives',
  (query, orders) => {
    const { design, settings } = openingState(query);
    const found = candidatesFor(specificationOf(settings), design.sampleRateHz);
    expect(Object.fromEntries(found.map(({ fit }) => [fit.family, fit.order]))).toEqual(orders);
  },
);

test.each([
  ['butter', 'pass', 5.7969e-4, [-0.94592, 0.23422, -1.05406, 0.37532, -1.31432, 0.7149]],
  ['cheby1', 'pass', 0.0018356, [-1.55479, 0.6493, -1.49955, 0.84822]],
  ['cheby2', 'stop', 0.17972, [-0.41831, 0.15027, -1.13252, 0.71832]],
])('the textbook’s %s, exact at the %s edge, has its coefficients', (family, exact, gain, a) => {
  const { design } = candidatesFor(mask('0.2π', '0.3π', 1, 15), 1000, exact).find(
    ({ fit }) => fit.family === family,
  );
  const { sections } = filterOf(design);
  expect(productOf(sections.map(({ b0 }) => b0)) / gain).toBeCloseTo(1, 4);
  expect(sections.flatMap(({ a1, a2 }) => [a1, a2])).toEqual(
    a.map((value) => expect.closeTo(value, 5)),
  );
});

test('a corner that is an edge of the mask is that very number', () => {
  expect(fitFamily('ellip', mask('40,62', '20,99'), 1000, 'pass').cornersHz).toEqual([40, 62]);
  expect(fitFamily('cheby1', mask(100, 150), 1000, 'pass').cornersHz).toEqual([100]);
  expect(fitFamily('cheby2', mask(100, 150), 1000, 'stop').cornersHz).toEqual([150]);
});

test('every design is inside its mask, and touches it at the chosen edge', () => {
  fc.assert(
    fc.property(anySpecification, anySide, ({ specification, sampleRateHz }, exact) => {
      const lossDb = { pass: specification.rippleDb, stop: specification.attenuationDb };
      for (const { design, fit, sectionCount } of usable(
        candidatesFor(specification, sampleRateHz, exact),
      )) {
        const made = filterOf(design);
        expect(made.sections).toHaveLength(sectionCount);
        for (const { side, rangeHz } of stretchesOf(specification, sampleRateHz)) {
          const gains = linearSteps(rangeHz, 60).map((hz) => gainDb(made, hz));
          expect(Math.max(...gains)).toBeLessThan((side === 'pass' ? 0 : -lossDb.stop) + 1e-5);
          if (side === 'pass') expect(Math.min(...gains)).toBeGreaterThan(-lossDb.pass - 1e-5);
        }
        const gaps = specification[`${exact}Hz`].map((hz) => gainDb(made, hz) + lossDb[exact]);
        expect(Math.min(...gaps.map(Math.abs))).toBeLessThan(1e-5);
        const verdict = judge(made, specification);
        expect(isMet(verdict)).toBe(true);
        const { spareDb, delaySamples } = costsOf(design, fit, specification);
        const loose = verdict.margins[exact === 'pass' ? 'attenuation' : 'ripple'];
        expect(spareDb).toBeCloseTo(loose.spareDb, 3);
        const delays = stretchesOf(specification, sampleRateHz)
          .filter(({ side }) => side === 'pass')
          .flatMap(({ rangeHz }) =>
            linearSteps(rangeHz, 300).map((hz) => groupDelaySamples(made, hz)),
          );
        expect(delaySamples / Math.max(...delays)).toBeGreaterThan(0.9995);
      }
    }),
    { numRuns: 60 },
  );
});

test('one order less, at the same pass edge, misses the stop band', () => {
  const specification = mask(1000, 2000, 1, 60, 48000);
  for (const [type, order] of [
    ['cheby1', 6],
    ['ellip', 4],
  ]) {
    const made = filter(`type=${type}-lowpass&fs=48000&f0=1000&atten=60&order=${order}`);
    expect(judge(made, specification).miss).toMatchObject({ limit: 'attenuation', hz: 2000 });
  }
});

test('the costs of an elliptic low-pass are those that SciPy measures', () => {
  const specification = mask(1000, 2000, 1, 60, 48000);
  const [butter, , , ellip] = candidatesFor(specification, 48000);
  const costs = costsOf(ellip.design, ellip.fit, specification);
  expect(costs.delaySamples).toBeCloseTo(120.805, 2);
  expect(costs.overshoot).toBeCloseTo(0.116767, 5);
  expect(costs.spareDb).toBeCloseTo(0, 6);
  expect(ellip.fit.spareHz).toBeCloseTo(332.648, 2);
  expect(costsOf(butter.design, butter.fit, specification).spareDb).toBeCloseTo(0.76969, 4);
});

test('Bessel is offered only for a mask that is gentle enough', () => {
  expect(fitFamily('bessel', mask(10, 20), 1000)).toBeUndefined();
  expect(fitFamily('bessel', mask(10, 80), 1000).order).toBe(4);
});

test('either way out of an order past the limit brings it within', () => {
  fc.assert(
    fc.property(anySpecification, ({ specification, sampleRateHz }) => {
      for (const { fit, design } of candidatesFor(specification, sampleRateHz)) {
        const limit = highestOrderOf(fit.family);
        if (fit.order <= limit) continue;
        expect(design).toBeInstanceOf(InputError);
        const { side, edgesHz, attenuationDb } = reliefFor(fit, specification, sampleRateHz);
        const orderWith = (change) =>
          fitFamily(fit.family, { ...specification, ...change }, sampleRateHz).order;
        expect(orderWith({ [`${side}Hz`]: edgesHz })).toBeLessThanOrEqual(limit);
        if (attenuationDb === undefined) continue;
        expect(orderWith({ attenuationDb })).toBeLessThanOrEqual(limit);
        expect(orderWith({ attenuationDb: attenuationDb + 1 })).toBeGreaterThan(limit);
      }
    }),
  );
});

describe('the verdict', () => {
  const said = (made, specification) =>
    describeVerdict(judge(made, specification)).replaceAll('\u00a0', ' ');
  const lowpass = 'type=butter-lowpass&fs=1000&order=8&f0=120';

  test.each([
    [lowpass, /^meets/],
    ['type=butter-lowpass&fs=1000&order=8&f0=100', /by 2.01 dB at 100 Hz: the pass band loses/],
    [`${lowpass}&preamp=2`, /by 2 dB at 0 Hz: the pass band rises above 0 dB/],
    [`${lowpass}&type.2=notch&f0.2=33.3&q.2=5000`, /at 33.3 Hz: it has a null in the pass band/],
    [`${lowpass}&type.2=peaking&f0.2=261.7&q.2=9000&gain.2=60`, /at 261.7 Hz: the stop band/],
    ['type=custom&fs=1000&b=1&a=1,-2', /not stable/],
    ['type=custom&fs=1000&b=0&a=1', /null in the pass band/],
  ])('on %s', (query, words) => expect(said(filter(query), mask(100, 250))).toMatch(words));

  test('follows the coefficients when they are rounded', () => {
    const made = design('type=ellip-lowpass&fs=48000&order=5&f0=1000&atten=60&bits=12');
    const specification = mask(1000, 2000, 1, 60, 48000);
    expect(said(filterOf(made), specification)).toMatch(/^meets/);
    expect(said(roundedFilterOf(made), specification)).toMatch(/^misses the mask by/);
  });
});

test.each([
  ['100', '100', /Both the pass edge and the stop edge are at 100/],
  ['100', '500', /the stop edge is not below the Nyquist frequency, 500/],
  ['0', '100', /The pass edge must be above 0/],
  ['100,300', '120,400', /cross: the lower stop edge, 120.Hz, must be below the lower pass edge/],
  ['300,100', '50,400', /cross: the lower pass edge, 300.Hz, must be below the upper pass edge/],
  ['100,300', '50', /one pass edge and one stop edge, or two of each, not 2 and 1/],
  ['100', '', /no stop edge/],
])('passing %s and stopping %s is refused', (pass, stop, cause) => {
  expect(() => checkSpecification(mask(pass, stop), 1000)).toThrow(cause);
});

test('a ripple that is not below the attenuation is refused', () => {
  expect(() => checkSpecification(mask(100, 200, 6, 6), 1000)).toThrow(/more than the ripple, 6/);
});

test('a first mask is sound for any band, frequency and sample rate, and so is a change of band', () => {
  for (const sampleRateHz of [0.001, 1, 44100, 1e12])
    for (const nearHz of logSteps([sampleRateHz / 1e6, sampleRateHz / 2], 25))
      for (const band of BAND_IDS) {
        const first = { rippleDb: 1, attenuationDb: 40, ...edgesNear(band, nearHz, sampleRateHz) };
        for (const next of BAND_IDS) {
          const changed = withBand(first, next, sampleRateHz);
          checkSpecification(changed, sampleRateHz);
          expect([bandOf(first), bandOf(changed)]).toEqual([band, next]);
        }
      }
});

test('no drag makes a mask unsound, or changes its band', () => {
  const anyDrag = fc.tuple(fc.nat(3), fc.nat(100), fc.integer({ min: -20, max: 200 }));
  fc.assert(
    fc.property(anySpecification, fc.array(anyDrag), ({ specification, sampleRateHz }, drags) => {
      const band = bandOf(specification);
      const edges = edgesOfBand(band);
      for (const [index, percent, lossDb] of drags) {
        const edge = edges[index % edges.length];
        const moved = withDraggedEdge(
          specification,
          edge,
          (percent * sampleRateHz) / 200,
          sampleRateHz,
        );
        specification = withDraggedLevel(moved, edge.side, lossDb);
        checkSpecification(specification, sampleRateHz);
        expect(bandOf(specification)).toBe(band);
      }
    }),
  );
});
