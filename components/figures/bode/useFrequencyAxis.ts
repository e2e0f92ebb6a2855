import { useMemo } from 'react';
import type { Spacing } from '@/lib/analysis/grid';
import { rootsOf } from '@/lib/analysis/roots';
import type { Design } from '@/lib/design/design';
import { hasField, stageFilter } from '@/lib/design/kinds';
import type { Stage } from '@/lib/design/stage';
import { toHz } from '@/lib/filter/filter';
import type { LinkState } from '@/lib/link/link';
import { distance, ONE } from '@/lib/math/complex';
import type { Range } from '@/lib/math/scalar';
import { memoize } from '@/lib/memoize';
import { useSelector, useSampleRateHz, useSetting } from '../../store/hooks';

function featuresHz(stage: Stage, sampleRateHz: number): number[] {
  if (hasField(stage, 'edges')) return [stage.lowEdgeHz];
  if (hasField(stage, 'frequency') && !(stage.type === 'analog' && stage.mapping === 'plain'))
    return [stage.frequencyHz];
  // A pole's distance from z = 1 is about its frequency in radians, whether it is real or not.
  return rootsOf(stageFilter(stage, sampleRateHz))
    .poles.map((pole) => toHz(distance(pole, ONE), sampleRateHz))
    .filter((hz) => hz > sampleRateHz * 1e-8);
}

/** Three decades or so, and more only when a stage would otherwise sit at the very edge. */
export const lowestHz = memoize(({ sampleRateHz, stages }: Design): number => {
  const lowHz = Math.min(
    sampleRateHz / 1000,
    ...stages.flatMap((stage) => featuresHz(stage, sampleRateHz)).map((hz) => hz / 3),
  );
  return 10 ** Math.floor(Math.log10(lowHz));
});

function decadeBelowMask({ settings, design }: LinkState): number {
  const edgesHz = [...settings['spec.pass'], ...settings['spec.stop']];
  const lowHz = Math.min(...edgesHz.filter((hz) => hz > design.sampleRateHz * 1e-8));
  return 10 ** Math.floor(Math.log10(lowHz / 3));
}

export interface FrequencyAxis {
  readonly rangeHz: Range;
  readonly spacing: Spacing;
}

export function useFrequencyAxis(zoom: Range | undefined): FrequencyAxis {
  const spacing = useSetting('bode.scale');
  const nyquistHz = useSampleRateHz() / 2;
  const autoLowHz = useSelector(({ link }) =>
    spacing === 'log' ? Math.min(lowestHz(link.design), decadeBelowMask(link)) : 0,
  );

  const [fromHz = 0, upToHz = Infinity] = zoom ?? [];

  return useMemo(() => {
    const [lowHz, highHz] = [fromHz > 0 ? fromHz : autoLowHz, Math.min(upToHz, nyquistHz)];
    return { spacing, rangeHz: lowHz < highHz ? [lowHz, highHz] : [autoLowHz, nyquistHz] };
  }, [fromHz, upToHz, spacing, autoLowHz, nyquistHz]);
}
