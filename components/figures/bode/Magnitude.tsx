'use client';

import type { ReactNode } from 'react';
import { magnitudeCurve } from '@/lib/analysis/curves';
import { gainDb } from '@/lib/analysis/response';
import { describeMagnitude } from '@/lib/design/describe-response';
import { sum } from '@/lib/math/scalar';
import { formatGain } from '@/lib/text/format';
import { decibelRange, stopBandRange } from '../../plots/ranges';
import { useActions, useDesign, useSetting } from '../../store/hooks';
import { Segments } from '../../ui/Segments';
import { MagnitudeHandles, Mask } from '../lazy';
import type { Aspect } from './aspect';
import { BodePlot, type BodeProps } from './BodePlot';
import { levelsDb, passBandView } from './pass-band-view';

const MAGNITUDE: Aspect = {
  id: 'magnitude',
  title: 'Magnitude',
  axisTitle: 'Gain (dB)',
  curve: magnitudeCurve,
  valueAt: gainDb,
  format: formatGain,
  scale: (extent) => ({ range: decibelRange(extent) }),
};

function ViewTabs(): ReactNode {
  const { show, zoom } = useActions();
  return (
    <Segments
      label="Whole response or pass band"
      look="tabs"
      options={{ whole: 'Magnitude', passband: 'Pass band' }}
      value={useSetting('magnitude.show')}
      onChange={(view) => {
        zoom({ 'bode.xrange': undefined, 'magnitude.yrange': undefined });
        show({ 'magnitude.show': view });
      }}
    />
  );
}

const TABS = <ViewTabs />;

export function Magnitude({
  children,
  ...props
}: Pick<BodeProps, 'more' | 'children' | 'heading'>): ReactNode {
  const hasMask = useSetting('spec.pass').length > 0;
  const maskRippleDb = useSetting('spec.ripple');
  const maskAttenuationDb = useSetting('spec.atten');
  const spacing = useSetting('bode.scale');
  const isClose = useSetting('magnitude.show') === 'passband';
  const design = useDesign();
  const rippleDb = Math.max(sum(levelsDb(design, 'ripple')), hasMask ? maskRippleDb : 0);
  const attenuationDb = Math.max(
    hasMask ? maskAttenuationDb : 0,
    ...levelsDb(design, 'attenuation').map((db) => db - design.preampDb),
  );
  return (
    <BodePlot
      heading={isClose || rippleDb > 0 ? TABS : undefined}
      {...props}
      aspect={MAGNITUDE}
      description={describeMagnitude(design)}
      mustShow={attenuationDb > 0 ? stopBandRange(attenuationDb) : undefined}
      closeView={isClose ? passBandView(design, rippleDb, spacing) : undefined}
      legend
    >
      {children}
      {/* A design that fits its mask would have its handles under the mask's. */}
      {hasMask ? <Mask /> : <MagnitudeHandles />}
    </BodePlot>
  );
}
