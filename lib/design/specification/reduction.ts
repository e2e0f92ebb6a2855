// Any specification as that of an analog low-pass whose pass edge is at 1.
import { BANDS, type Band } from '../bands';
import { warp } from '../bilinear';
import { epsilonOf } from '../families/family';
import { bandOf, SIDES_OF, type Levels, type Specification } from './specification';

export interface Reduction extends Levels {
  readonly band: Band;
  /** tan(π·f/fs) of each edge: where the bilinear transform with K = 1 takes it from. */
  readonly warpedPass: readonly number[];
  readonly warpedStop: readonly number[];
  /**
   * The geometric mean of the inner two warped edges, and 0 for a low-pass or a high-pass.
   * No other centre gives a greater ratio.
   */
  readonly centre: number;
  /**
   * A band transformation sees an edge Ω only as the width |Ω − centre²/Ω|, which is Ω itself
   * where there is one edge. Of two outer edges, the nearer counts, and the other has room to spare.
   */
  readonly passWidth: number;
  readonly stopWidth: number;
  /** The low-pass's stop edge: the greater width over the lesser. */
  readonly ratio: number;
  /** The ε for which each level is a power gain of 1/(1 + ε²). */
  readonly passEpsilon: number;
  readonly stopEpsilon: number;
  /** `stopEpsilon` over `passEpsilon`. */
  readonly discrimination: number;
}

/** Whether the pass band is the one with the smaller widths, as in a low-pass or a band-pass. */
export const passesInside = (band: Band): boolean => SIDES_OF[band].at(-1) === 'stop';

export function reduceToLowpass(specification: Specification, sampleRateHz: number): Reduction {
  const { passHz, stopHz, rippleDb, attenuationDb } = specification;
  const band = bandOf(specification);
  const [warpedPass, warpedStop] = [passHz, stopHz].map((edgesHz) =>
    edgesHz.map((hz) => warp(hz, sampleRateHz)),
  );
  const inner = passesInside(band) ? warpedPass : warpedStop;
  const centre = BANDS[band].hasTwoEdges ? Math.sqrt(inner[0] * inner[1]) : 0;
  const [passWidth, stopWidth] = [warpedPass, warpedStop].map((edges) =>
    Math.min(...edges.map((edge) => Math.abs(edge - centre ** 2 / edge))),
  );
  const [passEpsilon, stopEpsilon] = [rippleDb, attenuationDb].map(epsilonOf);
  return {
    band,
    rippleDb,
    attenuationDb,
    warpedPass,
    warpedStop,
    centre,
    passWidth,
    stopWidth,
    ratio: passesInside(band) ? stopWidth / passWidth : passWidth / stopWidth,
    passEpsilon,
    stopEpsilon,
    discrimination: stopEpsilon / passEpsilon,
  };
}

/** The way back: the one or two warped frequencies at which the low-pass's frequency lands. */
export function warpedEdgesOf({ band, centre, passWidth }: Reduction, lowpass: number): number[] {
  const width = passesInside(band) ? passWidth * lowpass : passWidth / lowpass;
  if (!BANDS[band].hasTwoEdges) return [width];
  const upper = Math.hypot(centre, width / 2) + width / 2;
  return [centre ** 2 / upper, upper];
}
