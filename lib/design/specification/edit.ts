// A first mask, and the changes that a drag or a choice of band makes to one.
import { clamp, roundestIn, roundShortest, times } from '../../math/scalar';
import { BANDS, type Band } from '../bands';
import { unwarpHz, warp } from '../bilinear';
import type { Design } from '../design';
import { centreHzOf } from '../edit';
import { DRAG_DIGITS } from '../handles';
import { ATTENUATION_RANGE_DB, RIPPLE_RANGE_DB } from '../limits';
import {
  bandOf,
  EDGE_PROPERTIES,
  edgeHz,
  edgesOfBand,
  type Edge,
  type Side,
  type Specification,
} from './specification';

export type Edges = Pick<Specification, 'passHz' | 'stopHz'>;

/** Round edges about an octave apart, with the lowest pass edge at or near `nearHz`. */
export function edgesNear(band: Band, nearHz: number, sampleRateHz: number): Edges {
  const edges = edgesOfBand(band);
  const firstPass = edges.findIndex(({ side }) => side === 'pass');
  const warped = warp(clamp(nearHz, [sampleRateHz / 1e5, sampleRateHz / 5]), sampleRateHz);
  const risingHz = edges.map((_, index) => {
    const hz = unwarpHz(warped * 2 ** (index - firstPass), sampleRateHz);
    return roundestIn([hz * 0.96, hz * 1.04]);
  });
  const ofSide = (side: Side): number[] =>
    risingHz.filter((_, index) => edges[index].side === side);
  return { passHz: ofSide('pass'), stopHz: ofSide('stop') };
}

/** A mask of the design's own band, if it has one, so that the two can be compared at once. */
export function firstEdges({ stages: [stage], sampleRateHz }: Design): Edges {
  const band = (Object.keys(BANDS) as Band[]).find((name) => stage.type.includes(name));
  return edgesNear(
    band ?? 'lowpass',
    centreHzOf(stage, sampleRateHz) ?? sampleRateHz / 10,
    sampleRateHz,
  );
}

/** A band and its opposite have the same edges, with the sides exchanged. */
export function withBand(
  specification: Specification,
  band: Band,
  sampleRateHz: number,
): Specification {
  const { passHz, stopHz } = specification;
  const exchanged = { ...specification, passHz: stopHz, stopHz: passHz };
  if (passHz.length === stopHz.length && passHz.length > 0 && bandOf(exchanged) === band)
    return exchanged;
  return { ...specification, ...edgesNear(band, passHz[0] ?? sampleRateHz / 10, sampleRateHz) };
}

export function withEdge(
  specification: Specification,
  { side, index }: Edge,
  hz: number,
): Specification {
  const edgesHz = specification[EDGE_PROPERTIES[side]];
  return {
    ...specification,
    [EDGE_PROPERTIES[side]]: times(Math.max(edgesHz.length, index + 1), (each) =>
      each === index ? hz : (edgesHz[each] ?? hz),
    ),
  };
}

/** A dragged edge stops this fraction short of its neighbour, of DC and of Nyquist. */
const CLEARANCE = 0.002;

export function withDraggedEdge(
  specification: Specification,
  edge: Edge,
  toHz: number,
  sampleRateHz: number,
): Specification {
  const fromHz = edgeHz(specification, edge);
  const othersHz = [
    sampleRateHz / 1e6,
    ...edgesOfBand(bandOf(specification)).map((each) => edgeHz(specification, each)),
    sampleRateHz / 2,
  ];
  const belowHz = othersHz.findLast((hz) => hz < fromHz) ?? fromHz;
  const aboveHz = othersHz.find((hz) => hz > fromHz) ?? fromHz;
  const hz = clamp(toHz, [
    Math.min(fromHz, belowHz * (1 + CLEARANCE)),
    Math.max(fromHz, aboveHz * (1 - CLEARANCE)),
  ]);
  // Between close neighbours, as on a zoomed plot, it takes more digits.
  const toleranceHz = Math.min(hz / 10 ** (DRAG_DIGITS - 1), hz - belowHz, aboveHz - hz) / 2;
  return withEdge(
    specification,
    edge,
    roundShortest(hz, 12, (rounded) => Math.abs(rounded - hz) <= toleranceHz),
  );
}

/** The ripple keeps two digits and the attenuation whole decibels, and neither passes the other. */
export function withDraggedLevel(
  specification: Specification,
  side: Side,
  lossDb: number,
): Specification {
  const { rippleDb, attenuationDb } = specification;
  if (side === 'stop') {
    const range = [Math.floor(rippleDb) + 1, ATTENUATION_RANGE_DB[1]] as const;
    return { ...specification, attenuationDb: clamp(Math.round(lossDb), range) };
  }
  const db = clamp(Number(lossDb.toPrecision(2)), RIPPLE_RANGE_DB);
  return db < attenuationDb ? { ...specification, rippleDb: db } : specification;
}
