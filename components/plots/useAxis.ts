import { useEffect, useMemo, useState } from 'react';
import { cancelAtRest, whenAtRest } from '../rest';
import type { Axis } from './types';

/** How much too large an axis may be, until the drag that left it so is over. */
const SLACK = 3;

/** The same object for as long as the axis is the same. */
export function useSteadyAxis({ title, range: [low, high], log, tickStep }: Axis): Axis {
  return useMemo(
    () => ({ title, range: [low, high], log, tickStep }),
    [title, low, high, log, tickStep],
  );
}

function canStandIn({ title, range: [low, high] }: Axis, wanted: Axis): boolean {
  const [bottom, top] = wanted.range;
  return (
    title === wanted.title && low <= bottom && high >= top && high - low <= SLACK * (top - bottom)
  );
}

/** Grows at once, but shrinks only at rest. A curve near a limit would otherwise shake its axis. */
export function usePatientAxis(wanted: Axis, isPatient: boolean): Axis {
  const [shown, setShown] = useState(wanted);
  const waits = isPatient && canStandIn(shown, wanted);
  if (shown !== wanted && !waits) setShown(wanted);

  useEffect(() => {
    if (shown === wanted) return;
    const shrink = (): void => setShown(wanted);
    whenAtRest(shrink);
    return () => cancelAtRest(shrink);
  }, [shown, wanted]);

  return waits ? shown : wanted;
}
