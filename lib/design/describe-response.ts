// Each plot in a sentence, for readers who cannot see it.
import { phaseCurve } from '../analysis/curves';
import { factoredOf } from '../analysis/factored';
import { phaseJumpsHz } from '../analysis/grid';
import { factoredGainDb, factoredPeakOf } from '../analysis/measure';
import { gainDb, groupDelaySamples } from '../analysis/response';
import { rootsOf } from '../analysis/roots';
import { stepMeasuresOf } from '../analysis/step';
import type { Filter } from '../filter/filter';
import {
  formatCount,
  formatDb,
  formatDegrees,
  formatGain,
  formatHz,
  formatList,
  formatNumber,
} from '../text/format';
import { bandLevelRows } from './band-levels';
import type { Design } from './design';
import { designedOf } from './designed';
import { edgesOf } from './edges';
import { formatOvershoot, formatRadius, formatSamples, verdictOf } from './readout-words';

const listHz = (hz: readonly number[]): string =>
  formatList(hz.slice(0, 6).map((value) => formatHz(value, 4)));

export function describeMagnitude(design: Design): string {
  const designed = designedOf(design);
  const { filter } = designed;
  const { name, hz: edgesHz, passBand } = edgesOf(design);
  const [dc, nyquist] = [0, filter.sampleRateHz / 2].map((hz) =>
    formatGain(factoredGainDb(designed, hz), 1),
  );
  const level = passBand ? `, from a pass band of ${formatDb(passBand.db, 1)}` : '';
  const crossings = edgesHz.length > 0 ? ` ${name} at ${listHz(edgesHz)}${level}.` : '';
  const peak = factoredPeakOf(designed);
  const nullsHz = phaseJumpsHz(filter).filter((hz) => gainDb(filter, hz) === -Infinity);
  const nulls = nullsHz.length > 0 ? ` It is zero at ${listHz(nullsHz)}.` : '';
  const levels = bandLevelRows(design).map(([row, value]) => ` ${row}: ${value}.`);
  return `The gain is ${dc} at DC and ${nyquist} at Nyquist. It is highest, ${formatGain(peak.db, 1)}, at ${formatHz(peak.hz, 4)}.${nulls}${crossings}${levels.join('')}`;
}

export function describePhase(filter: Filter): string {
  const [first, last] = phaseCurve(filter, [0, filter.sampleRateHz / 2]).y.map((degrees) =>
    formatDegrees(degrees, 0),
  );
  const jumpsHz = phaseJumpsHz(filter);
  return `The phase goes from ${first} at DC to ${last} at Nyquist${jumpsHz.length > 0 ? `, and jumps at ${listHz(jumpsHz)}` : ''}.`;
}

export function describeDelay(filter: Filter): string {
  const [first, last] = [1e-9, 0.5 - 1e-9].map((cycles) =>
    formatNumber(groupDelaySamples(filter, cycles * filter.sampleRateHz), 3),
  );
  return `The group delay is ${first} samples at DC and ${last} at Nyquist.`;
}

export function describeRoots(filter: Filter, factored = factoredOf(filter)): string {
  const { zeros, poles } = rootsOf(filter);
  return `${formatCount(zeros.length, 'zero')} and ${formatCount(poles.length, 'pole')}. The largest pole radius is ${formatRadius(factored)}, so the filter is ${verdictOf(factored)}.`;
}

export function describeTime(filter: Filter, factored = factoredOf(filter)): string {
  const { overshoot, settlingSamples, obstacle } = stepMeasuresOf(factored);
  if (obstacle === 'never settles') return 'The response never settles.';
  const settling =
    settlingSamples === undefined
      ? 'settles after a time that could not be measured'
      : `settles in ${formatSamples(settlingSamples)}`;
  return `After a step the output ${overshoot === undefined ? '' : `overshoots by ${formatOvershoot(overshoot)} and `}${settling}.`;
}
