// Where a design's pass band ends, and the level from which that is judged.
import { factorsDb } from '../analysis/factored';
import { factoredPeakOf, factoredSurveyOf } from '../analysis/measure';
import { levelCrossingsHz } from '../analysis/survey';
import { HALF_POWER_DB, sum, toDb } from '../math/scalar';
import { memoize } from '../memoize';
import { COOKBOOK, isCookbookType } from './cookbook';
import { activeStages, soleStage, type Design } from './design';
import { designedOf } from './designed';
import { KINDS } from './kinds';
import { qOf, type Stage } from './stage';

export interface PassBand {
  readonly db: number;
  /** Where the level was read. A designed stage needs no reading: its level is known. */
  readonly readAt?: 'DC' | 'Nyquist' | 'the peak';
}

export interface Edges {
  readonly name: '−3 dB' | 'Half-gain';
  readonly levelDb: number;
  readonly hz: readonly number[];
  /** Absent for half-gain points, and for a filter that has no pass band. */
  readonly passBand?: PassBand;
}

/** An end of the band further than this below the peak is in a stop band. */
export const STOP_BAND_DB = 25;

/** The louder of DC and Nyquist, or else the peak. An integrator has no pass band. */
function measuredPassBand(design: Design): PassBand | undefined {
  const designed = designedOf(design);
  const { sampleRateHz } = design;
  const [dcDb, nyquistDb] = [0, sampleRateHz / 2].map((hz) =>
    factorsDb(designed, hz, sampleRateHz),
  );
  // DC wins a tie, which round-off must not break.
  const end: PassBand =
    nyquistDb > dcDb + 1e-6 ? { db: nyquistDb, readAt: 'Nyquist' } : { db: dcDb, readAt: 'DC' };
  const peakDb = factoredPeakOf(designed).db;
  const band: PassBand =
    peakDb < Infinity && peakDb > end.db + STOP_BAND_DB ? { db: peakDb, readAt: 'the peak' } : end;
  return Number.isFinite(band.db) ? band : undefined;
}

const isOwn = (stage: Stage): boolean => KINDS[stage.type].family === 'Your own';

/** Every designed stage passes its band at 0 dB, but for the band-pass whose peak gain is Q. */
const nominalDb = (stage: Stage, sampleRateHz: number): number =>
  stage.type === 'bandpass-skirt' ? toDb(qOf(stage, sampleRateHz)) : 0;

/** Typed and custom stages are read together, since they may be the sections of one filter. */
function passBandOf(design: Design): PassBand | undefined {
  const stages = activeStages(design);
  const own = stages.filter(isOwn);
  if (own.length === stages.length && own.length > 0) return measuredPassBand(design);
  const band =
    own.length > 0 ? measuredPassBand({ ...design, stages: own }) : { db: design.preampDb };
  if (!band) return measuredPassBand(design);
  return { ...band, db: band.db + sum(stages.map((each) => nominalDb(each, design.sampleRateHz))) };
}

/** Edges lie 3 dB below the pass band, or at half the gain of a lone peak or shelf. */
export const edgesOf = memoize((design: Design): Edges => {
  const crossingsHz = (levelDb: number): number[] =>
    levelCrossingsHz(factoredSurveyOf(designedOf(design)), levelDb);
  const stage = soleStage(design);
  if (stage && isCookbookType(stage.type) && COOKBOOK[stage.type].usesGain) {
    const levelDb = design.preampDb + stage.gainDb / 2;
    return { name: 'Half-gain', levelDb, hz: stage.gainDb === 0 ? [] : crossingsHz(levelDb) };
  }
  const passBand = passBandOf(design);
  if (!passBand) return { name: '−3 dB', levelDb: NaN, hz: [] };
  const levelDb = passBand.db + HALF_POWER_DB;
  return { name: '−3 dB', levelDb, hz: crossingsHz(levelDb), passBand };
});
