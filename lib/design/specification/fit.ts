// From a specification to a stage: the least order, and then the corner.
import { roundShortest, times } from '../../math/scalar';
import { unwarpHz } from '../bilinear';
import { FAMILIES, type Family } from '../families/families';
import { defaultStage, type Stage } from '../stage';
import { ORDER_RULES, reachedRatio } from './order-rules';
import { reduceToLowpass, warpedEdgesOf, type Reduction } from './reduction';
import { otherSide, type Side, type Specification } from './specification';

/** Every number on the way. The order may be past the family's limit, so check the stage. */
export interface Fit {
  readonly family: Family;
  readonly reduction: Reduction;
  /** The edge that is met exactly. What rounding the order up has gained goes to the other. */
  readonly exact: Side;
  /** Absent for Bessel, whose orders are tried in turn. */
  readonly unroundedOrder?: number;
  readonly order: number;
  /** The ratio that this order would meet, which is at most the one asked for. */
  readonly reachedRatio: number;
  /** Where the prototype's s = j goes, in the low-pass whose pass edge is at 1. */
  readonly lowpassCorner: number;
  /** The same in the band that was asked for: one frequency, or two. */
  readonly warpedCorners: readonly number[];
  readonly cornersHz: readonly number[];
  /** How far the other edge could be moved towards the exact one, at the least. */
  readonly spareHz: number;
  readonly stage: Stage;
}

/** An order that is whole but for round-off is not rounded up. */
const ORDER_ROUND_OFF = 1e-9;
/** As a fraction of the least distance between edges. It makes 1000 of 999.9999999999999. */
const CORNER_ROUNDING = 1e-9;

export const highestOrderOf = (family: Family): number => FAMILIES[family].orderRange[1];

function triedOrder(family: Family, reduction: Reduction): number | undefined {
  return times(highestOrderOf(family), (index) => index + 1).find(
    (order) => reachedRatio(family, { ...reduction, order }) <= reduction.ratio,
  );
}

function leastGapHz({ passHz, stopHz }: Specification, sampleRateHz: number): number {
  const endsHz = [0, ...passHz, ...stopHz, sampleRateHz / 2].sort((a, b) => a - b);
  return Math.min(...endsHz.slice(1).map((hz, index) => hz - endsHz[index]));
}

/** Nothing if the family has no order formula, and none of its orders will do. */
export function fitFamily(
  family: Family,
  specification: Specification,
  sampleRateHz: number,
  exact: Side = 'pass',
): Fit | undefined {
  const { rippleDb, attenuationDb } = specification;
  const reduction = reduceToLowpass(specification, sampleRateHz);
  const unroundedOrder = ORDER_RULES[family].unroundedOrder?.(reduction.ratio, specification);
  const order =
    unroundedOrder === undefined
      ? triedOrder(family, reduction)
      : Math.max(1, Math.ceil(unroundedOrder - ORDER_ROUND_OFF));
  if (order === undefined) return undefined;

  const shape = { order, rippleDb, attenuationDb };
  const [pass, stop] = ORDER_RULES[family].transition(shape);
  const lowpassCorner = exact === 'pass' ? 1 / pass : reduction.ratio / stop;
  const toHz = (warped: number): number => unwarpHz(warped, sampleRateHz);
  const warpedCorners = warpedEdgesOf(reduction, lowpassCorner);
  const toleranceHz = CORNER_ROUNDING * leastGapHz(specification, sampleRateHz);
  const cornersHz = warpedCorners
    .map(toHz)
    .map((hz) => roundShortest(hz, 15, (rounded) => Math.abs(rounded - hz) <= toleranceHz));

  const loose = otherSide(exact);
  const askedHz = loose === 'pass' ? specification.passHz : specification.stopHz;
  const sparesHz = warpedEdgesOf(reduction, lowpassCorner * { pass, stop }[loose]).map(
    (warped, index) => Math.abs(toHz(warped) - askedHz[index]),
  );
  const [lowEdgeHz, highEdgeHz] = cornersHz;
  return {
    family,
    reduction,
    exact,
    unroundedOrder,
    order,
    reachedRatio: stop / pass,
    lowpassCorner,
    warpedCorners,
    cornersHz,
    spareHz: Math.min(...sparesHz),
    stage: {
      ...defaultStage(sampleRateHz),
      ...shape,
      ...(cornersHz.length === 2 ? { lowEdgeHz, highEdgeHz } : { frequencyHz: cornersHz[0] }),
      type: `${family}-${reduction.band}`,
    },
  };
}
