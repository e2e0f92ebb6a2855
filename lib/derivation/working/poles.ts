// Where a substitution puts the poles, and for which sample periods a first-order filter is stable.
import { evaluateReal, symbolsIn, type Expression } from '../../expression/expression';
import { addSums, multiplySums, type Sum } from '../../expression/symbolic';
import { inline, result, rising, equal, type Line, type WorkedStep } from './board';
import { numberSum, polynomialsOf, quotient, sumExpression } from './in-names';
import type { Problem, Written } from './problem';
import { listedRoots, mappedRoots, rootSymbol } from './root-lines';
import { valuesOf, type Substitution } from './rules';
import { math, PLUS_MINUS } from './terms';

const scaled = (factor: number, ...sums: readonly Sum[]): Sum =>
  multiplySums(numberSum(factor), ...sums);

/** The z at which d₁s + d₀ is 0. */
const firstOrderPole = (
  [d1, d0]: readonly Sum[],
  { above, below, divisor }: Substitution,
): Expression =>
  quotient(
    addSums(multiplySums([above], d1), scaled(-divisor[1], d0, [below])),
    addSums(multiplySums([above], d1), scaled(divisor[0], d0, [below])),
  );

function secondOrderPoles([d2, d1, d0]: readonly Sum[], rule: Substitution): Line[] {
  // With a middle term such as 2ζω, the twos cancel.
  const half = d1.every(({ coefficient }) => coefficient % 2 === 0) ? 0.5 : 1;
  const discriminant = sumExpression(
    addSums(scaled(half ** 2, d1, d1), scaled(-4 * half ** 2, d2, d0)),
  );
  const [middle, below] = [scaled(-half, d1), scaled(2 * half, d2)].map(sumExpression);
  const pole = rootSymbol('s', 'pole', 0);
  return [
    equal(pole, math`(${middle} + ${PLUS_MINUS}*sqrt(${discriminant}))/${below}`),
    equal(rootSymbol('z', 'pole', 0), rule.toZ(pole)),
  ];
}

function rangeStep(problem: Problem, denominator: readonly Sum[], rule: Substitution): WorkedStep {
  const { T } = problem;
  const [d1, d0] = denominator;
  const values = valuesOf(problem);
  const rate = evaluateReal(quotient(d0, d1), values);
  const step = (verdict: string, ...lines: Line[]): WorkedStep => ({
    id: 'stable-range',
    title: 'Which sample periods are stable?',
    reason: `The pole must lie between −1 and 1. ${verdict}`,
    lines: [rising(-1, firstOrderPole(denominator, rule), 1), ...lines],
  });
  if (rate === 0)
    return {
      ...step(
        `An integrator’s pole is at 1 for every ${inline(T)}: on the edge, as it is meant to be.`,
      ),
      lines: [],
    };

  const limit = quotient(scaled(2 * Math.sign(rate), d1), d0);
  const limits = symbolsIn(limit).length > 0 ? [limit, 2 / Math.abs(rate)] : [limit];
  if (rate > 0 && rule.stableWhen === 'period is short') {
    return step(
      `It is always below 1, but it passes −1 as ${inline(T)} grows. So the filter is stable only while the period is short enough.`,
      ...limits.map((each) => rising(0, T, each)),
    );
  }
  if (rate > 0)
    return step(`That holds for every ${inline(T)}, so the filter is always stable.`, rising(0, T));
  if (rule.stableWhen !== 'analog is, or period is long')
    return step(
      `No ${inline(T)} meets this: the analog filter is unstable, and so is the digital one.`,
    );
  return step(
    'The analog filter is unstable, but with a long period this rule hides that.',
    ...limits.map((each) => rising(each, T)),
  );
}

export function poleSteps(problem: Problem, written: Written, rule: Substitution): WorkedStep[] {
  const { roots, keepsNames } = problem;
  const [, denominator] = polynomialsOf(written, keepsNames);
  const degree = denominator[0].length > 0 ? denominator.length - 1 : NaN;
  const hasNames = denominator.flat().some(({ powers }) => powers.length > 0);
  const { lines, remark } = mappedRoots(problem, rule, 'pole');

  function poleLines(): readonly Line[] {
    if (keepsNames && degree === 2 && hasNames) return secondOrderPoles(denominator, rule);
    if (!keepsNames || degree !== 1)
      return [...listedRoots('s', 'pole', roots.poles).lines, ...lines];
    const pole = firstOrderPole(denominator, rule);
    return [result(rootSymbol('z', 'pole', 0), pole, evaluateReal(pole, valuesOf(problem)))];
  }

  const poles: WorkedStep = {
    id: 'poles',
    title: degree === 1 ? 'The pole' : 'The poles',
    reason: `The bottom of $H(z)$ is 0 where that of $H(s)$ was. So solve the substitution for $z$, and put in each analog pole.${remark}`,
    lines: poleLines(),
  };
  return degree === 1 && rule.stableWhen ? [poles, rangeStep(problem, denominator, rule)] : [poles];
}
