import { frequencyGridHz } from '../analysis/grid';
import { crossingsHz } from '../analysis/measure';
import { gainDb, phaseDegrees } from '../analysis/response';
import type { Filter } from '../filter/filter';
import { leastBy } from '../math/scalar';
import { bisect } from '../math/search';
import { memoize } from '../memoize';

export interface Margins {
  /**
   * Every frequency at which the gain passes 0 dB. The margin is 180° plus the phase, followed up
   * from DC and never wrapped, so that a further turn of lag cannot pass for lag to spare.
   */
  readonly crossovers: readonly { readonly hz: number; readonly marginDegrees: number }[];
  /** Of all the places where the phase is −180°, give or take whole turns, the loudest. */
  readonly gainMargin?: { readonly hz: number; readonly db: number };
}

/** From the nearest odd multiple of 180°. */
const pastInversion = (degrees: number): number =>
  degrees + 180 - 360 * Math.round((degrees + 180) / 360);

function inversionsHz(loop: Filter): number[] {
  const { sampleRateHz } = loop;
  const gridHz = frequencyGridHz(loop, [sampleRateHz * 1e-6, sampleRateHz * 0.4999], 'log');
  const turnsAt = (hz: number): number => Math.floor((phaseDegrees(loop, hz) + 180) / 360);
  const turns = gridHz.map(turnsAt);
  return (
    gridHz
      .flatMap((hz, index) =>
        index > 0 && turns[index] !== turns[index - 1]
          ? bisect((trial) => turnsAt(trial) === turns[index], [gridHz[index - 1], hz])
          : [],
      )
      // The jump of phase at a null passes −180° without ever being there.
      .filter((hz) => Math.abs(pastInversion(phaseDegrees(loop, hz))) < 0.01)
  );
}

export const marginsOf = memoize((loop: Filter): Margins => ({
  crossovers: crossingsHz(loop, 0).map((hz) => ({
    hz,
    marginDegrees: 180 + phaseDegrees(loop, hz),
  })),
  gainMargin: leastBy(
    inversionsHz(loop).map((hz) => ({ hz, db: -gainDb(loop, hz) })),
    ({ db }) => db,
  ),
}));

/** The lowest, with its sign. Nothing if the gain never crosses 0 dB. */
export function phaseMarginDegrees(loop: Filter): number | undefined {
  const margins = marginsOf(loop).crossovers.map(({ marginDegrees }) => marginDegrees);
  return margins.length === 0 ? undefined : Math.min(...margins);
}
