// The ways in which a format can fail to hold a design.
import { isIllConditioned } from '../design/custom';
import { activeStages, filterOf, type Design } from '../design/design';
import { designedOf } from '../design/designed';
import { runningPeaksDb } from '../design/headroom';
import { doublesWarning, integratorNotice } from '../design/review';
import { isSilent, type Filter } from '../filter/filter';
import { dcGain } from '../filter/run';
import { clamp, within, type Range } from '../math/scalar';
import { roundingWarning, storageName } from '../precision/review';
import { roundFilter, type Arithmetic, type Word } from '../precision/word';
import { faultOf, wordAdvice, worstErrorDb } from '../precision/word-length';
import { formatDb, formatHz, formatNumber, formatPercent } from '../text/format';

function stabilityWarning(design: Design): string {
  return (
    integratorNotice(design) ??
    {
      stable: '',
      marginal:
        'The exported filter is not stable: a pole lies on the unit circle, so its output can ring or drift for ever. Move the pole inside, unless that is what you want.',
      unstable:
        'The exported filter is unstable: its output will grow until it overflows. Move every pole inside the unit circle before running it.',
    }[designedOf(design).stability]
  );
}

/** Faults of the design itself, which no format mends. */
export function designWarnings(design: Design): string[] {
  const filter = filterOf(design);
  return [
    stabilityWarning(design),
    doublesWarning(design) ?? '',
    isSilent(filter)
      ? 'The exported filter is silent: every b of a section is 0. Give that section a numerator.'
      : '',
    activeStages(design).some((stage) => stage.type === 'custom' && isIllConditioned(stage))
      ? 'The exported sections were factored from polynomials too ill-conditioned to trust. Enter the filter as second-order sections, one stage each.'
      : '',
  ].filter(Boolean);
}

const TOLERATED_ERROR_DB = 1;

/** What storing the coefficients in this arithmetic breaks or bends. `wayOut` names a format that has more digits. */
export function storageWarnings(ideal: Filter, arithmetic: Arithmetic, wayOut = ''): string[] {
  const broken = roundingWarning(ideal, arithmetic);
  if (broken) return [`${broken} ${wayOut}`.trim()];
  if (arithmetic.kind === 'f64' || faultOf(ideal)) return [];
  const errorDb = worstErrorDb(ideal, roundFilter(ideal, arithmetic));
  if (errorDb <= TOLERATED_ERROR_DB) return [];
  return [
    `Rounded to ${storageName(arithmetic)}, the response is off by up to ${formatNumber(errorDb, 2)} dB. ${wordAdvice(ideal)} ${wayOut}`.trim(),
  ];
}

// Released from here.
export { runningPeaksDb };

/** Less than this above full scale is ripple, and not worth a warning. */
const HARMLESS_PEAK_DB = 0.1;

/** For tools in which a signal cannot pass full scale. `consequence` says what they do then. */
export function headroomWarnings(
  filter: Filter,
  consequence: string,
  where: 'every section' | 'the output' = 'every section',
): string[] {
  if (faultOf(filter)) return [];
  const peaksDb = runningPeaksDb(filter);
  const outputDb = peaksDb[peaksDb.length - 1];
  const peakDb = where === 'the output' ? outputDb : Math.max(...peaksDb);
  if (peakDb <= HARMLESS_PEAK_DB) return [];
  const place =
    peakDb > outputDb + HARMLESS_PEAK_DB ? ` after section ${peaksDb.indexOf(peakDb) + 1}` : '';
  const cutDb = formatNumber(Math.ceil(peakDb * 10 - 1e-6) / 10);
  return [
    `The gain reaches ${formatDb(peakDb, 1)}${place}, and ${consequence}. Keep the input ${cutDb} dB below full scale, or lower the overall gain by that much.`,
  ];
}

/** As a fraction of full scale. */
const HARMLESS_OFFSET = 0.01;

/** Flooring takes half a step from each output on average, and feedback near DC magnifies that. */
export function flooringWarnings(ideal: Filter, word: Word, wayOut: string): string[] {
  const stored = roundFilter(ideal, { ...word, kind: 'fixed' });
  if (faultOf(stored)) return [];
  const offsetSteps = stored.sections.reduce(
    (offset, section) => offset * dcGain(section) - 0.5 / (1 + section.a1 + section.a2),
    0,
  );
  const offset = offsetSteps / 2 ** (word.bits - 1);
  if (Math.abs(offset) <= HARMLESS_OFFSET) return [];
  return [
    `Each sum is rounded down, and the feedback builds that into a DC offset of about ${formatPercent(clamp(offset, [-1, 1]))} of full scale. ${wayOut}`,
  ];
}

export const rateWarnings = (sampleRateHz: number, tool: string, rangeHz: Range): string[] =>
  within(sampleRateHz, rangeHz)
    ? []
    : [
        `${tool} does not run at a sample rate of ${formatHz(sampleRateHz, 9)}, and at any other rate these numbers make a different filter. Design at the rate that will be used, from ${rangeHz.join(' to ')} Hz.`,
      ];
