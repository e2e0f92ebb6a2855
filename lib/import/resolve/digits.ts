import { responseUncertainty } from '../../design/custom';
import { defaultStage } from '../../design/stage';
import { sum } from '../../math/scalar';
import { formatNumber } from '../../text/format';
import { numeralsIn, type Ratio, type ReadStage } from '../source';
import type { Numeral } from '../text/numeral';
import { toCoefficients } from './evidence';

/** With so many digits, a number is the very double that was printed. */
const EXACT_DIGITS = 16;
/** Numbers with a single digit after the point were chosen, not rounded. So were 0.08, and a lone pole's 0.995. */
const CHOSEN_ERROR = 0.05;
/** Beyond this fraction of the peak, the doubt would show in a plot. */
const NOTABLE_UNCERTAINTY = 0.02;

/** Printers drop trailing zeros, so a short number is as good as the longest beside it. */
function printingError(ratios: readonly Ratio[]): (numeral: Numeral) => number {
  const rounded = numeralsIn(ratios).filter(({ error }) => error > 0);
  const finest = Math.min(...rounded.map(({ error }) => error));
  const digits = Math.max(...rounded.map((numeral) => numeral.digits));
  const isOnePole = ratios.every(({ b, feedback }) => b.length <= 2 && feedback.length <= 1);
  const isChosen =
    finest >= CHOSEN_ERROR || (isOnePole ? finest > 4e-4 : digits <= 2 && finest > 4e-3);
  if (isChosen || (digits >= EXACT_DIGITS && finest < 1e-15)) return () => 0;
  return ({ value, error }) =>
    Math.min(error, Math.max(finest, Math.abs(value) * 5 * 10 ** -digits));
}

/** One custom stage for each ratio, digit for digit. `sign` and `one` are as in `toCoefficients`. */
export function toStages(
  ratios: readonly Ratio[],
  sampleRateHz: number,
  sign = 1,
  one = 1,
): ReadStage[] {
  const errorOf = one === 1 ? printingError(ratios) : () => 0.5 / one;
  return ratios.map((ratio) => ({
    stage: { ...defaultStage(sampleRateHz), type: 'custom', ...toCoefficients(ratio, sign, one) },
    line: ratio.b[0].line,
    errors: { b: sum(ratio.b.map(errorOf)), a: sum(ratio.feedback.map(errorOf)) },
  }));
}

/** How far rounding may have moved a stage's response, as a fraction of its peak. */
export const uncertaintyOf = ({ stage, errors }: ReadStage): number =>
  errors && errors.a + errors.b > 0 ? responseUncertainty(stage, errors.b, errors.a) : 0;

export function digitsWarning(uncertainty: number, isFixedPoint = false): string[] {
  if (uncertainty <= NOTABLE_UNCERTAINTY) return [];
  const howFar =
    uncertainty < 1
      ? `by up to ${formatNumber(100 * uncertainty, 2)}% of its peak`
      : 'by more than its whole height';
  return [
    isFixedPoint
      ? `These words have too few digits to pin down the design behind them: rounding may have moved the response ${howFar}. The plot shows the words as they are.`
      : `Too few digits are given to fix the response: rounding in the last place can move it ${howFar}. Print more (format long in MATLAB, .tolist() in NumPy), best as second-order sections.`,
  ];
}
