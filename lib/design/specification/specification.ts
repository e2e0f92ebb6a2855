// What a filter must do, and whether that makes sense.
import { InputError } from '../../input-error';
import type { Range } from '../../math/scalar';
import { formatHz, formatNumber } from '../../text/format';
import type { Band } from '../bands';
import { ATTENUATION_RANGE_DB, checkFrequency, checkRange, RIPPLE_RANGE_DB } from '../limits';

export interface Levels {
  /** The most that the pass band may lose. It may gain nothing. */
  readonly rippleDb: number;
  /** The least that the stop band must lose. */
  readonly attenuationDb: number;
}

/** One edge of each kind, or two in rising order. Which lies where says what band is meant. */
export interface Specification extends Levels {
  readonly passHz: readonly number[];
  readonly stopHz: readonly number[];
}

export type Side = 'pass' | 'stop';

export const EDGE_PROPERTIES = { pass: 'passHz', stop: 'stopHz' } as const;

export const otherSide = (side: Side): Side => (side === 'pass' ? 'stop' : 'pass');

/** What the filter does in each stretch of the frequency axis, from DC upwards. */
export const SIDES_OF: Readonly<Record<Band, readonly Side[]>> = {
  lowpass: ['pass', 'stop'],
  highpass: ['stop', 'pass'],
  bandpass: ['stop', 'pass', 'stop'],
  bandstop: ['pass', 'stop', 'pass'],
};

/** Where edges cross, it is the band that they come nearest to. */
export function bandOf({ passHz, stopHz }: Specification): Band {
  if (passHz.length < 2 && stopHz.length < 2) return passHz[0] > stopHz[0] ? 'highpass' : 'lowpass';
  return passHz[1] / passHz[0] > stopHz[1] / stopHz[0] ? 'bandstop' : 'bandpass';
}

export interface Edge {
  readonly side: Side;
  /** In `passHz` or `stopHz`. */
  readonly index: number;
}

/** In the order in which the frequency axis must meet them. */
export const edgesOfBand = (band: Band): Edge[] =>
  SIDES_OF[band]
    .slice(0, -1)
    .flatMap((side, index) => [side, otherSide(side)].map((each) => ({ side: each, index })));

export const edgeHz = (specification: Specification, { side, index }: Edge): number =>
  specification[EDGE_PROPERTIES[side]][index];

/** "pass edge", or "lower pass edge" where there are two. */
export const edgeName = (band: Band, { side, index }: Edge): string =>
  `${SIDES_OF[band].length > 2 ? ['lower ', 'upper '][index] : ''}${side} edge`;

export interface Stretch {
  readonly side: Side;
  readonly rangeHz: Range;
}

/** The pass bands and the stop bands. Between them the gain is free. */
export function stretchesOf(specification: Specification, sampleRateHz: number): Stretch[] {
  const band = bandOf(specification);
  const edgesHz = edgesOfBand(band).map((edge) => edgeHz(specification, edge));
  const endsHz = [0, ...edgesHz, sampleRateHz / 2];
  return SIDES_OF[band].map((side, index) => ({
    side,
    rangeHz: [endsHz[2 * index], endsHz[2 * index + 1]],
  }));
}

function checkEdgeCount({ passHz, stopHz }: Specification): void {
  if (passHz.length === 0 || stopHz.length === 0)
    throw new InputError(`The specification has no ${passHz.length ? 'stop' : 'pass'} edge yet.`);
  if (passHz.length === stopHz.length && passHz.length <= 2) return;
  throw new InputError(
    `The specification needs one pass edge and one stop edge, or two of each, not ${passHz.length} and ${stopHz.length}.`,
  );
}

/** As a fraction of the edge. Any nearer, and an order formula divides by round-off. */
const LEAST_GAP = 1e-9;

function checkEdges(specification: Specification, sampleRateHz: number): void {
  const band = bandOf(specification);
  const edges = edgesOfBand(band).map((edge) => ({
    name: `the ${edgeName(band, edge)}`,
    hz: edgeHz(specification, edge),
  }));
  for (const { name, hz } of edges) {
    if (hz >= sampleRateHz / 2) {
      throw new InputError(
        `At ${formatHz(hz, 9)}, ${name} is not below the Nyquist frequency, ${formatHz(sampleRateHz / 2, 9)}. Lower the edge, or raise the sample rate.`,
      );
    }
    checkFrequency(`T${name.slice(1)}`, hz, sampleRateHz);
  }
  edges.slice(1).forEach((above, index) => {
    const below = edges[index];
    if (above.hz > below.hz * (1 + LEAST_GAP)) return;
    throw new InputError(
      above.hz < below.hz
        ? `The edges cross: ${below.name}, ${formatHz(below.hz, 9)}, must be below ${above.name}, ${formatHz(above.hz, 9)}.`
        : `Both ${below.name} and ${above.name} are at ${formatHz(below.hz, 9)}. Move the edges apart: a band needs some width, and so does the fall from one band to the next.`,
    );
  });
}

/** Throws an InputError that names the first thing wrong. The rest of this folder relies on it. */
export function checkSpecification(specification: Specification, sampleRateHz: number): void {
  const { rippleDb, attenuationDb } = specification;
  checkEdgeCount(specification);
  checkEdges(specification, sampleRateHz);
  checkRange('The ripple', rippleDb, RIPPLE_RANGE_DB, 'dB');
  checkRange('The attenuation', attenuationDb, ATTENUATION_RANGE_DB, 'dB');
  if (attenuationDb > rippleDb) return;
  throw new InputError(
    `The attenuation, ${formatNumber(attenuationDb, 9)} dB, must be more than the ripple, ${formatNumber(rippleDb, 9)} dB: the stop band lies below the pass band.`,
  );
}
