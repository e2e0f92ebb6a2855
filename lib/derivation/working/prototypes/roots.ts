// What the workings of the prototypes have in common.
import type { Expression } from '../../../expression/expression';
import type { Complex } from '../../../math/complex';
import { equal, type Line, type WorkedStep } from '../board';
import { listedRoots, rootSymbol, type RootKind } from '../root-lines';
import { angleTimes, factored, pairValue, tidied, type Roots } from '../shapes';
import { literal, math, PLUS_MINUS, symbol, value } from '../terms';

export const PAIRS = 'A line with $\\pm$ stands for a conjugate pair.';

export const ANGLE = '${(2k - 1)}\\,\\pi/(2N)$';

export const PROTOTYPE = symbol('H_p(u)');

export const prototypeLine = (roots: Roots): Line => equal(PROTOTYPE, factored(math`u`, roots));

/** Roots that follow from Butterworth's angles, in their order. `sign` is ±, or 0 for a real root. */
export const rootsByAngle = (
  kind: RootKind,
  roots: readonly Complex[],
  order: number,
  formula: (angle: Expression, sign: Expression) => Expression,
): Line[] =>
  roots
    .filter(({ im }) => im >= 0)
    .map((root, index) => {
      const angle = angleTimes((Math.PI * (2 * index + 1)) / (2 * order), value(1));
      const sign = root.im === 0 ? literal(0) : PLUS_MINUS;
      return equal(rootSymbol('u', kind, index), formula(angle, sign), pairValue(tidied(root)));
    });

/** Roots that no formula on a board would give. `how` says where they come from. */
export const numericalRootsStep = (roots: Roots, how: string): WorkedStep => ({
  id: 'prototype',
  title: 'The prototype: roots found numerically',
  reason: `${how} ${PAIRS}`,
  lines: [
    ...listedRoots('u', 'pole', roots.poles).lines,
    ...listedRoots('u', 'zero', roots.zeros).lines,
    prototypeLine(roots),
  ],
});
