// The magnitude plot's axes for a look at the pass band from close by.
import type { Spacing } from '@/lib/analysis/grid';
import type { Band } from '@/lib/design/bands';
import { activeStages, soleStage, type Design } from '@/lib/design/design';
import { edgesOf } from '@/lib/design/edges';
import { isClassicalType, partsOf } from '@/lib/design/families/families';
import { hasField } from '@/lib/design/kinds';
import { niceAbove, type Range } from '@/lib/math/scalar';
import type { Zoom } from '../../plots/types';

export const levelsDb = (design: Design, field: 'ripple' | 'attenuation'): number[] =>
  activeStages(design)
    .filter((stage) => hasField(stage, field))
    .map((stage) => stage[`${field}Db`]);

/** For a filter with no ripple, the view reaches to about its −3 dB edges. */
const PLAIN_DEPTH_DB = 3;
/** Any less, and the labels of the axis grow too long. */
const LEAST_DEPTH_DB = 0.002;

/** It grows in steps of 1, 2, 5, so that the ripple is seen to change while the axis holds still. */
function closeRangeDb(design: Design, rippleDb: number): Range {
  const depthDb = niceAbove(Math.max(LEAST_DEPTH_DB, rippleDb || PLAIN_DEPTH_DB));
  const topDb = edgesOf(design).passBand?.db ?? design.preampDb;
  return [topDb - 1.4 * depthDb, topDb + 0.2 * depthDb];
}

/** The pass band of a lone rippling stage, and a margin. Any other design keeps its axis. */
function closeRangeHz(design: Design, spacing: Spacing): Range | undefined {
  const stage = soleStage(design);
  if (!stage || !hasField(stage, 'ripple') || !isClassicalType(stage.type)) return undefined;
  const { frequencyHz, lowEdgeHz, highEdgeHz } = stage;
  const margin = (highEdgeHz / lowEdgeHz) ** 0.15;
  const reach = Math.min(20, (highEdgeHz / lowEdgeHz) ** 3);
  const ranges: Record<Band, Range> = {
    lowpass: [spacing === 'log' ? frequencyHz / 20 : 0, frequencyHz * 1.25],
    highpass: [frequencyHz / 1.25, frequencyHz * 20],
    bandpass: [lowEdgeHz / margin, highEdgeHz * margin],
    bandstop: [lowEdgeHz / reach, highEdgeHz * reach],
  };
  return ranges[partsOf(stage.type).band];
}

export const passBandView = (design: Design, rippleDb: number, spacing: Spacing): Zoom => ({
  x: closeRangeHz(design, spacing),
  y: closeRangeDb(design, rippleDb),
});
