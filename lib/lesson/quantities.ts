import type { Factored } from '../analysis/factored';
import { dipOf, factoredGainDb, factoredPeakOf, nearestNullHz } from '../analysis/measure';
import { gainDb, groupDelaySamples, phaseDegrees } from '../analysis/response';
import { largestPoleRadius, rootHz, rootsOf } from '../analysis/roots';
import { slowestHz } from '../analysis/slowest';
import { stepMeasuresOf } from '../analysis/step';
import { closedLoopRadius } from '../control/closed-loop';
import { loopOf } from '../control/from-link';
import { marginsOf, phaseMarginDegrees } from '../control/margins';
import { numbersOf } from '../derivation/scope';
import { filterOf, roundedFilterOf } from '../design/design';
import { designedOf } from '../design/designed';
import { edgesOf } from '../design/edges';
import { centreHzOf } from '../design/edit';
import { formatOvershoot } from '../design/readout-words';
import { qOf, widthContextOf } from '../design/stage';
import { WIDTH_UNITS, type WidthUnit } from '../design/width';
import type { Filter } from '../filter/filter';
import { InputError } from '../input-error';
import { editedStage, type LinkState } from '../link/link';
import { abs, type Complex } from '../math/complex';
import { leastBy } from '../math/scalar';
import { worstErrorDb } from '../precision/word-length';
import { adaptationOf, driftingTone, trackingErrorCycles, trackTone } from '../signal/adaptive';
import {
  formatDb,
  formatDegrees,
  formatFixed,
  formatGain,
  formatHz,
  formatNumber,
  formatSeconds,
} from '../text/format';

/** Something that prose can quote and an exercise can ask for. */
export interface Quantity {
  readonly name: string;
  /** `atHz` is the stage's own frequency unless another is given. Nothing if the design has none. */
  readonly measure: (link: LinkState, atHz: number) => number | undefined;
  /** `digits` counts decimals for decibels, degrees and coefficients, and significant digits otherwise. */
  readonly format: (value: number, digits?: number) => string;
}

const ofFilter = (
  name: string,
  format: Quantity['format'],
  measure: (filter: Filter, atHz: number) => number | undefined,
): Quantity => ({
  name,
  format,
  measure: ({ design }, atHz) => measure(filterOf(design), atHz),
});

/** From the same roots as the measured rows, so that prose and rows agree. */
const ofDesigned = (
  name: string,
  format: Quantity['format'],
  measure: (designed: Factored) => number | undefined,
): Quantity => ({
  name,
  format,
  measure: ({ design }) => measure(designedOf(design)),
});

const ofRounded: typeof ofFilter = (name, format, measure) => ({
  name,
  format,
  measure: ({ design }, atHz) => measure(roundedFilterOf(design), atHz),
});

const ofLoop: typeof ofFilter = (name, format, measure) => ({
  name,
  format,
  measure(link, atHz) {
    const loop = loopOf(link);
    return loop instanceof InputError ? undefined : measure(loop, atHz);
  },
});

const ofSymbol = (
  symbol: string,
  name: string,
  format: Quantity['format'] = formatNumber,
): Quantity => ({
  name,
  format,
  measure: (link) => numbersOf(editedStage(link), link.design.sampleRateHz)[symbol],
});

const ofEdges = (
  name: string,
  format: Quantity['format'],
  measure: (hz: readonly number[]) => number | undefined,
): Quantity => ({
  name,
  format,
  measure: ({ design }) => measure(edgesOf(design).hz),
});

const ofWidth = (unit: WidthUnit, name: string): Quantity => ({
  name,
  format: formatNumber,
  measure(link) {
    const [stage, { sampleRateHz }] = [editedStage(link), link.design];
    return WIDTH_UNITS[unit].fromQ(qOf(stage, sampleRateHz), widthContextOf(stage, sampleRateHz));
  },
});

const coefficient = (value: number, decimals = 6): string => formatFixed(value, decimals);
const samples = (value: number, digits?: number): string =>
  `${formatNumber(value, digits)}\u00a0samples`;

const outermostHz = (roots: readonly Complex[], sampleRateHz: number): number | undefined =>
  roots.length === 0
    ? undefined
    : rootHz(
        leastBy(roots, (root) => -abs(root)),
        sampleRateHz,
      );

