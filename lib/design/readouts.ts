// The measured rows, in words.
import type { Factored } from '../analysis/factored';
import { factoredGainDb, factoredPeakOf } from '../analysis/measure';
import { SETTLING_BAND, stepMeasuresOf } from '../analysis/step';
import { formatDb, formatGain, formatHz, formatNumber, formatSeconds } from '../text/format';
import { bandLevelRows } from './band-levels';
import type { Design } from './design';
import { designedOf } from './designed';
import { edgesOf, STOP_BAND_DB, type Edges } from './edges';
import { formatOvershoot, formatRadius, formatSamples, verdictOf } from './readout-words';

type Row = readonly [name: string, value: string];

const NONE = 'none';
const MOST_EDGES = 8;

function edgeRows({ name, hz, passBand }: Edges): Row[] {
  const listed = hz.slice(0, MOST_EDGES).map((edgeHz) => formatHz(edgeHz));
  const more = hz.length > MOST_EDGES ? ` and ${hz.length - MOST_EDGES} more` : '';
  const [lowHz, highHz] = hz;
  return [
    [
      passBand ? `${name} from ${formatDb(passBand.db).replace('.00', '')}` : `${name} at`,
      listed.join(', ') + more || (passBand || name === 'Half-gain' ? NONE : 'none: no pass band'),
    ],
    [
      'Width',
      hz.length === 2
        ? `${formatHz(highHz - lowHz)}, ${formatNumber(Math.log2(highHz / lowHz))} oct`
        : NONE,
    ],
  ];
}

function stepRows(designed: Factored): Row[] {
  const { overshoot, settlingSamples, endsAtZero, obstacle = '' } = stepMeasuresOf(designed);
  const noOvershoot = endsAtZero ? 'none: the step ends at 0' : obstacle;
  return [
    ['Overshoot', overshoot === undefined ? noOvershoot : formatOvershoot(overshoot)],
    [
      `Settles to ${100 * SETTLING_BAND}%${endsAtZero ? ' of peak' : ''}`,
      settlingSamples === undefined
        ? obstacle.replace(' settles', '')
        : `${formatSamples(settlingSamples)}, ${formatSeconds(settlingSamples / designed.filter.sampleRateHz)}`,
    ],
  ];
}

export function readoutsOf(design: Design): Row[] {
  const designed = designedOf(design);
  const peak = factoredPeakOf(designed);
  return [
    ...bandLevelRows(design),
    ...edgeRows(edgesOf(design)),
    ['Peak', designed.gain === 0 ? NONE : `${formatGain(peak.db)} at ${formatHz(peak.hz)}`],
    ['Gain at DC', formatGain(factoredGainDb(designed, 0))],
    ['At Nyquist', formatGain(factoredGainDb(designed, design.sampleRateHz / 2))],
    ...stepRows(designed),
    ['Pole radius', `${formatRadius(designed)}, ${verdictOf(designed)}`],
  ];
}

/** What the rows cannot say of themselves. It is empty for a designed filter in doubles. */
export function readoutNoteOf(design: Design): string {
  const readAt = edgesOf(design).passBand?.readAt;
  const reason =
    readAt === 'the peak'
      ? `since DC and Nyquist are both over ${STOP_BAND_DB} dB lower`
      : 'the louder end of the band';
  return [
    readAt ? `The pass band of your own filter is read at ${readAt}, ${reason}.` : '',
    design.arithmetic.kind === 'f64' ? '' : 'These rows measure the design before rounding.',
  ]
    .join(' ')
    .trim();
}
