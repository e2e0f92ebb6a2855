import { useMemo, type ReactNode } from 'react';
import { closedLoopPoles, closedLoopRadius, closedLoopStep } from '@/lib/control/closed-loop';
import type { Filter } from '@/lib/filter/filter';
import { clamp, extent } from '@/lib/math/scalar';
import { thin } from '@/lib/signal/series';
import { formatNumber } from '@/lib/text/format';
import { rootCurves, unitCircle } from '../../plots/plane';
import type { Curve } from '../../plots/types';
import { ZoomablePlot } from '../ZoomablePlot';
import { useLoop } from './useLoop';

const SHOWN_MS = 50;
/** The poles that matter are all near z = 1. */
const NEAR_ONE = { x: [0.85, 1.05], y: [-0.05, 0.25] } as const;
const CIRCLE = unitCircle(NEAR_ONE);

function Plots({ loop }: { loop: Filter }): ReactNode {
  const poles = useMemo(
    () => [CIRCLE, rootCurves({ zeros: [], poles: closedLoopPoles(loop) })[1]],
    [loop],
  );
  const step = useMemo((): Curve[] => {
    const samplesPerMs = loop.sampleRateHz / 1000;
    const { x, y } = thin(closedLoopStep(loop, clamp(SHOWN_MS * samplesPerMs, [2, 50_000])));
    return [{ name: 'Output', tone: 'curve', x: x.map((n) => n / samplesPerMs), y }];
  }, [loop]);

  return (
    <>
      <ZoomablePlot
        id="loop-step"
        title="Closed-loop step"
        description={`The output reaches ${formatNumber(extent(step[0].y)[1], 3)} within ${SHOWN_MS} ms.`}
        x={{ title: 'Time (ms)', range: [0, SHOWN_MS] }}
        y={{ title: 'Output', range: [-0.6, 2.6] }}
        curves={step}
      />
      <ZoomablePlot
        id="loop-poles"
        title="Closed-loop poles near z = 1"
        description={`The largest radius is ${formatNumber(closedLoopRadius(loop), 6)}.`}
        x={{ title: 'Real part', range: NEAR_ONE.x }}
        y={{ title: 'Imaginary part', range: NEAR_ONE.y }}
        curves={poles}
        square
      />
    </>
  );
}

export function ClosedLoop(): ReactNode {
  const loop = useLoop();
  return loop && <Plots loop={loop} />;
}
