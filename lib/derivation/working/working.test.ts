import { describe, expect, test } from 'vitest';
import { asRead, sidesOf } from '@/tests/support/tex/read';
import {
  describeLine,
  faultsInWorking,
  holds,
  isTransformPair,
  LOOKS,
  printed,
} from '@/tests/support/truth/judge';
import { slips } from '@/tests/support/truth/slips';
import { designOf, truthOf, valueOfTree, withRoots } from '@/tests/support/truth/working';
import { largestPoleRadius } from '../../analysis/roots';
import { filterOf } from '../../design/design';
import { METHOD_IDS } from '../../design/methods/methods';
import { renderTex } from '../../expression/render';
import { logSteps } from '../../math/scalar';
import { workingOf } from './working';

const SUBSTITUTIONS = ['bilinear', 'bilinear-plain', 'forward-euler', 'backward-euler'];

const typed = (hs, more = {}) => ({ type: 'analog', sunit: 'rad', fs: 7, f0: 0.9, hs, ...more });

/** Each with how many more poles it has than zeros. */
const FILTERS = [
  [1, typed('(s+1)/(s^2+5*s+6)')],
  [0, typed('0.81*(s+0.2)/(s+2)')],
  [0, typed('1+s/(1+s/20)')],
  [0, typed('R*C*s/(1+R*C*s)', { names: { R: 4700, C: 0.0001 } })],
  [2, typed('w^2/(s^2+2*zeta*w*s+w^2)', { names: { w: 3.1, zeta: 0.3 } })],
  [1, typed('K/(T*s+1)', { names: { K: 2.5, T: 0.7 } })],
  [0, typed('(s+z)/(s+p)', { names: { z: 1.5, p: 4.5 } })],
  [0, typed('Kp+Ki/s', { names: { Kp: 1.3, Ki: 0.6 } })],
  [2, typed('3/s^2')],
  [1, typed('(2-s)/(s*(s+3))')],
  [1, typed('2/(s-1.5)')],
  [3, typed('1/(s^3+3*s^2+3*s+1)')],
  [3, typed('(s+4)/(s^2+s+4)^2')],
  [2, typed('s*(s^2+9)/((s+1)*(s+2.5)*(s^2+s+5)*(s+6))')],
  [1, typed('(s/Q)/(s^2+s/Q+1)', { sunit: 'f0', q: 1.7 })],
  [-1, typed('Kp+Ki/s+Kd*s', { names: { Kp: 1.3, Ki: 0.6, Kd: 0.2 } })],
  [-1, typed('2+0.5*s')],
  [-2, typed('(s+1)^2*(s+2)*(s^2+s+3)/(s*(s+4)*(s+5))')],
  [0, { type: 'notch', fs: 1000, f0: 50, q: 3 }],
  [2, { type: 'lowpass', fs: 48000, f0: 1000, q: 0.5 }],
  [0, { type: 'lowshelf', fs: 1000, f0: 80, q: 0.9, gain: 7 }],
  [0, { type: 'cheby1-highpass', fs: 1000, f0: 120, order: 4, ripple: 1 }],
  [1, { type: 'ellip-bandpass', fs: 1000, f1: 60, f2: 170, order: 3, ripple: 1, atten: 30 }],
  [4, { type: 'butter-lowpass', fs: 1000, f0: 110, order: 4 }],
  [1, { type: 'butter-lowpass', fs: 1000, f0: 100, order: 1 }],
  [0, { type: 'butter-highpass', fs: 1000, f0: 70, order: 5 }],
  [3, { type: 'butter-bandpass', fs: 1000, f1: 40, f2: 170, order: 3 }],
  [0, { type: 'butter-bandstop', fs: 1000, f1: 60, f2: 95, order: 2 }],
];

const LEAST_EXCESS = { impulse: 1, matched: 0, 'forward-euler': 0, zoh: 0, foh: 0 };

const stepsOf = (keys, keepsNames = false) =>
  workingOf(designOf(keys).stages[0], keys.fs, { keepsNames, digits: 7 }).steps;

function caseOf(keys, keepsNames = false) {
  const { truths, rootSets } = truthOf(keys);
  const steps = stepsOf(keys, keepsNames);
  return { steps, rootSets, truths: withRoots(truths, steps, rootSets) };
}

