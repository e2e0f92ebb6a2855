import { useMemo, type ReactNode } from 'react';
import { magnitudeCurve, phaseCurve } from '@/lib/analysis/curves';
import { frequencyGridHz } from '@/lib/analysis/grid';
import { marginsOf, phaseMarginDegrees } from '@/lib/control/margins';
import type { Filter } from '@/lib/filter/filter';
import type { Range } from '@/lib/math/scalar';
import { formatCount, formatDb, formatDegrees } from '@/lib/text/format';
import { Plot } from '../../plots/Plot';
import type { Curve, Note } from '../../plots/types';
import { useZoom } from '../../store/useZoom';
import { useLoop } from './useLoop';

const GAIN_RANGE_DB: Range = [-50, 25];
const PHASE_RANGE_DEGREES: Range = [-400, 30];

/** The usual range, with room below for the end of every margin's bar. */
function phaseRangeDegrees(loop: Filter): Range {
  const [low, high] = PHASE_RANGE_DEGREES;
  const lowestPhase = (phaseMarginDegrees(loop) ?? 0) - 180;
  return [Math.min(low, 90 * Math.floor(lowestPhase / 90) - 40), high];
}

const level = (rangeHz: Range, y: number): Curve => ({
  name: 'Limit',
  tone: 'cursor',
  stroke: 'dotted',
  scenery: true,
  x: rangeHz,
  y: [y, y],
});

/** Upright bars, each from a point of the curve to the limit that it must keep clear of. */
const bars = (
  name: string,
  spans: readonly (readonly [hz: number, from: number, to: number])[],
): Curve => ({
  name,
  tone: 'analog',
  x: spans.flatMap(([hz]) => [hz, hz, NaN]),
  y: spans.flatMap(([, from, to]) => [from, to, NaN]),
});

function draw(
  loop: Filter,
  rangeHz: Range,
): Record<'gain' | 'phase', { curves: Curve[]; notes: Note[] }> {
  const gridHz = frequencyGridHz(loop, rangeHz, 'log');
  const { crossovers, gainMargin } = marginsOf(loop);
  const margins = gainMargin ? [gainMargin] : [];
  const own = { name: 'Open loop', tone: 'curve' } as const;
  const phaseSpans = crossovers.map(
    ({ hz, marginDegrees }) => [hz, marginDegrees - 180, -180] as const,
  );
  return {
    gain: {
      curves: [
        { ...own, ...magnitudeCurve(loop, gridHz) },
        level(rangeHz, 0),
        {
          name: 'Crossover',
          tone: 'curve',
          stroke: 'rings',
          x: crossovers.map(({ hz }) => hz),
          y: crossovers.map(() => 0),
        },
        bars(
          'Gain margin',
          margins.map(({ hz, db }) => [hz, -db, 0]),
        ),
      ],
      notes: margins.map(({ hz, db }) => ({
        tone: 'analog',
        x: hz,
        y: Math.max(0, -db),
        text: formatDb(db, 1),
      })),
    },
    phase: {
      curves: [
        { ...own, ...phaseCurve(loop, gridHz) },
        level(rangeHz, -180),
        bars('Phase margin', phaseSpans),
      ],
      notes: phaseSpans.map(([hz, from, to]) => ({
        tone: 'analog',
        x: hz,
        y: from,
        text: formatDegrees(from - to, 0),
      })),
    },
  };
}

function Plots({ loop }: { loop: Filter }): ReactNode {
  const { x: xZoom, y: gainZoom, ...gainZooming } = useZoom('loop-gain', 'loop');
  const { y: phaseZoom, zoomed, onZoom } = useZoom('loop-phase', 'loop');
  const { sampleRateHz } = loop;
  const rangeHz = useMemo(
    (): Range => (xZoom && xZoom[0] > 0 ? xZoom : [sampleRateHz / 2000, sampleRateHz / 5]),
    [xZoom, sampleRateHz],
  );
  const { gain, phase } = useMemo(() => draw(loop, rangeHz), [loop, rangeHz]);
  const x = { title: 'Frequency (Hz)', range: rangeHz, log: true };
  const said = (notes: Note[]): string => notes.map(({ text }) => text).join(', ') || 'none';

  return (
    <>
      <Plot
        {...gain}
        {...gainZooming}
        id="loop-gain"
        title="Gain"
        description={`${formatCount(marginsOf(loop).crossovers.length, 'crossover')}. Gain margin: ${said(gain.notes)}.`}
        x={x}
        y={{ title: 'Gain (dB)', range: gainZoom ?? GAIN_RANGE_DB }}
        legend
      />
      <Plot
        {...phase}
        zoomed={zoomed}
        onZoom={onZoom}
        id="loop-phase"
        title="Phase"
        description={`Phase margins: ${said(phase.notes)}.`}
        x={x}
        y={{
          title: 'Phase (degrees)',
          ...(phaseZoom ? { range: phaseZoom } : { range: phaseRangeDegrees(loop), tickStep: 90 }),
        }}
        legend
      />
    </>
  );
}

/** The Bode plot of the open loop, with every crossover and both margins marked. */
export function OpenLoop(): ReactNode {
  const loop = useLoop();
  return loop && <Plots loop={loop} />;
}
