// Whether a filter, however it was made, stays inside the mask.
import { wholeBandHz } from '../../analysis/grid';
import { gainDb } from '../../analysis/response';
import { stabilityOf } from '../../analysis/roots';
import { surveyOf, type Point } from '../../analysis/survey';
import type { Filter } from '../../filter/filter';
import { leastBy, linearSteps, within } from '../../math/scalar';
import { memoize } from '../../memoize';
import { formatHz, formatNumber } from '../../text/format';
import { stretchesOf, type Side, type Specification } from './specification';

/** The three lines of a mask. */
export type Limit = 'ceiling' | 'ripple' | 'attenuation';

/** The point at which a filter comes nearest to a limit, or goes furthest past it. */
export interface Margin extends Point {
  readonly limit: Limit;
  /** Negative where the limit is missed. */
  readonly spareDb: number;
}

export interface Verdict {
  readonly isStable: boolean;
  readonly margins: Readonly<Record<Limit, Margin>>;
  /** The worst of the margins, if that is a miss. */
  readonly miss?: Margin;
}

const ROUND_OFF_DB = 1e-8;

/** An edge that is met exactly must not fail by round-off, or by a corner typed with seven digits. */
export const toleranceDb = ({ rippleDb }: Specification): number => Math.min(0.001, rippleDb / 100);

/** Remembered, so that a drag of the mask does not survey the design again. */
const pointsOf = memoize(
  (filter: Filter) => surveyOf((hz) => gainDb(filter, hz), wholeBandHz(filter)).points,
);

/** A narrow band may have a shallow dip between two points of that survey. */
const POINTS_IN_BAND = 16;

/** Every hump and dip of the pass bands or of the stop bands, and their ends. */
function pointsIn(filter: Filter, specification: Specification, side: Side): Point[] {
  return stretchesOf(specification, filter.sampleRateHz)
    .filter((stretch) => stretch.side === side)
    .flatMap(({ rangeHz }) => [
      ...surveyOf((hz) => gainDb(filter, hz), linearSteps(rangeHz, POINTS_IN_BAND)).points,
      ...pointsOf(filter).filter(({ hz }) => within(hz, rangeHz)),
    ]);
}

export function judge(filter: Filter, specification: Specification): Verdict {
  const passed = pointsIn(filter, specification, 'pass');
  const stopped = pointsIn(filter, specification, 'stop');
  function margin(limit: Limit, points: Point[], spare: (db: number) => number): Margin {
    // Of points that only round-off tells apart, the first is named.
    const nearest = points.reduce((best, point) =>
      spare(point.db) < spare(best.db) - ROUND_OFF_DB ? point : best,
    );
    return { ...nearest, limit, spareDb: spare(nearest.db) };
  }
  const margins = {
    ceiling: margin('ceiling', passed, (db) => -db),
    ripple: margin('ripple', passed, (db) => db + specification.rippleDb),
    attenuation: margin('attenuation', stopped, (db) => -specification.attenuationDb - db),
  };
  const worst = leastBy(Object.values(margins), ({ spareDb }) => spareDb);
  return {
    isStable: stabilityOf(filter) === 'stable',
    margins,
    miss: worst.spareDb < -toleranceDb(specification) ? worst : undefined,
  };
}

export const isMet = ({ isStable, miss }: Verdict): boolean => isStable && !miss;

const FAULTS: Readonly<Record<Limit, string>> = {
  ceiling: 'the pass band rises above 0 dB',
  ripple: 'the pass band loses too much',
  attenuation: 'the stop band lets too much through',
};

/** The end of a sentence such as "The design …". */
export function describeVerdict(
  { isStable, miss }: Verdict,
  writeHz: (hz: number) => string = formatHz,
): string {
  if (!isStable) return 'misses the mask: it is not stable.';
  if (!miss) return 'meets the mask.';
  if (miss.db === -Infinity)
    return `misses the mask at ${writeHz(miss.hz)}: it has a null in the pass band.`;
  return `misses the mask by ${formatNumber(-miss.spareDb, 3)}\u00a0dB at ${writeHz(miss.hz)}: ${FAULTS[miss.limit]}.`;
}