describe.each(METHOD_IDS)('%s', (method) => {
  const filters = FILTERS.filter(([excess]) => excess >= (LEAST_EXCESS[method] ?? -Infinity))
    .filter(([, keys]) => method !== 'bilinear' || keys.type === 'analog' || keys.order)
    .map(([, keys]) => [keys.hs ?? `${keys.type} ${keys.order ?? ''}`, { ...keys, method }]);

  test.each(filters)('%s is worked truly, in its trees and in its print', (_name, keys) => {
    for (const keepsNames of SUBSTITUTIONS.includes(method) ? [false, true] : [false]) {
      const { steps, truths, rootSets } = caseOf(keys, keepsNames);
      expect(faultsInWorking(steps, truths)).toEqual([]);
      expect(steps.at(-1).id).toBe('difference-equation');
      expect(new Set(steps.map(({ id }) => id)).size).toBe(steps.length);
      for (const [, tex] of steps.flatMap(({ reason }) => [...reason.matchAll(/\$([^$]+)\$/g)]))
        renderTex(tex);

      if (!steps.some(({ id }) => id === 'poles' || id === 'map')) continue;
      const named = truths.flatMap((truth) =>
        Object.entries(truth).filter(([name]) => name.startsWith('z_p')),
      );
      const unnamed = rootSets.z_p.filter(
        (pole) => !named.some(([, value]) => value.sub(pole).abs() < 1e-4),
      );
      expect(unnamed.filter(({ re, im }) => re !== 0 || im !== 0)).toEqual([]);
    }
  });

  test('a line is false after any one slip', () => {
    const keys = { ...typed('(s+c)/(s^2+1.2*s+6)', { names: { c: 1.3 } }), method };
    for (const { steps, truths } of [caseOf(keys), caseOf(keys, true)]) {
      const unseen = steps
        .flatMap(({ lines }) => lines)
        .flatMap((line) => {
          const passes = (sides) =>
            line.relation === '↔'
              ? isTransformPair((scope) => sides.map((side) => valueOfTree(side, scope)))
              : holds(sides, truths);
          return line.sides
            .flatMap((side, index) =>
              slips(side, (a, b) => holds([a, b], truths)).map((slip) =>
                line.sides.with(index, slip),
              ),
            )
            .filter(passes)
            .map((sides) => describeLine({ ...line, sides }));
        });
      expect(unseen).toEqual([]);
    }
  });
});

describe.each(SUBSTITUTIONS.slice(1))('the stable range of T under %s', (method) => {
  test.each([
    typed('3*(s+2)/(s+8)'),
    typed('1+s/(1+s/20)'),
    typed('1/(1+R*C*s)', { names: { R: 4700, C: 0.0001 } }),
    typed('2/(s-1.5)'),
    typed('1/(-3-2*s)'),
  ])('of $hs is where the design is stable', (filter) => {
    const keys = { ...filter, method };
    const made = designOf(keys);
    const names = Object.entries(keys.names ?? {});
    const radius = (T) => largestPoleRadius(filterOf({ ...made, sampleRateHz: 1 / T }));
    // Just either side of each limit that these filters have.
    const periods = [
      ...logSteps([0.0013, 130], 11),
      ...[0.25, 0.1, 0.94, 4 / 3].flatMap((T) => [0.9999 * T, 1.0001 * T]),
    ];
    for (const keepsNames of [false, true]) {
      const { lines } = stepsOf(keys, keepsNames).find(({ id }) => id === 'stable-range');
      expect(lines.length > 1).toBe(periods.some((T) => radius(T) < 1));
      for (const T of periods) {
        const truth = {
          T,
          ...Object.fromEntries(names.map(([name, value]) => [`own ${name}`, value])),
        };
        const rows = [
          ...lines.map(({ sides }) => sides.map((side) => valueOfTree(side, truth))),
          ...sidesOf(printed(lines, LOOKS[0]), { T, ...keys.names }),
        ];
        expect(rows[0][1].abs() / radius(T)).toBeCloseTo(1, 8);
        for (const row of rows)
          expect(
            row.slice(1).every(({ re }, k) => row[k].re < re),
            `T = ${T}`,
          ).toBe(radius(T) < 1);
      }
    }
  });
});

const read = (keys, id, keepsNames?) =>
  asRead(
    printed(stepsOf(keys, keepsNames).find((step) => step.id === id).lines, {
      rowWidth: 99,
      digits: 5,
    }),
  );

test('a lead is worked as on a blackboard', () => {
  const keys = typed('(s+2)/(s+20)', { fs: 20, method: 'bilinear-plain' });
  expect(read(keys, 'prototype')).toBe('H(s)=(s+2)/(s+20)');
  expect(read(keys, 'table')).toBe('H(z)=(40(1-z^-1)+2(1+z^-1))/(40(1-z^-1)+20(1+z^-1))');
  expect(read(keys, 'collect')).toBe('H(z)=(42-38z^-1)/(60-20z^-1)');
  expect(read(keys, 'raw')).toBe('b_0=0.7,b_1=-(19)/(30)=-0.63333,a_1=-(1)/(3)=-0.33333');
});

test('names stay names, whatever their values', () => {
  const at = (fs, R, C) => typed('1/(1+R*C*s)', { fs, method: 'bilinear-plain', names: { R, C } });
  expect(read(at(7, 10, 0.1), 'collect', true)).toBe('H(z)=(T+Tz^-1)/(2RC+T+(T-2RC)z^-1)');
  expect(read(at(50, 3, 2), 'collect', true)).toBe(read(at(7, 10, 0.1), 'collect', true));
});
