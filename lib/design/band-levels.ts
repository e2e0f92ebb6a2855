// The ripple and the stop band of a design that is one Chebyshev or elliptic stage, as measured.
import { factoredSurveyOf } from '../analysis/measure';
import { levelCrossingsHz } from '../analysis/survey';
import { extent, within, type Range } from '../math/scalar';
import { memoize } from '../memoize';
import { formatHz, formatNumber } from '../text/format';
import type { Band, Edges } from './bands';
import { soleStage, type Design } from './design';
import { designedOf } from './designed';
import { isClassicalType, partsOf } from './families/families';
import { hasField } from './kinds';

type Row = readonly [name: string, value: string];

const PASS_BANDS: Readonly<Record<Band, (edges: Edges, nyquistHz: number) => Range[]>> = {
  lowpass: ({ frequencyHz }) => [[0, frequencyHz]],
  highpass: ({ frequencyHz }, nyquistHz) => [[frequencyHz, nyquistHz]],
  bandpass: ({ lowEdgeHz, highEdgeHz }) => [[lowEdgeHz, highEdgeHz]],
  bandstop: ({ lowEdgeHz, highEdgeHz }, nyquistHz) => [
    [0, lowEdgeHz],
    [highEdgeHz, nyquistHz],
  ],
};

function rippleRow(design: Design, rangesHz: readonly Range[]): Row {
  const { points, dbAt } = factoredSurveyOf(designedOf(design));
  const inside = points.filter(({ hz }) => rangesHz.some((range) => within(hz, range)));
  const [lowDb, highDb] = extent([...inside.map(({ db }) => db), ...rangesHz.flat().map(dbAt)]);
  const places = rangesHz.map(([lowHz, highHz]) => {
    if (lowHz === 0) return `up to ${formatHz(highHz)}`;
    const end = 2 * highHz < design.sampleRateHz ? ` to ${formatHz(highHz)}` : '';
    return `from ${formatHz(lowHz)}${end}`;
  });
  return ['Ripple', `${formatNumber(highDb - lowDb, 3)}\u00a0dB ${places.join(' and ')}`];
}

/** The lobes of a stop band touch its level, and round-off must not make that a crossing. */
const TOUCHING_DB = 1e-5;

function stopBandRow(design: Design, attenuationDb: number): Row {
  const levelDb = design.preampDb - attenuationDb + TOUCHING_DB;
  const edgesHz = levelCrossingsHz(factoredSurveyOf(designedOf(design)), levelDb);
  const depth = `${formatNumber(attenuationDb)}\u00a0dB down`;
  if (edgesHz.length === 0) return ['Stop band', `none: it never crosses ${depth}`];
  return ['Stop band', `${depth} at ${edgesHz.map((hz) => formatHz(hz)).join(', ')}`];
}

export const bandLevelRows = memoize((design: Design): Row[] => {
  const stage = soleStage(design);
  if (!stage || !isClassicalType(stage.type)) return [];
  const passHz = PASS_BANDS[partsOf(stage.type).band](stage, design.sampleRateHz / 2);
  return [
    ...(hasField(stage, 'ripple') ? [rippleRow(design, passHz)] : []),
    ...(hasField(stage, 'attenuation') ? [stopBandRow(design, stage.attenuationDb)] : []),
  ];
});
