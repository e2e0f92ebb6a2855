'use client';

import { useMemo, type ReactNode } from 'react';
import { closeUpOf } from '@/lib/analysis/close-up';
import { rootsOf } from '@/lib/analysis/roots';
import { describeRoots } from '@/lib/design/describe-response';
import { designedOf } from '@/lib/design/designed';
import { stageFilter } from '@/lib/design/kinds';
import { abs, type Complex } from '@/lib/math/complex';
import { leastBy, niceAbove } from '@/lib/math/scalar';
import { multiplicityNotes, rootCurves, toPoint, unitCircle } from '../../plots/plane';
import { Plot } from '../../plots/Plot';
import type { Curve } from '../../plots/types';
import { useActions, useDesign, useSampleRateHz, useSetting, useStage } from '../../store/hooks';
import { useZoom } from '../../store/useZoom';
import { RootHandles, Vectors } from '../lazy';
import { useShownFilters } from '../useShownFilters';

const USUAL_REACH = 1.25;
/** To show a zero further out than this would shrink the circle to a dot. */
const FURTHEST_ZERO = 10;

function reachOf(zeros: readonly Complex[], poles: readonly Complex[]): number {
  const radius = Math.max(
    ...poles.map(abs),
    ...zeros.map(abs).filter((value) => value < FURTHEST_ZERO),
  );
  return radius <= USUAL_REACH - 0.03 ? USUAL_REACH : 1.1 * niceAbove(radius);
}

const NONE: readonly Curve[] = [];

interface Props {
  readonly behind?: readonly Curve[];
  readonly legend?: boolean;
}

export function PoleZero({ behind = NONE, legend = true }: Props): ReactNode {
  const shown = useShownFilters();
  const designed = designedOf(useDesign());
  const { x: xZoom, y: yZoom, ...zooming } = useZoom('pole-zero');
  const { show } = useActions();
  const stage = useStage();
  const sampleRateHz = useSampleRateHz();
  const isMagnified = useSetting('plane.magnify');
  // Unlike a zoom, the magnifier follows the roots as they move.
  const closeUp = useMemo(
    () => (isMagnified ? closeUpOf(rootsOf(stageFilter(stage, sampleRateHz))) : undefined),
    [isMagnified, stage, sampleRateHz],
  );
  const [x, y] = [xZoom ?? closeUp?.x, yZoom ?? closeUp?.y];
  const roots = rootsOf(shown[0].filter);
  const circle = useMemo(() => unitCircle({ x, y }), [x, y]);

  const curves = useMemo(
    () => [
      circle,
      ...behind,
      ...shown.slice(1).flatMap(({ filter, tone, name }) =>
        // The poles stand for both in the legend, which has little room.
        rootCurves(rootsOf(filter), tone, name).map((curve, index) => ({
          ...curve,
          unlisted: index === 0,
        })),
      ),
      ...rootCurves(rootsOf(shown[0].filter)),
    ],
    [circle, behind, shown],
  );
  const reach = reachOf(roots.zeros, roots.poles);
  const hidden = x || y ? 0 : roots.zeros.filter((zero) => abs(zero) > reach).length;
  const outermost = leastBy(roots.poles, (pole) => -abs(pole) - Math.sign(pole.im) * 1e-9);

  return (
    <Plot
      {...zooming}
      id="pole-zero"
      title="z-plane"
      description={describeRoots(designed.filter, designed)}
      x={{ title: 'Real part', range: x ?? [-reach, reach] }}
      y={{ title: 'Imaginary part', range: y ?? [-reach, reach] }}
      curves={curves}
      notes={[
        ...multiplicityNotes(roots),
        ...(hidden > 0
          ? [{ tone: 'zero', x: -reach, y: -reach, text: `${hidden} more, far outside` } as const]
          : []),
      ]}
      focus={outermost && toPoint(outermost)}
      tool={
        <button
          type="button"
          className="quiet"
          onClick={() => show({ 'plane.magnify': !isMagnified })}
        >
          {isMagnified ? 'Whole circle' : 'Magnify'}
        </button>
      }
      square
      legend={legend}
    >
      <Vectors />
      <RootHandles />
    </Plot>
  );
}
