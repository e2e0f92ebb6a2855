import { useMemo, type ReactNode } from 'react';
import { originalOf, type Original } from '@/lib/design/original';
import { abs, scale } from '@/lib/math/complex';
import { niceAbove } from '@/lib/math/scalar';
import { formatCount } from '@/lib/text/format';
import { multiplicityNotes, rootCurves } from '../../plots/plane';
import { useDesign } from '../../store/hooks';
import { NoOriginal } from '../analog/WithTwin';
import { ZoomablePlot } from '../ZoomablePlot';

function Plane({ original }: { original: Original }): ReactNode {
  const { sampleRateHz } = original.digital;
  const roots = useMemo(
    () => ({
      zeros: original.zeros.map((zero) => scale(zero, sampleRateHz)),
      poles: original.poles.map((pole) => scale(pole, sampleRateHz)),
    }),
    [original, sampleRateHz],
  );
  const curves = useMemo(() => rootCurves(roots), [roots]);
  const all = [...roots.zeros, ...roots.poles];
  // Two steps to each of 1, 2 and 5, so that the roots neither shrink to a dot nor shake the axes.
  const radius = Math.max(0, ...all.map(abs)) || sampleRateHz;
  const reach = 1.15 * Math.min(niceAbove(radius), 1.5 * niceAbove(radius / 1.5));
  const rightCount = roots.poles.filter(({ re }) => re > 0).length;

  return (
    <ZoomablePlot
      id="analog-plane"
      title="s-plane"
      description={`The analog filter has ${formatCount(roots.zeros.length, 'finite zero')} and ${formatCount(roots.poles.length, 'pole')}, with ${rightCount || 'none'} of the poles in the right half.`}
      x={{
        title: 'Real part (rad/s)',
        range: [-reach, all.some(({ re }) => re > 0) ? reach : reach / 4],
      }}
      y={{ title: 'Imaginary part', range: [-reach, reach] }}
      curves={curves}
      notes={multiplicityNotes(roots)}
      focus={{ x: 0, y: 0 }}
      square
      legend
    />
  );
}

/** The roots of the whole design's analog original, where they truly are. */
export function OriginalPlane(): ReactNode {
  const original = originalOf(useDesign());
  return original ? <Plane original={original} /> : <NoOriginal />;
}