export const QUANTITIES = {
  fs: ofSymbol('fs', 'the sample rate', formatHz),
  nyquist: ofFilter('the Nyquist frequency', formatHz, (filter) => filter.sampleRateHz / 2),
  f0: ofSymbol('f0', 'f₀', formatHz),
  q: ofSymbol('Q', 'Q'),
  boost: ofSymbol('gain', 'the gain setting', formatDb),
  A: ofSymbol('A', 'A'),
  w0: ofSymbol('w0', 'ω₀'),
  alpha: ofSymbol('alpha', 'α'),
  b0: ofSymbol('b0n', 'b₀', coefficient),
  b1: ofSymbol('b1n', 'b₁', coefficient),
  b2: ofSymbol('b2n', 'b₂', coefficient),
  a1: ofSymbol('a1n', 'a₁', coefficient),
  a2: ofSymbol('a2n', 'a₂', coefficient),
  nominalOctaves: ofWidth('bw', 'the bandwidth setting in octaves'),
  slope: ofWidth('slope', 'the shelf slope'),
  gain: ofFilter('the gain', formatGain, gainDb),
  phase: ofFilter('the phase', formatDegrees, phaseDegrees),
  delay: ofFilter('the group delay', samples, groupDelaySamples),
  dcGain: ofDesigned('the gain at DC', formatGain, (designed) => factoredGainDb(designed, 0)),
  nyquistGain: ofDesigned('the gain at Nyquist', formatGain, (designed) =>
    factoredGainDb(designed, designed.filter.sampleRateHz / 2),
  ),
  peakGain: ofDesigned('the highest gain', formatGain, (designed) => factoredPeakOf(designed).db),
  peakHz: ofDesigned(
    'the frequency of the peak',
    formatHz,
    (designed) => factoredPeakOf(designed).hz,
  ),
  dipGain: ofFilter('the lowest gain', formatGain, (filter) => dipOf(filter).db),
  peakDelay: ofFilter('the longest group delay', samples, (filter) =>
    groupDelaySamples(filter, slowestHz(filter)),
  ),
  peakDelayHz: ofFilter('the frequency of the longest delay', formatHz, slowestHz),
  lowerEdge: ofEdges('the lower edge', formatHz, (hz) => hz[0]),
  upperEdge: ofEdges('the upper edge', formatHz, (hz) => hz.at(-1)),
  width: ofEdges('the width', formatHz, (hz) => (hz.length === 2 ? hz[1] - hz[0] : undefined)),
  octaves: ofEdges('the width in octaves', formatNumber, (hz) =>
    hz.length === 2 ? Math.log2(hz[1] / hz[0]) : undefined,
  ),
  poleRadius: ofDesigned('the largest pole radius', formatNumber, ({ poleRadius }) => poleRadius),
  poleHz: ofFilter('the angle of the poles', formatHz, (filter) =>
    outermostHz(rootsOf(filter).poles, filter.sampleRateHz),
  ),
  zeroHz: ofFilter('the angle of the zeros', formatHz, (filter) =>
    outermostHz(rootsOf(filter).zeros, filter.sampleRateHz),
  ),
  sections: ofFilter('the number of sections', formatNumber, (filter) => filter.sections.length),
  bits: {
    name: 'the word length',
    format: (bits) => `${bits}\u00a0bits`,
    measure: ({ design: { arithmetic } }) =>
      arithmetic.kind === 'fixed' ? arithmetic.bits : Number(arithmetic.kind.slice(1)),
  },
  roundedGain: ofRounded('the gain after rounding', formatGain, gainDb),
  roundedDcGain: ofRounded('the gain at DC after rounding', formatGain, (filter) =>
    gainDb(filter, 0),
  ),
  roundedNullHz: ofRounded('the null after rounding', formatHz, nearestNullHz),
  roundedRadius: ofRounded('the pole radius after rounding', formatNumber, largestPoleRadius),
  roundingError: {
    name: 'the largest error from rounding',
    format: (db, digits = 3) => `${formatNumber(db, digits)}\u00a0dB`,
    measure: ({ design }) => worstErrorDb(filterOf(design), roundedFilterOf(design)),
  },
  loopRadius: ofLoop('the largest closed-loop pole radius', formatNumber, closedLoopRadius),
  crossoverHz: ofLoop(
    'the first crossover',
    formatHz,
    (loop) => marginsOf(loop).crossovers.at(0)?.hz,
  ),
  phaseMargin: ofLoop('the lowest phase margin', formatDegrees, phaseMarginDegrees),
  gainMargin: ofLoop('the gain margin', formatDb, (loop) => marginsOf(loop).gainMargin?.db),
  trackingError: {
    name: 'the RMS error of the estimate',
    format: (hz, digits = 3) => formatHz(hz, digits),
    measure({ design, settings }) {
      const { samples, cycles } = driftingTone(
        settings['adaptive.motion'],
        settings['adaptive.snr'],
      );
      return (
        design.sampleRateHz *
        trackingErrorCycles(trackTone(samples, adaptationOf(settings)).cycles, cycles)
      );
    },
  },
  overshoot: ofDesigned(
    'the overshoot',
    formatOvershoot,
    (designed) => stepMeasuresOf(designed).overshoot,
  ),
  settling: ofDesigned('the settling time', formatSeconds, (designed) => {
    const { settlingSamples } = stepMeasuresOf(designed);
    return settlingSamples === undefined
      ? undefined
      : settlingSamples / designed.filter.sampleRateHz;
  }),
} satisfies Record<string, Quantity>;

export type QuantityId = keyof typeof QUANTITIES;

export function measure(id: QuantityId, link: LinkState, atHz?: number): number | undefined {
  const { sampleRateHz } = link.design;
  const hz = atHz ?? centreHzOf(editedStage(link), sampleRateHz) ?? 0;
  const value = hz > sampleRateHz / 2 ? undefined : QUANTITIES[id].measure(link, hz);
  return Number.isNaN(value) ? undefined : value;
}

export function quantityText(
  id: QuantityId,
  link: LinkState,
  atHz?: number,
  digits?: number,
): string {
  const value = measure(id, link, atHz);
  return value === undefined ? 'not defined' : QUANTITIES[id].format(value, digits);
}
