import type { ReactNode } from 'react';
import { rootHz, rootsOf } from '@/lib/analysis/roots';
import { gainVectors } from '@/lib/analysis/vectors';
import { DRAG_DIGITS } from '@/lib/design/handles';
import { complex, type Complex } from '@/lib/math/complex';
import { clamp, roundToDigits } from '@/lib/math/scalar';
import { Handle } from '../../plots/Handle';
import { Marks } from '../../plots/Marks';
import { toPoint, toSeries } from '../../plots/plane';
import type { Curve, Tone } from '../../plots/types';
import { useActions, useCursorHz, useFilter } from '../../store/hooks';

const KEY_STEP_CYCLES = 1 / 200;

function VectorsAt({ hz }: { hz: number }): ReactNode {
  const filter = useFilter();
  const { show } = useActions();
  const { sampleRateHz } = filter;
  const { zeros, poles } = rootsOf(filter);
  const { point } = gainVectors(filter, hz);
  const lines = (tone: Tone, roots: readonly Complex[]): Curve => ({
    name: 'Vectors',
    tone,
    stroke: tone === 'zero' ? 'thin' : 'dotted',
    ...toSeries(roots.flatMap((root) => [root, point, complex(NaN)])),
  });
  const moveTo = (toHz: number): void =>
    show({ 'bode.cursor': clamp(roundToDigits(toHz, DRAG_DIGITS), [0, sampleRateHz / 2]) });

  return (
    <>
      <Marks curves={[lines('zero', zeros), lines('pole', poles)]} />
      <Handle
        label="Cursor on the circle"
        tone="cursor"
        at={toPoint(point)}
        onMove={({ x, y }) => moveTo(rootHz(complex(x, y), sampleRateHz))}
        onArrow={({ x, y }) => moveTo(hz + (y - x) * KEY_STEP_CYCLES * sampleRateHz)}
      />
    </>
  );
}

/** Lines from each root to the cursor's point on the circle. Their lengths make the gain. */
export function Vectors(): ReactNode {
  const hz = useCursorHz();
  return hz !== undefined && <VectorsAt hz={hz} />;
}
