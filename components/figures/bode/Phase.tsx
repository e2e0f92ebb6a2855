'use client';

import type { ReactNode } from 'react';
import { groupDelayCurve, phaseCurve } from '@/lib/analysis/curves';
import { groupDelaySamples, phaseDegrees } from '@/lib/analysis/response';
import { describeDelay, describePhase } from '@/lib/design/describe-response';
import { formatDegrees, formatNumber } from '@/lib/text/format';
import { SettingChoice } from '../../controls/setting-controls';
import { degreeRange, linearRange } from '../../plots/ranges';
import { useFilter, useSetting } from '../../store/hooks';
import type { Aspect } from './aspect';
import { BodePlot, type BodeProps } from './BodePlot';

const PHASE: Aspect = {
  id: 'phase',
  title: 'Phase',
  axisTitle: 'Phase (degrees)',
  curve: phaseCurve,
  valueAt: phaseDegrees,
  format: formatDegrees,
  scale: degreeRange,
};

const DELAY: Aspect = {
  id: 'group-delay',
  title: 'Group delay',
  axisTitle: 'Delay (samples)',
  curve: groupDelayCurve,
  valueAt: groupDelaySamples,
  format: (samples) => `${formatNumber(samples)} samples`,
  scale: (extent) => ({ range: linearRange(extent) }),
};

const TABS = (
  <SettingChoice
    setting="phase.show"
    label="Phase or group delay"
    look="tabs"
    options={{ phase: 'Phase', delay: 'Group delay' }}
  />
);

export interface PhaseProps extends Pick<BodeProps, 'more'> {
  readonly only?: 'phase' | 'delay';
}

/** Without `only`, the reader chooses between the phase and the group delay. */
export function Phase({ only, more }: PhaseProps): ReactNode {
  const filter = useFilter();
  const chosen = useSetting('phase.show');
  const isPhase = (only ?? chosen) === 'phase';
  return (
    <BodePlot
      aspect={isPhase ? PHASE : DELAY}
      more={more}
      heading={only ? undefined : TABS}
      description={(isPhase ? describePhase : describeDelay)(filter)}
    />
  );
}
