'use client';

import { useMemo, type ReactNode } from 'react';
import { stabilityOf } from '@/lib/analysis/roots';
import { impulseResponse, outlineOf, stepResponse } from '@/lib/analysis/time';
import { describeTime } from '@/lib/design/describe-response';
import { designedOf } from '@/lib/design/designed';
import type { Range } from '@/lib/math/scalar';
import { thin, type Series } from '@/lib/signal/series';
import { formatHz } from '@/lib/text/format';
import { SettingChoice } from '../controls/setting-controls';
import { useSurface } from '../plots/frame';
import { Marks } from '../plots/Marks';
import { Plot } from '../plots/Plot';
import { extentOf, linearRange } from '../plots/ranges';
import { sampledCurves } from '../plots/samples';
import type { Curve } from '../plots/types';
import { useCursorHz, useDesign, useSampleRateHz, useSetting } from '../store/hooks';
import { useZoom } from '../store/useZoom';
import { useShownFilters } from './useShownFilters';

const KINDS = {
  step: { title: 'Step response', respond: stepResponse },
  impulse: { title: 'Impulse response', respond: impulseResponse },
};

const TABS = (
  <SettingChoice
    setting="time.show"
    label="Step or impulse"
    look="tabs"
    options={{ step: 'Step response', impulse: 'Impulse' }}
  />
);

/** On an axis of time, the frequency cursor is the length of one cycle. */
function PeriodCursor(): ReactNode {
  const hz = useCursorHz();
  const sampleRateHz = useSampleRateHz();
  const { frame } = useSurface();
  const { range } = frame.y;
  const [, lastSample] = frame.x.range;
  if (!hz) return null;
  const x = sampleRateHz / hz;
  return (
    <Marks
      curves={[{ name: 'Cursor', tone: 'cursor', stroke: 'thin', x: [x, x], y: range }]}
      notes={[
        {
          tone: 'cursor',
          x: Math.min(x, lastSample),
          y: range[0],
          text: `one cycle of ${formatHz(hz)}${x > lastSample ? ' →' : ''}`,
        },
      ]}
    />
  );
}

export type TimeKind = keyof typeof KINDS;

export interface TimeProps {
  readonly only?: TimeKind;
  /** Further curves, over a range of samples. Keep this the same function. */
  readonly more?: (kind: TimeKind, range: Range) => Curve[];
}

/** Without `only`, the reader chooses between the step and the impulse response. */
export function TimeResponse({ only, more }: TimeProps): ReactNode {
  const chosen = useSetting('time.show');
  const kind = only ?? chosen;
  const { title, respond } = KINDS[kind];
  const shown = useShownFilters();
  const designed = designedOf(useDesign());
  const { x: xZoom, y: yZoom, ...zooming } = useZoom(kind);
  const { samples, cutShort } = respond(shown[0].filter);

  const curves = useMemo(() => {
    const pointsOf = (of: Float64Array): Series =>
      xZoom || of.length > samples.length ? thin(of, xZoom ?? [0, samples.length]) : outlineOf(of);
    const own = shown.flatMap(({ filter, ...style }) =>
      sampledCurves({ ...style, ...pointsOf(respond(filter).samples) }),
    );
    const [from, to] = xZoom ?? [0, Infinity];
    const others = more?.(kind, [from, Math.min(to, samples.length - 1)]) ?? [];
    // Among many lines, stems are only clutter.
    return [...own.filter(({ scenery }) => !scenery || others.length < 2), ...others];
  }, [shown, respond, xZoom, samples, kind, more]);
  // Round-off can put a stored pole on either side of the circle, so the design has the last word.
  const isCutShort =
    designed.stability === 'stable' && (cutShort || stabilityOf(designed.filter) !== 'stable');
  const yRange = yZoom ?? linearRange(extentOf(curves.filter(({ setsScale = true }) => setsScale)));

  return (
    <Plot
      {...zooming}
      id={kind}
      title={title}
      heading={only ? undefined : TABS}
      description={describeTime(designed.filter, designed)}
      x={{ title: 'Time (samples)', range: xZoom ?? [-0.02 * samples.length, samples.length] }}
      y={{ title: 'Output', range: yRange }}
      curves={curves}
      notes={
        isCutShort
          ? [{ tone: 'cursor', x: samples.length, y: yRange[1], text: 'cut short: still moving' }]
          : undefined
      }
      focus={{ x: 0 }}
    >
      <PeriodCursor />
    </Plot>
  );
}
