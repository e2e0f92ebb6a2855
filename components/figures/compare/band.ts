// The band over which the link asks for the largest error.
import { yardstickOf, type Yardstick } from '@/lib/design/method-error';
import { originalOf } from '@/lib/design/original';
import type { LinkState } from '@/lib/link/link';
import { roundToDigits, type Range } from '@/lib/math/scalar';
import { memoize } from '@/lib/memoize';
import { useSelector } from '../../store/hooks';
import { lowestHz } from '../bode/useFrequencyAxis';

/** The usual band stops well short of Nyquist, which no method gets right. */
const USUAL_TOP_CYCLES = 1 / 3;

export interface Band extends Yardstick {
  /** The band in the link does not fit this sample rate, and the usual one stands in for it. */
  readonly isReplaced: boolean;
}

export const bandOf = memoize(({ design, settings }: LinkState): Band | undefined => {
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

export const useBand = (): Band | undefined => useSelector(({ link }) => bandOf(link));
