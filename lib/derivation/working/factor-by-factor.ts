// Sends each real factor of a family's H(s) through the prewarped bilinear transform, as a textbook
// does, and collects the gain in front.
import { rootsOf } from '../../analysis/roots';
import type { Expression } from '../../expression/expression';
import { abs, type Complex } from '../../math/complex';
import { scalePolynomial } from '../../math/polynomial';
import type { MultipleRoot } from '../../math/repeated-roots';
import { equal, type Line, type WorkedStep } from './board';
import type { Problem } from './problem';
import { distinctRoots, factored, numbersInDelays, realFactors } from './shapes';
import { math, productOf, raised, value } from './terms';

interface Factor {
  readonly line: Line;
  /** What is taken out so that `monic` starts with 1. Both are raised as often as the factor counts. */
  readonly lead: Expression;
  readonly monic: Expression;
}

const DIVISOR = math`1 + z^-1`;

function transformed({ root, count }: MultipleRoot, K: number): Factor {
  const isPair = root.im !== 0;
  const [c1, c0] = isPair ? [-2 * root.re, abs(root) ** 2] : [1, -root.re];
  const substituted = isPair
    ? math`K^2*(1 - z^-1)^2 + ${c1}*K*(1 - z^-2) + ${c0}*${DIVISOR}^2`
    : math`K*(1 - z^-1) + ${c0}*${DIVISOR}`;
  const collected = isPair
    ? [K ** 2 + c1 * K + c0, 2 * (c0 - K ** 2), K ** 2 - c1 * K + c0]
    : [K + c0, c0 - K];
  const [lead] = collected;
  const monic = numbersInDelays(scalePolynomial(collected, 1 / lead));
  const below = raised(DIVISOR, isPair ? 2 : 1);
  return {
    line: equal(
      realFactors(math`s`, [{ root, count: 1 }]),
      math`${substituted}/${below}`,
      math`${lead}*(${monic}/${below})`,
    ),
    lead: raised(value(lead), count),
    monic: raised(monic, count),
  };
}

export function factorByFactorSteps({ roots, filter, prewarping: { K } }: Problem): WorkedStep[] {
  // The sections come in this order too.
  const radiusInZ = ({ re, im }: Complex): number =>
    Math.hypot(K + re, im) / Math.hypot(K - re, im);
  const poles = distinctRoots(roots.poles)
    .toSorted((a, b) => radiusInZ(a.root) - radiusInZ(b.root))
    .map((pole) => transformed(pole, K));
  const zeros = distinctRoots(roots.zeros).map((zero) => transformed(zero, K));
  const all = (factors: readonly Factor[], part: 'lead' | 'monic'): Expression =>
    productOf(factors.map((factor) => factor[part]));
  const excess = roots.poles.length - roots.zeros.length;
  const above = productOf([raised(DIVISOR, excess), all(zeros, 'monic')]);
  const { gain } = rootsOf(filter);
  return [
    {
      id: 'sections',
      title: 'Each section through the transform',
      reason:
        'The same substitution needs no complex numbers if it is made in the real factors of $H(s)$. In each, collect the powers of $z^{-1}$, and take out the constant term. A pair of poles leaves $1 + a_1 z^{-1} + a_2 z^{-2}$, the denominator of one section.',
      lines: [
        equal(math`Hs`, factored(math`s`, roots)),
        ...[...poles, ...zeros].map(({ line }) => line),
      ],
    },
    {
      id: 'gain',
      title: 'Collect the overall gain',
      reason: `Put these factors back into $H(s)$. The constants make one overall gain $g$. The divisors $1 + z^{-1}$ cancel${excess > 0 ? ', but for one on top for each zero at infinity' : ''}.`,
      lines: [
        equal(math`g`, math`(${roots.gain}*${all(zeros, 'lead')})/${all(poles, 'lead')}`, gain),
        equal(math`Hz`, math`${gain}*(${above}/${all(poles, 'monic')})`),
      ],
    },
  ];
}
