import { describe, expect, test } from 'vitest';
import { slips } from '@/tests/support/truth/slips';
import { ALL_DERIVATIONS, casesFor } from '@/tests/support/truth/truth';
import { evaluate, symbolsIn } from '../expression/expression';
import { toTex } from '../expression/tex';
import { abs, distance } from '../math/complex';
import { parseLine } from './layout';

const symbol = (name) => ({ kind: 'symbol', name });
const number = (value) => ({ kind: 'number', value });

/** Whether all sides of a line are equal. A symbol without a true value makes it fail. */
function holds(sides, truth) {
  const [first, ...rest] = sides.map((side) => evaluate(side, truth));
  if (rest.length === 0 || !Number.isFinite(abs(first))) return false;
  return rest.every((value) => distance(value, first) <= 1e-9 * abs(first));
}

const alwaysHolds = (sides, cases) => cases.every(({ truth }) => holds(sides, truth));

/** A line such as `K = 2*K - K` is true whatever K is, and so says nothing. */
function saysNothing([left, ...rest], cases) {
  const [name, ...others] = symbolsIn(left);
  const prints = [left, ...rest].map((side) =>
    toTex(side, function plain(node) {
      return node.kind === 'mark' ? toTex(node.inner, plain) : undefined;
    }),
  );
  if (new Set(prints).size < prints.length) return true;
  if (others.length > 0 || (left.kind === 'mark' ? left.inner : left).kind !== 'symbol')
    return false;
  return cases.every(({ truth }) => holds([left, ...rest], { ...truth, [name]: 1.234 }));
}

const passes = (line, cases) =>
  alwaysHolds(parseLine(line), cases) && !saysNothing(parseLine(line), cases);

/** A line may be shared. A slip that one type cannot see, beside a b₁ of 0, another must. */
const casesOfLine = (line) =>
  ALL_DERIVATIONS.flatMap(([id, steps]) =>
    steps.flatMap((step) => (step.lines.includes(line) ? casesFor(id, step.id) : [])),
  );

/** Symbols that are constant or equal by the nature of the filter. H(s) and H(z) always are. */
const TIES = {
  lowpass: 'N b0=b2 b0n=b2n',
  highpass: 'b0=b2 b0n=b2n',
  bandpass: 'alpha=b0 b1 b1=b1n b1n',
  'bandpass-skirt': 'N=s b1 b1=b1n b1n',
  notch: 'a1=b1 a1n=b1n b0 b0=b2 b0n=b2n b2',
  allpass: 'a0=b2 a1=b1 a1n=b1n a2=b0 a2n=b0n b2n',
  peaking: 'a1=b1 a1n=b1n',
  'butter-lowpass': 'order=poles p=s1 s=u',
  'butter-highpass': 'order=poles',
  'butter-bandpass': 'order=sections',
  'butter-bandstop': 'b0n=b2n order=sections',
};

describe.each(ALL_DERIVATIONS)('%s', (id, steps) => {
  test.each(steps)('$id is true, and is false after any one slip', (step) => {
    for (const line of step.lines) {
      expect(passes(line, casesFor(id, step.id)), line).toBe(true);
      const [sides, cases] = [parseLine(line), casesOfLine(line)];
      const unseen = sides
        .flatMap((side, index) =>
          slips(side, (a, b) => alwaysHolds([a, b], cases)).map((slip) => sides.with(index, slip)),
        )
        .filter((wrong) => alwaysHolds(wrong, cases));
      expect(unseen.map((wrong) => wrong.map((side) => toTex(side)).join(' = '))).toEqual([]);
    }
  });

  test('no symbol is constant, or equal to another, unless the mathematics makes it so', () => {
    const cases = casesFor(id);
    const names = Object.keys(cases[0].truth).sort();
    const isConstant = (name) =>
      cases.every(({ truth }) =>
        holds([symbol(name), symbol('first')], { ...truth, first: cases[0].truth[name] }),
      );
    const found = names.flatMap((name, index) => [
      ...(isConstant(name) ? [name] : []),
      ...names
        .slice(index + 1)
        .filter((other) => alwaysHolds([symbol(name), symbol(other)], cases))
        .map((other) => `${name}=${other}`),
    ]);
    expect(found.filter((tie) => tie !== 'Hs=Hz').join(' ')).toBe(TIES[id] ?? '');
  });
});

test('the numbers that the page fills in are the true ones', () => {
  for (const [id] of ALL_DERIVATIONS) {
    for (const { truth, numbers } of casesFor(id).filter(({ design }) => design)) {
      const wrong = Object.keys(numbers).filter(
        (name) => name in truth && !holds([symbol(name), number(numbers[name])], truth),
      );
      expect(wrong, id).toEqual([]);
    }
  }
});

test.each([
  ['k is not always 1', 'butter-lowpass', 'phi = pi*(k/(2*order))'],
  ['k is not always 1', 'butter-bandstop', 'phi = pi*((3*k - 2)/(2*order))'],
  ['the edges are not in one ratio', 'butter-bandpass', 't2 = tan(pi*(11/7)*f1/fs)'],
  ['a denominator need not start with 1', 'typed-2-plain', 'a0 = K^2 + d1*K + d0'],
  ['a denominator need not start with 1', 'typed-1-plain', 'a1 = d0 - K'],
  ['a typed coefficient can be anything', 'typed-2-plain', 'b1 = 2*n0 - n2^2*K^2'],
  ['a typed coefficient is not a setting', 'typed-2-plain', 'b0 = n2*K^2 + A*K + n0'],
  ['the first order has no b₂', 'typed-1-plain', 'y0 = b0n*x0 + b1n*x1 - b2n*x2 - a1n*y1'],
  ['a sample is not a transform', 'peaking', 'Y = b0n*x0 + b1n*x1 + b2n*x2 - a1n*y1 - a2n*y2'],
  ['a signal is not one exponential', 'peaking', 'y0 = Hz*x0'],
  ['a signal is not one exponential', 'trapezoid', 'y0 = y1 + T*((x0 + z^-1*x0)/2)'],
  ['K is free until it is chosen', 'warping', 'W = tan(w/2)/tan(w0/2)'],
  ['K is free until it is chosen', 'squeeze', 'R = w0*(K/(2*cos(w0/2)^2))'],
  ['a small error is an error', 'notch', 'alpha/1e12 = sin(w0)/Q/1e12'],
  ['infinity is not close to everything', 'notch', 'alpha + 0^-1 = alpha'],
  ['a symbol does not define itself', 'notch', 'alpha = mark(alpha)'],
  ['a symbol does not define itself', 'notch', 'M = 2*M - M'],
  ['a line has two sides', 'notch', 'alpha - sin(w0)'],
])('%s: %s rejects %s', (_why, id, line) => {
  expect(passes(line, casesFor(id))).toBe(false);
});
