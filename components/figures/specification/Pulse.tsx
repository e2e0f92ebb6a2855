import { useMemo, type ReactNode } from 'react';
import { centreHzOf } from '@/lib/design/edit';
import { FAMILIES, isClassicalType, partsOf, type Family } from '@/lib/design/families/families';
import { runSections } from '@/lib/filter/run';
import { clamp, extent, niceAbove, type Range } from '@/lib/math/scalar';
import { thin } from '@/lib/signal/series';
import { formatNumber } from '@/lib/text/format';
import { linearRange } from '../../plots/ranges';
import type { Curve } from '../../plots/types';
import { useFilter, useStage, useStageValue } from '../../store/hooks';
import { useFollowLink } from '../../store/useFollowLink';
import { Segments } from '../../ui/Segments';
import styles from '../figures.module.css';
import { ZoomablePlot } from '../ZoomablePlot';

/** A button for each family, which opens the design that `links` has for it. */
export function FamilyChoice({ links }: { links: Readonly<Record<Family, string>> }): ReactNode {
  const type = useStageValue('type');
  const follow = useFollowLink();
  const families = Object.keys(links) as Family[];
  return (
    <div className={styles.tools}>
      <Segments<string>
        label="Family"
        value={isClassicalType(type) ? partsOf(type).family : ''}
        options={Object.fromEntries(families.map((family) => [family, FAMILIES[family].label]))}
        onChange={(family) => follow(links[family as Family])}
      />
    </div>
  );
}

const PULSE_SAMPLES: Range = [10, 10_000];
/** An unstable filter's output is cut off here. */
const DRAWN: Range = [-1e6, 1e6];

/** A square pulse that lasts a few cycles of the design's own frequency, and what comes out. */
export function Pulse(): ReactNode {
  const filter = useFilter();
  const { sampleRateHz } = filter;
  const centreHz = centreHzOf(useStage(), sampleRateHz) ?? sampleRateHz / 50;
  // Round lengths hold the axis still while the family or the frequency changes a little.
  const length = clamp(niceAbove((2.4 * sampleRateHz) / centreHz), PULSE_SAMPLES);
  const curves = useMemo((): Curve[] => {
    const start = Math.round(length / 10);
    const input = new Float64Array(Math.round(2.5 * length)).fill(1, start, start + length);
    const output = runSections(filter.sections, input.slice()).map((y) => clamp(y, DRAWN));
    return [
      { name: 'Out', tone: 'curve', ...thin(output) },
      { name: 'In', tone: 'held', stroke: 'dashed', ...thin(input) },
    ];
  }, [filter, length]);
  const [low, high] = extent(curves[0].y);
  return (
    <ZoomablePlot
      id="pulse"
      title="A square pulse"
      description={`A pulse of height 1 comes out between ${formatNumber(low, 3)} and ${formatNumber(high, 3)}.`}
      x={{ title: 'Time (samples)', range: [0, 2.5 * length] }}
      y={{
        title: 'Level',
        range: low > -0.3 && high < 1.3 ? [-0.3, 1.3] : linearRange([low, high]),
      }}
      curves={curves}
      legend
    />
  );
}
