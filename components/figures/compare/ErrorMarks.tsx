import type { ReactNode } from 'react';
import { largestError } from '@/lib/design/method-error';
import { clamp } from '@/lib/math/scalar';
import { useSurface } from '../../plots/frame';
import { Marks } from '../../plots/Marks';
import { useFilter } from '../../store/hooks';
import { useBand } from './band';

/** The ends of the band, and a bar across the largest error in it. */
export function ErrorMarks(): ReactNode {
  const { range } = useSurface().frame.y;
  const filter = useFilter();
  const band = useBand();
  if (!band) return null;
  const { hz, digitalDb, analogDb } = largestError(filter, band);
  const [lowHz, highHz] = band.bandHz;
  const gapDb = [digitalDb, analogDb].map((db) => clamp(db, range));
  return (
    <Marks
      curves={[
        {
          name: 'Band',
          tone: 'guide',
          stroke: 'dotted',
          x: [lowHz, lowHz, NaN, highHz, highHz],
          y: [...range, NaN, ...range],
        },
        { name: 'Largest error', tone: 'analog', x: [hz, hz], y: gapDb },
        { name: 'Its ends', tone: 'analog', stroke: 'dots', x: [hz, hz], y: gapDb },
      ]}
    />
  );
}
