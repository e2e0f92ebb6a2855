// The elliptic prototype. The degree equation can be written down, but not solved on a board.
import { discriminationOf, selectivityOf } from '../../../design/families/elliptic';
import { FAMILIES } from '../../../design/families/families';
import type { Shape } from '../../../design/families/family';
import type { WorkedStep } from '../board';
import {
  degreeFormula,
  ELLIPTIC_INTEGRALS_ARE,
  ellipticIntegrals,
  epsilon,
  epsilonLine,
  orderLetter,
} from '../levels';
import { calculated, quantity, stated } from '../quantity';
import { math } from '../terms';
import { numericalRootsStep } from './roots';

export function ellipticSteps(shape: Shape): WorkedStep[] {
  const levels = ellipticIntegrals('k_1', discriminationOf(shape));
  const edges = ellipticIntegrals('k_N', selectivityOf(shape));
  return [
    {
      id: 'degree',
      title: 'Solve the degree equation',
      reason: `The order and the two losses fix how steep the low-pass prototype is: its pass band ends at 1, and its stop band starts at $\\lambda_{\\mathrm{stop}}$. ${ELLIPTIC_INTEGRALS_ARE} The integrals are found numerically, and so is the $k_N$ that makes the degree equation give $N$.`,
      lines: [
        epsilonLine(shape, 'pass'),
        epsilonLine(shape, 'stop'),
        calculated(levels.modulus, math`${epsilon(shape, 'pass')}/${epsilon(shape, 'stop')}`),
        calculated(orderLetter(shape.order), degreeFormula(edges, levels)),
        stated(edges.modulus),
        calculated(quantity('λ_stop', 1 / edges.modulus.amount), math`1/${edges.modulus}`),
      ],
    },
    numericalRootsStep(
      FAMILIES.ellip.prototype(shape),
      'The roots follow as Chebyshev’s do, with Jacobi’s elliptic sine of modulus $k_N$ in place of the sine. That function is computed numerically, by Landen’s recursion, so only the results are shown. We call the prototype’s variable $u$. The factor in front puts the peaks of the ripple at 0 dB.',
    ),
  ];
}
