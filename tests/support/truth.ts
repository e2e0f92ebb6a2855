// The true value of every symbol in a derivation, at a random design and a random z.
// It comes from the coefficients that lib computes and from mathjs, never from the steps.
import fc from 'fast-check';
import { add, complex, divide, multiply, pow, subtract } from 'mathjs';
import { numbersOf } from '@/lib/derivation/scope';
import { amplitudeOf, COOKBOOK, isCookbookType } from '@/lib/design/cookbook';
import { filterOf } from '@/lib/design/design';
import { readFormula } from '@/lib/expression/read-formula';
import { between, logBetween, oneStage } from './designs';

const polynomial = (coefficients, x) =>
  coefficients.reduce((value, next) => add(multiply(value, x), next), complex(0));

function common(design, z, K) {
  const { b0, b1, b2, a1, a2 } = filterOf(design).sections[0];
  const Hz = divide(polynomial([b0, b1, b2], z), polynomial([1, a1, a2], z));
  // Any input will do. This one is x[n] = X·zⁿ, at n = 0.
  const X = complex(0.3, -1.1);
  const Y = multiply(Hz, X);
  const delayed = (signal, name) =>
    Object.fromEntries([0, 1, 2].map((k) => [name + k, multiply(signal, pow(z, -k))]));
  const s = multiply(K, divide(subtract(z, 1), add(z, 1)));
  return {
    ...numbersOf(design.stages[0], design.sampleRateHz),
    z,
    s,
    Hz,
    Hs: Hz,
    X,
    Y,
    ...delayed(X, 'x'),
    ...delayed(Y, 'y'),
  };
}

const onePlusDelay = (z) => add(1, pow(z, -1));

function cookbookTruth(type, { fs, tuning, z, w0 }) {
  const truth = common(oneStage(fs, { ...tuning, type }), z, 1 / Math.tan(w0 / 2));
  const { numerator, denominator } = COOKBOOK[type].prototype(
    tuning.width.value,
    amplitudeOf(tuning.gainDb),
  );
  return {
    ...truth,
    N: polynomial(numerator, truth.s),
    D: polynomial(denominator, truth.s),
    M: multiply(1 - Math.cos(w0), pow(onePlusDelay(z), 2)),
  };
}

function typedTruth(id, { fs, tuning, z, w0 }) {
  const [, order, mapping] = id.split('-');
  const K = {
    normalised: 1 / Math.tan(w0 / 2),
    prewarped: (w0 * fs) / Math.tan(w0 / 2),
    plain: 2 * fs,
  }[mapping];
  const formula = readFormula(
    order === '1' ? '(3s + A)/(s + Q)' : '(2s^2 + A s + 3)/(s^2 + s/Q + 5)',
  );
  const truth = common(oneStage(fs, { ...tuning, type: 'analog', formula, mapping }), z, K);
  const { s, Q, A } = truth;
  const [top, bottom] =
    order === '1'
      ? [
          [3, A],
          [1, Q],
        ]
      : [
          [2, A, 3],
          [1, 1 / Q, 5],
        ];
  return {
    ...truth,
    N: polynomial(top, s),
    D: polynomial(bottom, s),
    M: pow(onePlusDelay(z), Number(order)),
  };
}

export const anyPoint = fc
  .tuple(
    logBetween(1, 20),
    between(0.02, 0.45),
    logBetween(0.3, 10),
    between(-18, 18),
    between(0.5, 1.5),
    between(0.2, 2.9),
  )
  .map(([fs, cycles, q, gainDb, r, phi]) => ({
    fs,
    w0: 2 * Math.PI * cycles,
    tuning: { frequencyHz: cycles * fs, width: { unit: 'q', value: q }, gainDb },
    z: complex({ r, phi }),
  }));

export function truthFor(id, point) {
  if (isCookbookType(id)) return cookbookTruth(id, point);
  if (id.startsWith('typed-')) return typedTruth(id, point);
  throw new Error(`Say in tests/support/truth.ts what the symbols of “${id}” stand for.`);
}
