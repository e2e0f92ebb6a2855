// Released from here: the chain of a design, for the Butterworth family and the bilinear transform.
import type { ZerosPolesGain } from '../analysis/roots';
import type { Section } from '../filter/filter';
import { complex } from '../math/complex';
import {
  BAND_IDS,
  BANDS,
  placeBand,
  prewarpedPlace,
  type Band,
  type BandPlace,
  type Edges,
} from './bands';
import { bilinearRule } from './bilinear';
import { butterworthPrototype } from './families/butterworth';
import { partsOf } from './families/families';
import { toSections } from './pairing';
import { substituteRoots } from './substitution';

export { butterworthPrototype };

export type ButterworthType = `butter-${Band}`;
export type ButterworthTuning = Edges & { readonly order: number };
export type WarpedBand = BandPlace;

export const BUTTERWORTH_LABELS = Object.fromEntries(
  BAND_IDS.map((band) => [`butter-${band}`, `Butterworth ${BANDS[band].label}`]),
) as Record<ButterworthType, string>;

export const BUTTERWORTH_TYPES = Object.keys(BUTTERWORTH_LABELS) as ButterworthType[];

export const isButterworthType = (type: string): type is ButterworthType =>
  Object.hasOwn(BUTTERWORTH_LABELS, type);

export const hasTwoEdges = (type: ButterworthType): boolean =>
  BANDS[partsOf(type).band].hasTwoEdges;

export const warpedBand = (
  type: ButterworthType,
  tuning: ButterworthTuning,
  sampleRateHz: number,
): WarpedBand => prewarpedPlace(partsOf(type).band, tuning, sampleRateHz);

export const transformBand = (
  type: ButterworthType,
  prototype: ZerosPolesGain,
  B: number,
): ZerosPolesGain => BANDS[partsOf(type).band].transform(prototype, B);

export function bilinearRoots(analog: ZerosPolesGain, K: number): ZerosPolesGain {
  const digital = substituteRoots(analog, bilinearRule(K));
  const [zeros, poles] = [digital.zeros, digital.poles].map((roots) =>
    roots.map(({ re, im }) => complex(re, im)),
  );
  return { zeros, poles, gain: digital.gain };
}

export function butterworthSections(
  type: ButterworthType,
  tuning: ButterworthTuning,
  sampleRateHz: number,
): Section[] {
  const place = warpedBand(type, tuning, sampleRateHz);
  const analog = placeBand(
    butterworthPrototype(tuning.order),
    partsOf(type).band,
    place,
    sampleRateHz,
  );
  return toSections(bilinearRoots(analog, place.K), analog.passCycles);
}
