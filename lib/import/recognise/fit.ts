import { hasField, stageFilter } from '../../design/kinds';
import { checkStage } from '../../design/limits';
import type { Stage } from '../../design/stage';
import { passes } from '../../input-error';
import { clamp, leastBy, roundToDigits } from '../../math/scalar';
import type { Gauge } from './warped';

/** A named stage which, times a gain, may be the filter in question. */
export interface Guess {
  readonly stage: Stage;
  readonly gain: number;
}

export interface Fit extends Guess {
  /** How far the two responses lie apart at most, as a fraction of the peak. */
  readonly misfit: number;
}

/** Below this, a difference is the round-off of doubles. */
export const ROUND_OFF = 1e-11;
/** However few the digits, a simpler or rounder design may cost no more than this. */
const MOST_SLACK = 0.02;
export const MOST_ROUNDING = 0.002;
/** A misfit this small may come from finding roots, and changes by as much again by chance. */
const MOST_NOISE = 1e-6;

function measure({ stage, gain }: Guess, gauge: Gauge, sampleRateHz: number): Fit {
  const isAllowed = passes(() => checkStage(stage, sampleRateHz));
  const misfit =
    isAllowed && gain !== 0 ? gauge(stageFilter(stage, sampleRateHz).sections, gain) : Infinity;
  return { stage, gain, misfit };
}

/** Of guesses that the digits cannot tell apart, the first without a gain of its own wins. */
export function bestFit(
  guesses: readonly Guess[],
  gauge: Gauge,
  sampleRateHz: number,
  uncertainty: number,
): Fit | undefined {
  const plain = guesses
    .filter(({ gain }) => Math.abs(Math.abs(gain) - 1) < 0.2)
    .map(({ stage, gain }) => ({ stage, gain: Math.sign(gain) }));
  const fits = [...plain, ...guesses]
    .map((guess) => measure(guess, gauge, sampleRateHz))
    .filter(({ misfit }) => misfit < Infinity);
  if (fits.length === 0) return undefined;
  const least = Math.min(...fits.map(({ misfit }) => misfit));
  const enough = Math.max(ROUND_OFF, 2 * least, Math.min(uncertainty, MOST_SLACK));
  return leastBy(fits, ({ misfit }) => Math.max(misfit, enough));
}

type Rounder = (stage: Stage, digits: number) => Stage;

const rounderOf =
  (
    key: 'frequencyHz' | 'lowEdgeHz' | 'highEdgeHz' | 'gainDb' | 'rippleDb' | 'attenuationDb',
  ): Rounder =>
  (stage, digits) => ({ ...stage, [key]: roundToDigits(stage[key], digits) });

function roundersFor(stage: Stage): Rounder[] {
  const roundWidth: Rounder = (next, digits) => ({
    ...next,
    width: { ...next.width, value: roundToDigits(next.width.value, digits) },
  });
  return [
    ...(hasField(stage, 'attenuation') ? [rounderOf('attenuationDb')] : []),
    ...(hasField(stage, 'ripple') ? [rounderOf('rippleDb')] : []),
    ...(hasField(stage, 'edges')
      ? [rounderOf('lowEdgeHz'), rounderOf('highEdgeHz')]
      : [rounderOf('frequencyHz')]),
    ...(hasField(stage, 'gain') ? [rounderOf('gainDb')] : []),
    ...(hasField(stage, 'width') ? [roundWidth] : []),
  ];
}

/** Gives each setting the fewest digits that fit as well: 1000 Hz, not 999.99999997. */
export function rounded(fit: Fit, gauge: Gauge, sampleRateHz: number, uncertainty: number): Fit {
  const noise = clamp(fit.misfit, [ROUND_OFF, MOST_NOISE]);
  const enough = fit.misfit + noise + Math.min(uncertainty / 2, MOST_ROUNDING);
  return roundersFor(fit.stage).reduce((best, round) => {
    for (let digits = 2; digits <= 15; digits++) {
      const next = measure({ ...best, stage: round(best.stage, digits) }, gauge, sampleRateHz);
      if (next.misfit <= enough) return next;
    }
    return best;
  }, fit);
}
