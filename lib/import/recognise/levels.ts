// Reads a ripple and an attenuation off a response, without knowing its family or its band.
import { wholeBandHz } from '../../analysis/grid';
import { gainDb } from '../../analysis/response';
import { surveyOf } from '../../analysis/survey';
import type { Shape } from '../../design/families/family';
import { RIPPLE_RANGE_DB } from '../../design/limits';
import type { Section } from '../../filter/filter';
import { abs } from '../../math/complex';
import { clamp, extent } from '../../math/scalar';
import { centreOf, DC, denominatorOf, numeratorOf, NYQUIST, qualityOf, responseAt } from './warped';

/** A step smaller than this is round-off on a level curve. */
const LEVEL_DB = 1e-7;
/** Rounded coefficients make the troughs of a ripple uneven by about this fraction. */
const UNEVENNESS = 1.1;

/** A quick look that spares the survey. An equaliser has no null, and a comb is loud between all of its own. */
function mayBeOneBand(sections: readonly Section[]): boolean {
  const gainAt = (warped: number): number => abs(responseAt(sections, warped));
  const [, loudest] = extent(sections.map(denominatorOf).map(centreOf).map(gainAt));
  const zeros = sections
    .map(numeratorOf)
    .filter((numerator) => qualityOf(numerator) > 0.5)
    .map(centreOf)
    .sort((a, b) => a - b);
  const between = zeros.slice(1).map((zero, index) => gainAt(Math.sqrt(zero * zeros[index])));
  const ends = [DC, NYQUIST].map(gainAt);
  const hasNull = [...ends, ...zeros.map(gainAt)].some((gain) => gain < loudest / 30);
  return hasNull && [...ends, ...between].filter((gain) => gain > loudest / 2).length <= 2;
}

/** The deepest trough near the top, and the highest lobe below that. One that is not found is absent. */
export function measureLevels(sections: readonly Section[]): Partial<Shape> {
  if (!mayBeOneBand(sections)) return {};
  const filter = { sampleRateHz: 1, sections };
  const { points } = surveyOf((cycles) => gainDb(filter, cycles), wholeBandHz(filter, 1e-9));
  const [, peakDb] = extent(points.map(({ db }) => db));
  const lossesDb: number[] = [];
  for (const { db } of points)
    if (!(Math.abs(peakDb - db - lossesDb[lossesDb.length - 1]) < LEVEL_DB))
      lossesDb.push(peakDb - db);
  const turnsDb = (sign: 1 | -1): number[] =>
    lossesDb.filter((db, index) =>
      [lossesDb[index - 1], lossesDb[index + 1]].every((beside) => !(sign * beside > sign * db)),
    );

  const troughDb = Math.max(0, ...turnsDb(1).filter((db) => db < UNEVENNESS * RIPPLE_RANGE_DB[1]));
  const lobeDb = Math.min(...turnsDb(-1).filter((db) => db > Math.max(1, troughDb)));
  return {
    ...(troughDb > RIPPLE_RANGE_DB[0] / 2 && { rippleDb: clamp(troughDb, RIPPLE_RANGE_DB) }),
    ...(lobeDb < Infinity && { attenuationDb: lobeDb }),
  };
}
