import { stabilityOf } from '../analysis/roots';
import type { Filter } from '../filter/filter';
import { closedLoopStability } from './closed-loop';
import { marginsOf, phaseMarginDegrees } from './margins';

/**
 * Why the phase margin says one thing and the closed-loop poles another, if they do. The reasons
 * follow from Nyquist's criterion: what counts is whether the open loop circles −1.
 */
export function marginCaveat(loop: Filter): string | undefined {
  const stability = closedLoopStability(loop);
  if (stability === 'marginal')
    return 'The filter blocks DC, so the plant’s pole stays at z = 1 whatever the margins say.';
  const marginDegrees = phaseMarginDegrees(loop);
  if (marginDegrees === undefined) return undefined;
  const looksStable = marginDegrees > 0;
  if (looksStable === (stability === 'stable')) return undefined;

  const withoutIntegrator = { ...loop, sections: loop.sections.slice(0, -1) };
  if (stabilityOf(withoutIntegrator) !== 'stable')
    return 'The filter is not stable by itself, so the margins do not tell whether the loop is.';
  const hasLoudInversion = (marginsOf(loop).gainMargin?.db ?? Infinity) < 0;
  if (stability === 'stable') {
    return hasLoudInversion
      ? 'It is stable despite negative margins: above 0\u00a0dB, the phase passes −180° as often up as down.'
      : 'It is stable despite a negative margin: the phase passes −180° only where the gain is below 0\u00a0dB.';
  }
  return hasLoudInversion
    ? 'It is unstable despite its phase margin: the gain margin is negative.'
    : 'It is unstable despite its margins: the feedback is positive at DC or at the Nyquist frequency.';
}
