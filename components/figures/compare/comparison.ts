// What the link asks a design to be compared with, and over which band.
import { activeStages } from '@/lib/design/design';
import { yardstickOf, type Yardstick } from '@/lib/design/method-error';
import { hasOriginal, originalOf } from '@/lib/design/original';
import { methodOf } from '@/lib/design/stage';
import type { LinkState } from '@/lib/link/link';
import type { Settings } from '@/lib/link/settings';
import { roundToDigits, type Range } from '@/lib/math/scalar';
import { memoize } from '@/lib/memoize';
import { useSelector } from '../../store/hooks';
import { lowestHz } from '../bode/useFrequencyAxis';

export type Comparison = NonNullable<Settings['compare']>;

/** Unless the link says, a reader who has typed an H(s) or chosen a method sees the analog filter. */
function comparisonOf({ design, settings }: LinkState, fixed?: Comparison): Comparison | undefined {
  const stages = activeStages(design).filter(hasOriginal);
  if (stages.length === 0) return undefined;
  const isWanted = stages.some(
    (stage) => stage.type === 'analog' || methodOf(stage) !== 'bilinear',
  );
  return fixed ?? settings.compare ?? (isWanted ? 'analog' : 'off');
}

/** Nothing if the design has no analog filter to be compared with. */
export const useComparison = (fixed?: Comparison): Comparison | undefined =>
  useSelector(({ link }) => comparisonOf(link, fixed));

/** The usual band stops well short of Nyquist, which no method gets right. */
const USUAL_TOP_CYCLES = 1 / 3;

export interface Band extends Yardstick {
  /** The band in the link does not fit this sample rate, and the usual one stands in for it. */
  readonly isReplaced: boolean;
}

const bandOf = memoize(({ design, settings }: LinkState): Band | undefined => {
  const original = originalOf(design);
  if (!original) return undefined;
  const { 'error.from': fromHz, 'error.to': toHz, 'error.floor': floorDb } = settings;
  const usualHz: Range = [
    lowestHz(design),
    roundToDigits(USUAL_TOP_CYCLES * design.sampleRateHz, 3),
  ];
  const askedHz: Range = [fromHz ?? usualHz[0], toHz ?? usualHz[1]];
  const fits = askedHz[0] < askedHz[1] && askedHz[1] <= design.sampleRateHz / 2;
  return { ...yardstickOf(original, fits ? askedHz : usualHz, floorDb), isReplaced: !fits };
});

/** Costs nothing unless it `isWanted`. */
export const useBand = (isWanted = true): Band | undefined =>
  useSelector(({ link }) => (isWanted ? bandOf(link) : undefined));
