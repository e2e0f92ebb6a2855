import { gainDb } from '../../analysis/response';
import { stabilityOf } from '../../analysis/roots';
import { describeStage } from '../../design/describe';
import { filterOf, type Design } from '../../design/design';
import { isClassicalType } from '../../design/families/families';
import { hasField } from '../../design/kinds';
import type { Stage } from '../../design/stage';
import { isPlainGain, type Filter } from '../../filter/filter';
import { capitalised, formatDb, formatGain, formatHz, formatNumber } from '../../text/format';
import type { SampleRate } from '../resolve/sample-rate';
import { describeFirstOrder, isFirstOrder, isOnePole } from './first-order';
import type { Recognition } from './recognise';

/** The answer to "What filter is this?" */
export interface Name {
  readonly headline: string;
  /** The stages of a cascade, one by one. */
  readonly stages: readonly string[];
  readonly remarks: readonly string[];
}

const IDENTICAL_MISFIT = 1e-9;
/** Further off than this, the nearest filter is no help. */
const RESEMBLING_MISFIT = 0.5;

const percent = (fraction: number): string => `${formatNumber(100 * fraction, 2)}%`;

/** With its article. */
function nameOf(stage: Stage): string {
  if (stage.type === 'custom') return 'a section that fits no named type';
  const name = describeStage(stage).replace(/^Peaking/, 'Peaking filter');
  if (isClassicalType(stage.type)) return `a ${name}`.replace(/^a Elliptic/, 'an elliptic');
  return `a cookbook ${name[0].toLowerCase()}${name.slice(1)}`;
}

function remarksOn(stage: Stage): string[] {
  const { type, order, width } = stage;
  if (hasField(stage, 'edges')) {
    return [
      `The order is that of the low-pass prototype. The band transformation doubles its ${order} poles, so b and a have ${2 * order + 1} coefficients each.`,
    ];
  }
  if (type !== 'lowpass' && type !== 'highpass') return [];
  if (Math.abs(width.value - 1 / Math.sqrt(3)) < 5e-4)
    return ['With this Q it is also a Bessel filter of order 2.'];
  const offFlat = Math.abs(width.value - Math.SQRT1_2);
  if (offFlat > 0.01) return [];
  return [
    `With this Q it is ${offFlat < 5e-4 ? 'also' : 'very nearly'} the Butterworth filter of order 2.`,
  ];
}

const firstOrderName = ({ sections, sampleRateHz }: Filter): string | undefined =>
  sections.length === 1 && isFirstOrder(sections[0])
    ? describeFirstOrder(sections[0], sampleRateHz)
    : undefined;

function describeEnds(filter: Filter): string {
  const [dc, nyquist] = [0, filter.sampleRateHz / 2].map((hz) => formatGain(gainDb(filter, hz), 1));
  return `The gain is ${dc} at DC and ${nyquist} at Nyquist.`;
}

/** A reading in a line or two, to set beside another. */
export function outlineOf(design: Design, { named }: Recognition): string {
  const filter = filterOf(design);
  if (filter.sections.every(isPlainGain))
    return `Only a gain, of ${formatGain(gainDb(filter, 0))}.`;
  if (stabilityOf(filter) === 'unstable') return 'An unstable filter.';
  const [stage, ...more] = named?.stages ?? [];
  const isOneType = stage && stage.type !== 'custom' && more.length === 0;
  const what = firstOrderName(filter) ?? (isOneType ? nameOf(stage) : 'a filter of no single type');
  return `${capitalised(what)}. ${describeEnds(filter)}`;
}

const atRate = ({ from, hz }: SampleRate, dependsOnRate: boolean): string =>
  `${from !== 'text' && dependsOnRate ? 'if the sample rate is' : 'sampled at'} ${formatHz(hz, 9)}`;

function nameFirstOrder(filter: Filter, rate: SampleRate): Name | undefined {
  const what = firstOrderName(filter);
  if (!what || stabilityOf(filter) === 'unstable') return undefined;
  return {
    headline: `${capitalised(what)}, ${atRate(rate, what.endsWith('Hz'))}.`,
    stages: [],
    remarks: [describeEnds(filter)],
  };
}

function describeUnnamed(design: Design, { nearest }: Recognition, rate: SampleRate): Name {
  const filter = filterOf(design);
  const name = {
    headline: 'No cookbook or Butterworth filter fits these coefficients.',
    stages: [],
  };
  if (filter.sections.every(isPlainGain)) {
    return {
      ...name,
      headline: 'This is only a gain: it treats every frequency alike.',
      remarks: [],
    };
  }
  const firstOrder = nameFirstOrder(filter, rate);
  if (firstOrder) return firstOrder;
  if (stabilityOf(filter) !== 'stable')
    return { ...name, remarks: ['All of those are stable, and this filter is not.'] };
  if (filter.sections.length > 1)
    return { ...name, remarks: ['Nor does a Chebyshev, elliptic or Bessel filter.'] };
  if (!nearest || nearest.misfit > RESEMBLING_MISFIT) return { ...name, remarks: [] };
  return {
    ...name,
    remarks: [
      `The nearest is ${nameOf(nearest.stage)}, and its response is off by up to ${percent(nearest.misfit)} of the peak.`,
    ],
  };
}

export function describeRecognition(
  design: Design,
  recognition: Recognition,
  rate: SampleRate,
): Name {
  const { named, misfit, isInverted } = recognition;
  const { stages, preampDb } = named ?? design;
  if (stages.every(({ type }) => type === 'custom'))
    return describeUnnamed(design, recognition, rate);

  const what = stages.length === 1 ? nameOf(stages[0]) : `a cascade of ${stages.length} stages`;
  const gain = Math.abs(preampDb) < 0.005 ? '' : `, with an overall gain of ${formatDb(preampDb)}`;
  // Settings keep their frequencies at any rate. Only coefficients depend on it.
  const when = atRate(rate, named !== undefined);
  const closeness =
    misfit < IDENTICAL_MISFIT
      ? 'That design matches the coefficients but for round-off.'
      : `That design matches the response to within ${percent(Math.max(misfit, 1e-5))} of its peak.`;
  // A one-pole filter has no null, so a Butterworth filter only comes near it.
  const filter = filterOf(design);
  const onePole = filter.sections.every(isOnePole) && nameFirstOrder(filter, rate);
  if (onePole) {
    const nearest = `The nearest design is ${what}${gain}.`;
    return { ...onePole, remarks: [...onePole.remarks, nearest, closeness] };
  }
  return {
    headline: `${capitalised(what)}${gain}, ${when}.`,
    stages:
      stages.length > 1
        ? stages.map((stage) =>
            stage.type === 'custom' ? 'A section that fits no named type' : describeStage(stage),
          )
        : [],
    remarks: [
      ...(stages.length === 1 ? remarksOn(stages[0]) : []),
      ...(named ? [closeness] : []),
      ...(isInverted
        ? ['The coefficients also invert the signal, which the design does not.']
        : []),
    ],
  };
}
