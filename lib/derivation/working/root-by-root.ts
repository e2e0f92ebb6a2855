// Sends each pole and zero through a rule on its own, and then finds the gain.
import { rootsOf } from '../../analysis/roots';
import type { Expression } from '../../expression/expression';
import { abs, complex, divide, multiply, scale, subtract, type Complex } from '../../math/complex';
import type { MultipleRoot } from '../../math/repeated-roots';
import { equal, inline, result, type WorkedStep } from './board';
import { closingSteps } from './closing';
import type { Problem } from './problem';
import { listedRoots, mappedRoots } from './root-lines';
import type { RootRule } from './rules';
import { factored, realFactors, type Roots } from './shapes';
import { literal, math, raised, symbol, value } from './terms';
import { degreeOf, MAX_EXPANDED_DEGREE } from './written';

/** The product of a longer filter's factors can be too small for a double. */
const MAX_DEGREE_WITH_GAIN = 16;

function rootsStep(roots: Roots): WorkedStep {
  const [poles, zeros] = [
    listedRoots('s', 'pole', roots.poles),
    listedRoots('s', 'zero', roots.zeros),
  ];
  const hasPairs = [...roots.poles, ...roots.zeros].some(({ im }) => im !== 0);
  return {
    id: 'roots',
    title: 'Find the poles and zeros',
    reason: `Factor the top and the bottom.${hasPairs ? ' A line with $\\pm$ stands for a conjugate pair.' : ''}${poles.remark}${zeros.remark}`,
    lines: [equal(math`Hs`, factored(math`s`, roots)), ...poles.lines, ...zeros.lines],
  };
}

const isOrigin = (root: Complex): boolean => abs(root) === 0;

/** What H(s) comes to at s = 0, with any roots there left out. */
function lowFrequencyGain({ zeros, poles, gain }: Roots): number {
  const factors = (roots: readonly Complex[]): Complex[] =>
    roots.filter((root) => !isOrigin(root)).map((root) => scale(root, -1));
  return factors(poles).reduce(divide, factors(zeros).reduce(multiply, complex(gain))).re;
}

/** The factors at z = 1, without those that are 0 there. */
function atUnity(all: readonly MultipleRoot[], isShort: boolean): Expression {
  const roots = all.filter(({ root }) => root.re !== 1 || root.im !== 0);
  if (isShort) return realFactors(literal(1), roots);
  const factors = roots.map(({ root, count }) => {
    const gap = subtract(complex(1), root);
    return (root.im === 0 ? gap.re : abs(gap) ** 2) ** count;
  });
  return value(factors.reduce((a, b) => a * b, 1));
}

function gainStep(problem: Problem, rule: RootRule): WorkedStep {
  const { roots, filter } = problem;
  const [zeros, poles] = (['zero', 'pole'] as const).map(
    (kind) => mappedRoots(problem, rule, kind).roots,
  );
  const ratio = math`${realFactors(math`z`, zeros)}/${realFactors(math`z`, poles)}`;
  const [above, below] = [zeros, poles].map((each) =>
    atUnity(each, degreeOf(roots) <= MAX_EXPANDED_DEGREE),
  );
  const integrators = roots.poles.filter(isOrigin).length - roots.zeros.filter(isOrigin).length;
  const level = lowFrequencyGain(roots);
  const { gain } = rootsOf(filter);
  const slopes = raised(rule.slope, Math.abs(integrators));
  const formula =
    integrators < 0
      ? math`${level}*(${below}/(${above}*${slopes}))`
      : math`${level}*${slopes}*(${below}/${above})`;
  return {
    id: 'gain',
    title: 'Match the gain',
    reason:
      integrators === 0
        ? 'The roots fix $H(z)$ but for a factor $g$. Choose it so that a constant input gets the same gain: at $z = 1$ and at $s = 0$ the two filters must agree. Here $H(0)$ is the gain of the analog filter.'
        : `The roots fix $H(z)$ but for a factor $g$. Choose it so that the two filters agree as $s$ tends to 0. A root at $s = 0$ has gone to $z = 1$, and near there $z - 1$ is ${inline(math`${rule.slope}*s`)}. So those factors cancel, and the rest can be taken at $s = 0$ and $z = 1$.`,
    lines: [
      equal(math`Hz`, math`g*${ratio}`),
      ...(integrators === 0 ? [equal(symbol('H(0)'), level)] : []),
      result(math`g`, formula, gain),
      equal(math`Hz`, math`${gain}*${ratio}`),
    ],
  };
}

export const matchedGainSteps = (problem: Problem, rule: RootRule): WorkedStep[] => [
  gainStep(problem, rule),
];

interface Wording {
  readonly title: string;
  readonly reason: string;
  /** How a family's working finds the overall gain, if it dwells on that. */
  readonly familyGainSteps?: (problem: Problem, rule: RootRule) => WorkedStep[];
}

export function rootByRootSteps(problem: Problem, rule: RootRule, wording: Wording): WorkedStep[] {
  const { roots, written, filter } = problem;
  const [poles, zeros] = (['pole', 'zero'] as const).map((kind) =>
    mappedRoots(problem, rule, kind),
  );
  const gainSteps = written ? matchedGainSteps : wording.familyGainSteps;
  return [
    ...(written ? [rootsStep(roots)] : []),
    {
      id: 'map',
      title: wording.title,
      reason: `${wording.reason}${poles.remark}${zeros.remark}`,
      lines: [...rule.setting, ...poles.lines, ...zeros.lines],
    },
    ...(gainSteps && degreeOf(roots) <= MAX_DEGREE_WITH_GAIN ? gainSteps(problem, rule) : []),
    ...closingSteps(filter),
  ];
}
