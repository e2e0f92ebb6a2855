// Each family's way from a low-pass specification to its order.
import { discriminationOf } from '../../../design/families/elliptic';
import { FAMILIES, type Family } from '../../../design/families/families';
import type { Fit } from '../../../design/specification/fit';
import { ORDER_RULES, reachedRatio } from '../../../design/specification/order-rules';
import type { Expression } from '../../../expression/expression';
import { modulusOf } from '../../../math/elliptic';
import type { Line, WorkedStep } from '../board';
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
import { ratioLetter, type Crossing } from './edges';

interface OrderWorking {
  readonly reason: string;
  /** They lead up to the order, and stop short of stating it. */
  readonly lines: (fit: Fit) => Line[];
  /** Of the frequency at which the prototype has the loss of the edge that is met exactly. */
  readonly crossingFormula?: (fit: Fit) => Expression;
}

const epsilonRatio = ({ reduction }: Fit): Expression =>
  math`${epsilon(reduction, 'stop')}/${epsilon(reduction, 'pass')}`;

const byFormula = (fit: Fit, formula: Expression, between: readonly Line[] = []): Line[] => [
  epsilonLine(fit.reduction, 'pass'),
  epsilonLine(fit.reduction, 'stop'),
  ...between,
  calculated(quantity('N_min', fit.unroundedOrder ?? fit.order), formula),
];

const LOSSES = 'Write each loss of $A$ dB as a power gain of $1/(1 + \\varepsilon^2)$.';
const ROUND_UP = 'An order is a whole number, so round up: a lower one would miss the mask.';

const chebyshev = (crossing: (stretch: Expression) => Expression): OrderWorking => ({
  reason: `${LOSSES} Between the edges, $\\varepsilon$ grows by the Chebyshev polynomial $\\cosh(N \\operatorname{arcosh} r)$. Solve for the $N$ that is just enough. ${ROUND_UP}`,
  lines: (fit) =>
    byFormula(fit, math`acosh(${epsilonRatio(fit)})/acosh(${ratioLetter(fit.reduction)})`),
  crossingFormula: (fit) =>
    crossing(math`cosh((1/${orderLetter(fit.order)})*acosh(${epsilonRatio(fit)}))`),
});

function ellipticLines(fit: Fit): Line[] {
  const { reduction } = fit;
  const edges = ellipticIntegrals('k', modulusOf(1 / reduction.ratio));
  const levels = ellipticIntegrals('k_1', discriminationOf(reduction));
  return byFormula(fit, degreeFormula(edges, levels), [
    calculated(edges.modulus, math`1/${ratioLetter(reduction)}`),
    calculated(levels.modulus, math`${epsilon(reduction, 'pass')}/${epsilon(reduction, 'stop')}`),
  ]);
}

const triedOrders = ({ family, reduction, order }: Fit): Line[] =>
  [order - 1, order]
    .filter((each) => each > 0)
    .map((each) =>
      stated(quantity(`r_${each}`, reachedRatio(family, { ...reduction, order: each }))),
    );

/** The compiler asks for a row for every family. */
const ORDER_WORKINGS: Readonly<Record<Family, OrderWorking>> = {
  butter: {
    reason: `${LOSSES} Between the edges, Butterworth’s $\\varepsilon$ grows by $r^N$. Solve for the $N$ that is just enough. ${ROUND_UP}`,
    lines: (fit) =>
      byFormula(fit, math`log10(${epsilonRatio(fit)})/log10(${ratioLetter(fit.reduction)})`),
    crossingFormula: ({ reduction, exact, order }) =>
      math`${epsilon(reduction, exact)}^(1/${orderLetter(order)})`,
  },
  cheby1: chebyshev((stretch) => stretch),
  cheby2: chebyshev((stretch) => math`1/${stretch}`),
  ellip: {
    reason: `${LOSSES} The degree equation then gives the order that is just enough. ${ELLIPTIC_INTEGRALS_ARE} The integrals are found numerically. ${ROUND_UP}`,
    lines: ellipticLines,
  },
  bessel: {
    reason:
      'Bessel has no order formula, so this step is numerical. For each order $N$ in turn, find the frequencies at which the prototype has the two losses of the mask, and take their ratio $r_N$. The first order whose ratio is no more than $r$ is steep enough.',
    lines: triedOrders,
  },
};

export function orderStep(fit: Fit): WorkedStep {
  const { reason, lines } = ORDER_WORKINGS[fit.family];
  return {
    id: 'order',
    title: 'Find the order',
    reason,
    lines: [...lines(fit), stated(orderLetter(fit.order))],
  };
}

/** Nothing if the family's own edge is the one that is met exactly. */
export function crossingOf(fit: Fit): Crossing | undefined {
  const { family, exact, stage } = fit;
  if (FAMILIES[family].levels[0] === (exact === 'pass' ? 'ripple' : 'attenuation'))
    return undefined;
  const [pass, stop] = ORDER_RULES[family].transition(stage);
  return {
    frequency: quantity(`λ_${exact}`, { pass, stop }[exact]),
    formula: ORDER_WORKINGS[family].crossingFormula?.(fit),
  };
}
