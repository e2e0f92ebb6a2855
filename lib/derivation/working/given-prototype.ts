// A low-pass prototype whose roots are stated, and not derived.
import { familyOf, type ClassicalType } from '../../design/families/families';
import type { Stage } from '../../design/stage';
import { equal, type WorkedStep } from './board';
import { listedRoots } from './root-lines';
import { factored } from './shapes';
import { math, symbol } from './terms';

export function givenPrototypeSteps(stage: Stage): WorkedStep[] {
  const roots = familyOf(stage.type as ClassicalType).prototype(stage);
  return [
    {
      id: 'prototype',
      title: 'The prototype, as computed',
      reason:
        'These are the roots of the low-pass prototype, in a variable that we call $u$, with its edge at $u = j$. The steps that lead to them are not shown for this family. A line with $\\pm$ stands for a conjugate pair.',
      lines: [
        ...listedRoots('u', 'pole', roots.poles).lines,
        ...listedRoots('u', 'zero', roots.zeros).lines,
        equal(symbol('H_p(u)'), factored(math`u`, roots)),
      ],
    },
  ];
}
