'use client';

// The magnitude, phase and time plots, with what the design is compared with behind it.
import { useMemo, type ReactNode } from 'react';
import { largestError } from '@/lib/design/method-error';
import { originalOf } from '@/lib/design/original';
import { clamp } from '@/lib/math/scalar';
import { useSurface } from '../../plots/frame';
import { Marks } from '../../plots/Marks';
import { useDesign, useFilter } from '../../store/hooks';
import type { BodeProps } from '../bode/BodePlot';
import { Magnitude } from '../bode/Magnitude';
import { Phase, type PhaseProps } from '../bode/Phase';
import { TimeResponse, type TimeProps } from '../TimeResponse';
import { useBand, useComparison, type Band, type Comparison } from './comparison';
import { frequencyCurves, timeCurves } from './curves';

interface Compared {
  /** Without it, the link decides. */
  readonly against?: Comparison;
}

function useFrequencyCurves(comparison?: Comparison): BodeProps['more'] {
  const design = useDesign();
  const band = useBand(comparison !== 'off');
  return useMemo(
    () =>
      band &&
      ((_, axis, aspect) => frequencyCurves(design, band, comparison === 'methods', axis, aspect)),
    [design, band, comparison],
  );
}

/** The ends of the band, and a bar across the largest error in it. */
function ErrorMarks({ band }: { band: Band }): ReactNode {
  const { range } = useSurface().frame.y;
  const { hz, digitalDb, analogDb } = largestError(useFilter(), band);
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

/** `marksError` is for where the band and its largest error are stated too. */
export function ComparedMagnitude({
  against,
  marksError,
}: Compared & { marksError?: boolean }): ReactNode {
  const comparison = useComparison(against);
  const band = useBand(Boolean(marksError) && comparison !== 'off');
  return (
    <Magnitude more={useFrequencyCurves(comparison)}>
      {band && <ErrorMarks band={band} />}
    </Magnitude>
  );
}

export function ComparedPhase({ against, only }: Compared & Pick<PhaseProps, 'only'>): ReactNode {
  return <Phase only={only} more={useFrequencyCurves(useComparison(against))} />;
}

export function ComparedTime({ against, only }: Compared & Pick<TimeProps, 'only'>): ReactNode {
  const comparison = useComparison(against);
  const design = useDesign();
  const original = comparison === 'off' ? undefined : originalOf(design);
  const more = useMemo(
    (): TimeProps['more'] =>
      original &&
      ((kind, range) => timeCurves(design, original, comparison === 'methods', kind, range)),
    [design, original, comparison],
  );
  return <TimeResponse only={only} more={more} />;
}
