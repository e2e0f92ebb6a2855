// Substitutes a rule for s in the reader's own H(s), clears the fractions, collects and divides.
import { evaluateReal, type Expression } from '../../expression/expression';
import { addSums, multiplySums, numberTerm, raiseTerm, type Sum } from '../../expression/symbolic';
import type { Coefficients } from '../../filter/filter';
import { product, scalePolynomial } from '../../math/polynomial';
import { times } from '../../math/scalar';
import { equal, inline, result, type Line, type WorkedStep } from './board';
import { differenceStep, sectionsStep } from './closing';
import {
  numberSum,
  polynomialsOf,
  quotient,
  ratioIn,
  sumExpression,
  type Polynomials,
} from './in-names';
import { poleSteps } from './poles';
import type { Problem, Written } from './problem';
import { valuesOf, type Substitution } from './rules';
import { inDelays, numbersInDelays, ratioInDelays, withoutNoise } from './shapes';
import { literal, math, over, productOf, raised, sumOf, symbol, value } from './terms';
import { degreeOf } from './written';

const CANCELLED =
  'The top and the bottom of H(s) share a factor. The notebook cancels it, and so runs the same filter with fewer coefficients than these.';

type Constant = Pick<Substitution, 'above' | 'below'>;

/** What multiplies (1 − z⁻¹)^power · divisor^(degree − power), once the fractions are cleared. */
const cleared = (p: readonly Sum[], { above, below }: Constant): Sum[] =>
  p.map((coefficient, k) =>
    multiplySums([raiseTerm(above, p.length - 1 - k)], coefficient, [raiseTerm(below, k)]),
  );

/** The coefficients of 1, z⁻¹, … */
function collected(p: readonly Sum[], constant: Constant, { divisor }: Substitution): Sum[] {
  const rows = p.map((_sum, k) => product(times(p.length - 1, (i) => (i < k ? divisor : [1, -1]))));
  const weights = cleared(p, constant);
  return times(p.length, (delay) =>
    addSums(...weights.map((weight, k) => multiplySums(weight, numberSum(rows[k][delay])))),
  );
}

/** The coefficients of H(z) above and below the line, with the rule's constant as a letter. */
export const collectedInNames = (polynomials: Polynomials, rule: Substitution): Sum[][] =>
  polynomials.map((p) => collected(p, rule, rule));

function clearedRatio(
  polynomials: Polynomials,
  constant: Constant,
  divisor: Expression,
): Expression {
  const [above, below] = polynomials.map((p) =>
    sumOf(
      cleared(p, constant).map((weight, k) =>
        productOf([
          sumExpression(weight),
          raised(math`1 - z^-1`, p.length - 1 - k),
          raised(divisor, k),
        ]),
      ),
    ),
  );
  return over(above, below);
}

const named = (letter: string, count: number): Expression[] =>
  times(count, (k) => (letter === 'a' && k === 0 ? literal(1) : symbol(`${letter}_${k}`)));

function coefficientLines(divided: Coefficients, formulas?: readonly Sum[][]): Line[] {
  return (['b', 'a'] as const).flatMap((letter, side) =>
    named(letter, divided.a.length)
      .map((name, k) => {
        const formula = formulas ? [quotient(formulas[side][k], formulas[1][0])] : [];
        return result(name, ...formula, divided[letter][k]);
      })
      .slice(side),
  );
}

export function substitutionSteps(
  problem: Problem,
  written: Written,
  rule: Substitution,
): WorkedStep[] {
  const { keepsNames, filter } = problem;
  const values = valuesOf(problem);
  const numberOf = (sum: Sum): number => evaluateReal(sumExpression(sum), values);
  const factor = numberOf([rule.above]) / numberOf([rule.below]);
  const constant = keepsNames ? rule : { above: numberTerm(factor), below: numberTerm(1) };
  const divisor = inDelays(rule.divisor.map(literal));
  const s = keepsNames ? rule.written : productOf([value(factor), rule.ratio]);

  const polynomials = polynomialsOf(written, keepsNames);
  const degree = polynomials[0].length - 1;
  const sums = polynomials.map((p) => collected(p, constant, rule));
  const [b, a] = sums.map((p) => withoutNoise(p.map(numberOf)));
  const divided = { b: scalePolynomial(b, 1 / a[0]), a: scalePolynomial(a, 1 / a[0]) };
  const [above, below] = keepsNames
    ? sums.map((p) => inDelays(p.map(sumExpression)))
    : [b, a].map(numbersInDelays);
  // A coefficient that is 0 whatever the names stand for gets no term.
  const [lettersAbove, lettersBelow] = ['b', 'a'].map((letter, side) =>
    named(letter, degree + 1).map((name, k) => (sums[side][k].length > 0 ? name : literal(0))),
  );
  const letters = { b: lettersAbove, a: lettersBelow };
  const multiplier = productOf([
    sumExpression([raiseTerm(constant.below, degree)]),
    raised(divisor, degree),
  ]);
  const cancels = degree > degreeOf(problem.roots);

  const clearing: WorkedStep = {
    id: 'table',
    title: 'Clear the fractions',
    reason: `Multiply the top and the bottom by ${inline(multiplier)}, which changes nothing.`,
    lines: [equal(math`Hz`, clearedRatio(polynomials, constant, divisor))],
  };
  return [
    {
      id: 'substitute',
      title: 'The substitution',
      reason: rule.reason,
      lines: [...rule.setting, equal(math`s`, rule.written, s)],
    },
    {
      id: 'insert',
      title: 'Put it in for every s',
      reason: 'No $s$ is left, so this is already $H(z)$. The rest is tidying.',
      lines: [equal(math`Hz`, ratioIn(polynomials, math`mark(${s})`))],
    },
    ...(multiplier.kind === 'number' ? [] : [clearing]),
    {
      id: 'collect',
      title: 'Collect powers of z⁻¹',
      reason: 'Multiply out the brackets, and add up the terms that have the same power.',
      lines: [equal(math`Hz`, over(above, below))],
    },
    {
      id: 'normalise',
      title: 'Divide by a₀',
      reason: 'Divide the top and the bottom by the constant term of the bottom, to make it 1.',
      lines: [
        equal(
          math`Hz`,
          keepsNames ? over(inDelays(letters.b), inDelays(letters.a)) : ratioInDelays(divided),
        ),
      ],
    },
    {
      id: 'raw',
      title: 'The coefficients',
      reason: 'Those on top are the $b$’s and those below are the $a$’s, numbered by their delay.',
      lines: coefficientLines(divided, keepsNames ? sums : undefined),
      warning: cancels ? CANCELLED : undefined,
    },
    ...poleSteps(problem, written, rule),
    ...(filter.sections.length > 1 ? [sectionsStep(filter)] : []),
    differenceStep([divided], keepsNames ? letters : undefined),
  ];
}
