// Each method's piece of a working. The compiler asks for a row here for every method.
import type { Method } from '../../design/methods/methods';
import { equal, type WorkedStep } from './board';
import { factorByFactorSteps } from './factor-by-factor';
import type { Problem } from './problem';
import { matchedGainSteps, rootByRootSteps } from './root-by-root';
import {
  backwardEuler,
  exponential,
  forwardEuler,
  prewarped,
  trapezoidal,
  type Substitution,
} from './rules';
import { IMPULSE, sampledSteps, TRIANGLE_HOLD, ZERO_ORDER_HOLD, type Sampling } from './sampled';
import { substitutionSteps } from './substitution';
import { math } from './terms';
import { degreeOf, MAX_EXPANDED_DEGREE } from './written';

interface MethodWorking {
  readonly steps: (problem: Problem) => WorkedStep[];
  /** Whether it can keep T and the reader's names as letters. */
  readonly canKeepNames: boolean;
}

const bySubstitution = (
  ruleFor: (problem: Problem) => Substitution,
  familyGainSteps?: (problem: Problem) => WorkedStep[],
): MethodWorking => ({
  canKeepNames: true,
  steps(problem) {
    const rule = ruleFor(problem);
    if (problem.written && degreeOf(problem.roots) <= MAX_EXPANDED_DEGREE)
      return substitutionSteps(problem, problem.written, rule);
    const setting = [...rule.setting, equal(math`s`, rule.written)];
    return rootByRootSteps(
      problem,
      { ...rule, setting },
      {
        title: 'Substitute, root by root',
        reason: `${rule.reason} Solve it for $z$, and send each pole and zero through on its own.`,
        familyGainSteps,
      },
    );
  },
});

const byMatching: MethodWorking = {
  canKeepNames: false,
  steps: (problem) =>
    rootByRootSteps(problem, exponential(problem), {
      title: 'Match each root',
      reason:
        'A pole at $s$ rings as $e^{st}$, so from one sample to the next it is multiplied by the exponential below. Put the digital pole there, and treat the zeros alike.',
      familyGainSteps: matchedGainSteps,
    }),
};

const bySampling = (sampling: Sampling): MethodWorking => ({
  canKeepNames: false,
  steps: (problem) => sampledSteps(problem, sampling),
});

const rows = {
  bilinear: bySubstitution(prewarped, factorByFactorSteps),
  'bilinear-plain': bySubstitution(trapezoidal),
  'forward-euler': bySubstitution(forwardEuler),
  'backward-euler': bySubstitution(backwardEuler),
  matched: byMatching,
  impulse: bySampling(IMPULSE),
  zoh: bySampling(ZERO_ORDER_HOLD),
  foh: bySampling(TRIANGLE_HOLD),
};

export const METHOD_WORKINGS: Readonly<Record<Method, MethodWorking>> = rows;
