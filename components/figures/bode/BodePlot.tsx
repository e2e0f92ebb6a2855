import { useMemo, type ReactNode } from 'react';
import { frequencyGridHz } from '@/lib/analysis/grid';
import { DRAG_DIGITS } from '@/lib/design/handles';
import { centreHzOf } from '@/lib/design/edit';
import type { Filter } from '@/lib/filter/filter';
import { extent, roundToDigits, type Range } from '@/lib/math/scalar';
import { memoize } from '@/lib/memoize';
import { Plot, type PlotProps } from '../../plots/Plot';
import { extentOf } from '../../plots/ranges';
import type { Curve, Zoom } from '../../plots/types';
import { useActions, useSampleRateHz, useSetting, useStage } from '../../store/hooks';
import { useZoom } from '../../store/useZoom';
import { useShownFilters } from '../useShownFilters';
import type { Aspect } from './aspect';
import { FrequencyCursor } from './FrequencyCursor';
import { useFrequencyAxis, type FrequencyAxis } from './useFrequencyAxis';

export interface BodeProps extends Pick<
  PlotProps,
  'heading' | 'description' | 'children' | 'legend'
> {
  readonly aspect: Aspect;
  /** The y axis covers this too, unless it is zoomed. */
  readonly mustShow?: Range;
  /** In place of the usual axes, until the reader zooms. */
  readonly closeView?: Zoom;
  /** Further curves, on the same grid as the design's. Keep this the same function. */
  readonly more?: (gridHz: readonly number[], axis: FrequencyAxis, aspect: Aspect) => Curve[];
}

/** Remembered for each filter, so that a held curve or an untouched stage is computed once. */
const seriesOf = memoize((aspect: Aspect) =>
  memoize((axis: FrequencyAxis) =>
    memoize((filter: Filter) => aspect.curve(filter, gridOf(filter, axis))),
  ),
);

const lastGrids = new WeakMap<Filter, { key: string; gridHz: number[] }>();

/** Shared by the plots of one filter, which have equal axes. */
function gridOf(filter: Filter, { rangeHz, spacing }: FrequencyAxis): number[] {
  const key = `${spacing} ${rangeHz}`;
  const last = lastGrids.get(filter);
  if (last?.key === key) return last.gridHz;
  // A held design may have a lower sample rate, and has no response beyond its own Nyquist.
  const highHz = Math.min(rangeHz[1], filter.sampleRateHz / 2);
  const gridHz = highHz > rangeHz[0] ? frequencyGridHz(filter, [rangeHz[0], highHz], spacing) : [];
  lastGrids.set(filter, { key, gridHz });
  return gridHz;
}

export function BodePlot({
  aspect,
  mustShow,
  closeView,
  more,
  children,
  legend,
  ...plot
}: BodeProps): ReactNode {
  const shown = useShownFilters({ withStages: true });
  const {
    x: xZoom = closeView?.x,
    y: yZoom = closeView?.y,
    ...zooming
  } = useZoom(aspect.id, 'bode');
  const axis = useFrequencyAxis(xZoom);
  const { hover, show } = useActions();
  const centreHz = centreHzOf(useStage(), useSampleRateHz());

  const curves = useMemo(() => {
    const own = shown.map(({ filter, ...style }): Curve => ({
      ...style,
      ...seriesOf(aspect)(axis)(filter),
    }));
    return [...own, ...(more?.(own[0].x, axis, aspect) ?? [])];
  }, [shown, aspect, axis, more]);
  const scaled = curves.filter(
    ({ tone, setsScale }) => setsScale ?? (tone !== 'guide' && tone !== 'analog'),
  );
  const scale = aspect.scale(extentOf(scaled));
  // Enough digits to tell apart the pixels of a zoomed axis.
  const digits =
    DRAG_DIGITS + Math.floor(Math.log10(axis.rangeHz[1] / (axis.rangeHz[1] - axis.rangeHz[0])));

  return (
    <Plot
      {...plot}
      {...zooming}
      id={aspect.id}
      title={aspect.title}
      x={{ title: 'Frequency (Hz)', range: axis.rangeHz, log: axis.spacing === 'log' }}
      y={{
        title: aspect.axisTitle,
        ...(yZoom
          ? { range: yZoom }
          : { ...scale, range: extent([...scale.range, ...(mustShow ?? [])]) }),
      }}
      curves={curves}
      legend={legend && curves.length > 1}
      focus={{ x: useSetting('bode.cursor') ?? centreHz }}
      onHover={(at) => hover(at && roundToDigits(at.x, digits))}
      onPick={({ x }) => show({ 'bode.cursor': roundToDigits(x, digits) })}
    >
      <FrequencyCursor aspect={aspect} />
      {children}
    </Plot>
  );
}
