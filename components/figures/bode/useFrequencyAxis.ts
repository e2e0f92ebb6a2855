import { useMemo } from 'react';
import type { Spacing } from '@/lib/analysis/grid';
import type { Design } from '@/lib/design/design';
import { hasField } from '@/lib/design/kinds';
import type { Range } from '@/lib/math/scalar';
import { useSelector, useSampleRateHz, useSetting } from '../../store/hooks';

/** Three decades or so, and more only when a stage would otherwise sit at the very edge. */
function lowestHz({ sampleRateHz, stages }: Design): number {
  const lowHz = Math.min(
    sampleRateHz / 1000,
    ...stages.flatMap((stage) =>
      hasField(stage, 'edges')
        ? stage.lowEdgeHz / 3
        : hasField(stage, 'frequency')
          ? stage.frequencyHz / 3
          : [],
    ),
  );
  return 10 ** Math.floor(Math.log10(lowHz));
}

export interface FrequencyAxis {
  readonly rangeHz: Range;
  readonly spacing: Spacing;
}

export function useFrequencyAxis(zoom: Range | undefined): FrequencyAxis {
  const spacing = useSetting('bode.scale');
  const nyquistHz = useSampleRateHz() / 2;
  const autoLowHz = useSelector(({ link }) => (spacing === 'log' ? lowestHz(link.design) : 0));

  return useMemo(() => {
    const [lowHz, highHz] = [
      zoom && zoom[0] > 0 ? zoom[0] : autoLowHz,
      Math.min(zoom?.[1] ?? Infinity, nyquistHz),
    ];
    return { spacing, rangeHz: lowHz < highHz ? [lowHz, highHz] : [autoLowHz, nyquistHz] };
  }, [zoom, spacing, autoLowHz, nyquistHz]);
}
