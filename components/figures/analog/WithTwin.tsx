import { useMemo, type ComponentType, type ReactNode } from 'react';
import { analogTwinOf, type AnalogTwin } from '@/lib/design/analog-twin';
import { useSampleRateHz, useStage } from '../../store/hooks';

export interface TwinProps {
  readonly twin: AnalogTwin;
}

export function NoOriginal(): ReactNode {
  return (
    <p className="aside">
      Custom coefficients come from no analog filter. Choose another type to see this figure.
    </p>
  );
}

/** Gives a figure the analog filter behind the edited stage, or says that there is none. */
export function WithTwin({ figure: Figure }: { figure: ComponentType<TwinProps> }): ReactNode {
  const stage = useStage();
  const sampleRateHz = useSampleRateHz();
  const twin = useMemo(() => analogTwinOf(stage, sampleRateHz), [stage, sampleRateHz]);
  return twin ? <Figure twin={twin} /> : <NoOriginal />;
}
