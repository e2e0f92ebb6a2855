// What would bring an order that is past its family's limit back within it.
import { roundestIn } from '../../math/scalar';
import { bisect } from '../../math/search';
import { formatList } from '../../text/format';
import { unwarpHz } from '../bilinear';
import { highestOrderOf, type Fit } from './fit';
import { reachedRatio } from './order-rules';
import { passesInside, warpedEdgesOf } from './reduction';
import { EDGE_PROPERTIES, type Side, type Specification } from './specification';

/** Either of the two is enough. Both are round numbers, on the safe side. */
export interface Relief {
  /** The outer edges move outwards, which leaves the band's centre where it is. */
  readonly side: Side;
  readonly edgesHz: readonly number[];
  /** Absent if hardly more than the ripple could be had. */
  readonly attenuationDb?: number;
}

/** The share of the way, from an edge or to the end of the axis, that rounding may add. */
const ROUNDING = 0.02;

export function reliefFor(
  { family, reduction }: Fit,
  specification: Specification,
  sampleRateHz: number,
  /** What the edges are to be round multiples of. */
  unitHz = 1,
): Relief {
  const shape = { ...reduction, order: highestOrderOf(family) };
  const ratio = reachedRatio(family, shape);
  const side = passesInside(reduction.band) ? 'stop' : 'pass';
  const askedHz = specification[EDGE_PROPERTIES[side]];
  const edgesHz = warpedEdgesOf(reduction, side === 'stop' ? ratio : reduction.ratio / ratio).map(
    (warped, index, all) => {
      const hz = unwarpHz(warped, sampleRateHz);
      const endHz = index === all.length - 1 ? sampleRateHz / 2 : 0;
      if (Math.abs(endHz - askedHz[index]) <= Math.abs(endHz - hz)) return askedHz[index];
      const roomHz = ROUNDING * Math.min(Math.abs(hz - askedHz[index]), Math.abs(endHz - hz));
      const lowHz = endHz > hz ? hz : hz - roomHz;
      return unitHz * roundestIn([lowHz / unitHz, (lowHz + roomHz) / unitHz]);
    },
  );
  const isEnough = (attenuationDb: number): boolean =>
    reachedRatio(family, { ...shape, attenuationDb }) <= reduction.ratio;
  const attenuationDb = Math.floor(bisect(isEnough, [shape.rippleDb, shape.attenuationDb]));
  const helps = attenuationDb > shape.rippleDb && isEnough(attenuationDb);
  return { side, edgesHz, attenuationDb: helps ? attenuationDb : undefined };
}

export function describeRelief(
  fit: Fit,
  { side, edgesHz, attenuationDb }: Relief,
  writeHz: (hz: number, digits: number) => string,
): string {
  const places = formatList(edgesHz.map((hz) => writeHz(hz, 9)));
  const shallower = attenuationDb === undefined ? '' : `, or stop only ${attenuationDb}\u00a0dB`;
  return `The limit is order ${highestOrderOf(fit.family)}. Move the ${side} edge${edgesHz.length > 1 ? 's' : ''} to ${places}${shallower}.`;
}
