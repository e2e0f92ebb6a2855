import fc from 'fast-check';
import { BAND_IDS } from '@/lib/design/bands';
import { FAMILIES } from '@/lib/design/families/families';
import { between, logBetween, oneStage } from './designs';

/** At 1000 Hz, out to the highest order, 0.001 dB and 150 dB, and bands of 1% width. */
export const classicalDesign = (
  family,
  { bands = BAND_IDS, mostOrder = FAMILIES[family].orderRange[1] } = {},
) =>
  fc
    .record({
      band: fc.constantFrom(...bands),
      order: between(1, mostOrder).map(Math.round),
      rippleDb: logBetween(0.001, 3),
      attenuationDb: between(40, 150),
      lowHz: logBetween(5, 400),
      ratio: logBetween(1.01, 50),
    })
    .map(({ band, lowHz, ratio, ...shape }) =>
      oneStage(1000, {
        ...shape,
        type: `${family}-${band}`,
        frequencyHz: lowHz,
        lowEdgeHz: lowHz,
        highEdgeHz: Math.min(480, lowHz * ratio),
      }),
    );
