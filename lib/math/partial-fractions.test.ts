import { expect, test } from 'vitest';
import { complex } from './complex';
import { partialFractions } from './partial-fractions';
import { product } from './polynomial';
import { polynomialRoots } from './polynomial-roots';
import { multipleRoots } from './repeated-roots';

const near = (re, im = 0) => ({ re: expect.closeTo(re, 11), im: expect.closeTo(im, 11) });
const upper = (fractions) =>
  fractions.filter(({ pole }) => pole.im >= 0).toSorted((a, b) => b.pole.re - a.pole.re);

// The residues are those of scipy.signal.residue.
test('a triple pole, a pair and an integrator, from a polynomial that is multiplied out', () => {
  const poles = polynomialRoots(
    product([
      [1, 3, 3, 1],
      [1, 4, 13],
      [1, 0],
    ]),
  );
  expect(upper(partialFractions([complex(-4), complex(1)], poles, 2))).toEqual([
    { pole: near(0), residues: [near(-0.61538461538461)] },
    { pole: near(-1), residues: [near(0.528), near(0.76), near(1.2)] },
    { pole: near(-2, 3), residues: [near(0.04369230769231, 0.00953846153846)] },
  ]);
});

test('a repeated pair', () => {
  const poles = polynomialRoots(
    product([
      [1, 2, 5],
      [1, 2, 5],
    ]),
  );
  expect(upper(partialFractions([complex(-1)], poles, 1))).toEqual([
    { pole: near(-1, 2), residues: [near(0), near(0, -0.125)] },
  ]);
});

test.each([2, 3, 4, 6, 8])('a root that round-off has scattered %d ways is one root', (count) => {
  const roots = polynomialRoots(product(Array(count).fill([1, -0.7])));
  expect(multipleRoots(roots)).toEqual([{ root: near(0.7), count }]);
});

test('roots that are only close stay apart, although they are closer than that scatter', () => {
  expect(multipleRoots([0.7, 0.7001, 0.7002, 0.7003].map((root) => complex(root)))).toHaveLength(4);
});
