'use client';

// The magnitude, phase and time plots, with what the design is compared with behind it.
import { useEffect, useState, type ReactNode } from 'react';
import { useActions, useSelector } from '../../store/hooks';
import { Magnitude } from '../bode/Magnitude';
import { Phase, type PhaseProps } from '../bode/Phase';
import { TimeResponse, type TimeProps } from '../TimeResponse';
import { useComparison, type Comparison } from './comparison';

type Overlay = typeof import('./overlay');

interface Compared {
  /** Without it, the link decides. */
  readonly against?: Comparison;
}

/** Nothing while there is no comparison, or its code has yet to arrive. */
function useOverlay(against?: Comparison): { overlay?: Overlay; withRivals: boolean } {
  const comparison = useComparison(against) ?? 'off';
  const isWanted = comparison !== 'off';
  const [overlay, setOverlay] = useState<Overlay>();
  const { refuse } = useActions();
  useEffect(() => {
    import('./overlay').then(
      setOverlay,
      () => isWanted && refuse('The analog curves could not be loaded. Reload, and try again.'),
    );
  }, [isWanted, refuse]);
  return { overlay: isWanted ? overlay : undefined, withRivals: comparison === 'methods' };
}

/** `marksError` is for where the band and its largest error are stated too. */
export function ComparedMagnitude({
  against,
  marksError,
}: Compared & { marksError?: boolean }): ReactNode {
  const { overlay, withRivals } = useOverlay(against);
  const more = useSelector(({ link }) => overlay?.frequencyCurvesOf(link, withRivals));
  return <Magnitude more={more}>{marksError && overlay && <overlay.ErrorMarks />}</Magnitude>;
}

export function ComparedPhase({ against, only }: Compared & Pick<PhaseProps, 'only'>): ReactNode {
  const { overlay, withRivals } = useOverlay(against);
  const more = useSelector(({ link }) => overlay?.frequencyCurvesOf(link, withRivals));
  return <Phase only={only} more={more} />;
}

export function ComparedTime({ against, only }: Compared & Pick<TimeProps, 'only'>): ReactNode {
  const { overlay, withRivals } = useOverlay(against);
  const more = useSelector(({ link }) => overlay?.timeCurvesOf(link.design, withRivals));
  return <TimeResponse only={only} more={more} />;
}
