'use client';

import type { ReactNode } from 'react';
import { magnitudeCurve } from '@/lib/analysis/curves';
import { gainDb } from '@/lib/analysis/response';
import { describeMagnitude } from '@/lib/design/describe-response';
import { formatGain } from '@/lib/text/format';
import { decibelRange, stopBandRange } from '../../plots/ranges';
import { useDesign, useSetting } from '../../store/hooks';
import { Mask } from '../lazy';
import type { Aspect } from './aspect';
import { BodePlot, type BodeProps } from './BodePlot';
import { MagnitudeHandles } from './MagnitudeHandles';

const MAGNITUDE: Aspect = {
  id: 'magnitude',
  title: 'Magnitude',
  axisTitle: 'Gain (dB)',
  curve: magnitudeCurve,
  valueAt: gainDb,
  format: formatGain,
  scale: (extent) => ({ range: decibelRange(extent) }),
};

export function Magnitude({
  children,
  ...props
}: Pick<BodeProps, 'more' | 'children' | 'heading'>): ReactNode {
  const hasMask = useSetting('spec.pass').length > 0;
  const maskRange = stopBandRange(useSetting('spec.atten'));
  return (
    <BodePlot
      {...props}
      aspect={MAGNITUDE}
      description={describeMagnitude(useDesign())}
      mustShow={hasMask ? maskRange : undefined}
      legend
    >
      {children}
      {/* A design that fits its mask would have its handles under the mask's. */}
      {hasMask ? <Mask /> : <MagnitudeHandles />}
    </BodePlot>
  );
}
