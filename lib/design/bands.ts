// From a low-pass prototype to any band, and the place of that band on the frequency axis.
import type { ZerosPolesGain } from '../analysis/roots';
import {
  add,
  complex,
  divide,
  multiply,
  ONE,
  power,
  scale,
  subtract,
  type Complex,
} from '../math/complex';
import { quadraticRoots } from '../math/polynomial';
import { times, type Range } from '../math/scalar';
import type { Analog } from './analog-filter';
import { prewarpFactor, unwarpHz } from './bilinear';
import { gainRatio } from './digital-roots';

/** 1/r for the conjugate of r, which is in the list too. A root on the unit circle stays as it is. */
function invertRoot(root: Complex): Complex {
  const squared = root.re ** 2 + root.im ** 2;
  return Math.abs(squared - 1) <= 2 * Number.EPSILON ? root : scale(root, 1 / squared);
}

const excessOf = ({ zeros, poles }: ZerosPolesGain): number => poles.length - zeros.length;

/** s → 1/s. The zeros at infinity come to the origin. */
function toHighpass(lowpass: ZerosPolesGain): ZerosPolesGain {
  const [zeros, poles] = [lowpass.zeros, lowpass.poles].map((roots) =>
    roots.map((root) => scale(root, -1)),
  );
  return {
    zeros: [...lowpass.zeros.map(invertRoot), ...times(excessOf(lowpass), () => complex(0))],
    poles: lowpass.poles.map(invertRoot),
    gain: lowpass.gain * gainRatio(zeros, poles),
  };
}

/** The two roots of s² − B·r·s + 1, into which a band transformation splits the root r. */
function splitRoot(root: Complex, B: number): Complex[] {
  if (root.im === 0) return quadraticRoots([1, -B * root.re, 1]);
  const middle = scale(root, B / 2);
  const spread = power(subtract(multiply(middle, middle), ONE), 0.5);
  const sameWay = middle.re * spread.re + middle.im * spread.im >= 0;
  const larger = (sameWay ? add : subtract)(middle, spread);
  // A null must stay on the axis exactly.
  return [larger, divide(ONE, larger)].map((half) => (root.re === 0 ? complex(0, half.im) : half));
}

/** s → (s² + 1)/(B·s). */
const toBandpass = (lowpass: ZerosPolesGain, B: number): ZerosPolesGain => ({
  zeros: [
    ...lowpass.zeros.flatMap((zero) => splitRoot(zero, B)),
    ...times(excessOf(lowpass), () => complex(0)),
  ],
  poles: lowpass.poles.flatMap((pole) => splitRoot(pole, B)),
  gain: lowpass.gain * B ** excessOf(lowpass),
});

interface BandRow {
  readonly label: string;
  readonly hasTwoEdges: boolean;
  /** B is the distance between the edges, as a fraction of the centre. */
  readonly transform: (lowpass: ZerosPolesGain, B: number) => ZerosPolesGain;
  /** A frequency that it passes, in cycles per sample. */
  readonly passCycles: (place: BandPlace, sampleRateHz: number) => number;
}

export type Band = 'lowpass' | 'highpass' | 'bandpass' | 'bandstop';

export const BANDS: Readonly<Record<Band, BandRow>> = {
  lowpass: {
    label: 'low-pass',
    hasTwoEdges: false,
    transform: (lowpass) => lowpass,
    passCycles: () => 0,
  },
  highpass: {
    label: 'high-pass',
    hasTwoEdges: false,
    transform: toHighpass,
    passCycles: () => 0.5,
  },
  bandpass: {
    label: 'band-pass',
    hasTwoEdges: true,
    transform: toBandpass,
    passCycles: ({ centreHz }, sampleRateHz) => centreHz / sampleRateHz,
  },
  bandstop: {
    label: 'band-stop',
    hasTwoEdges: true,
    transform: (lowpass, B) => toBandpass(toHighpass(lowpass), B),
    passCycles: ({ K }) => (K > 1 ? 0.5 : 0),
  },
};

export const BAND_IDS = Object.keys(BANDS) as Band[];

export interface Edges {
  readonly frequencyHz: number;
  readonly lowEdgeHz: number;
  readonly highEdgeHz: number;
}

/** The analog band, with s normalised to the corner or the centre. */
export interface BandPlace {
  readonly centreHz: number;
  /** The K of the bilinear transform. */
  readonly K: number;
  /** The distance between the edges, as a fraction of the centre. */
  readonly B: number;
}

const edgesHzOf = (band: Band, { frequencyHz, lowEdgeHz, highEdgeHz }: Edges): Range =>
  BANDS[band].hasTwoEdges ? [lowEdgeHz, highEdgeHz] : [frequencyHz, frequencyHz];

/** Both edges are moved beforehand, so that the bilinear transform moves them back. */
export function prewarpedPlace(band: Band, edges: Edges, sampleRateHz: number): BandPlace {
  const [low, high] = edgesHzOf(band, edges).map((hz) => 1 / prewarpFactor(hz, sampleRateHz));
  const centre = Math.sqrt(low * high);
  return { centreHz: unwarpHz(centre, sampleRateHz), K: 1 / centre, B: (high - low) / centre };
}

/** The edges are where the reader put them. */
export function truePlace(band: Band, edges: Edges, sampleRateHz: number): BandPlace {
  const [lowHz, highHz] = edgesHzOf(band, edges);
  const centreHz = Math.sqrt(lowHz * highHz);
  return { centreHz, K: prewarpFactor(centreHz, sampleRateHz), B: (highHz - lowHz) / centreHz };
}

export const placeBand = (
  lowpass: ZerosPolesGain,
  band: Band,
  place: BandPlace,
  sampleRateHz: number,
): Analog => ({
  ...BANDS[band].transform(lowpass, place.B),
  unitRadPerSecond: 2 * Math.PI * place.centreHz,
  prewarpedK: place.K,
  passCycles: BANDS[band].passCycles(place, sampleRateHz),
});
