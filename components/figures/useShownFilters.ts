import { useMemo } from 'react';
import { activeStages, filterOf, roundedFilterOf } from '@/lib/design/design';
import { stageFilter } from '@/lib/design/kinds';
import type { Filter } from '@/lib/filter/filter';
import type { Curve } from '../plots/types';
import { useDesign, useSelector } from '../store/hooks';

export interface ShownFilter extends Pick<Curve, 'name' | 'tone' | 'stroke'> {
  readonly filter: Filter;
}

/** The design's own filter, always first, and then whatever is drawn beside it. */
export function useShownFilters({ withStages = false } = {}): readonly ShownFilter[] {
  const design = useDesign();
  const held = useSelector(({ link }) => link.held);

  return useMemo(() => {
    const shown: ShownFilter[] = [{ name: 'Design', tone: 'curve', filter: filterOf(design) }];
    const stages = activeStages(design);
    if (withStages && stages.length > 1) {
      for (const stage of stages) {
        shown.push({
          name: 'Each stage',
          tone: 'guide',
          stroke: 'thin',
          filter: stageFilter(stage, design.sampleRateHz),
        });
      }
    }
    if (design.arithmetic.kind !== 'f64')
      shown.push({
        name: 'Rounded',
        tone: 'quantized',
        stroke: 'beaded',
        filter: roundedFilterOf(design),
      });
    if (held) shown.push({ name: 'Held', tone: 'held', stroke: 'dashed', filter: filterOf(held) });
    return shown;
  }, [design, held, withStages]);
}
