import { useMemo, type ReactNode } from 'react';
import { butterworthPrototype } from '@/lib/design/butterworth';
import { formatCount } from '@/lib/text/format';
import { rootCurves, unitCircle } from '../../plots/plane';
import { useStageValue } from '../../store/hooks';
import { ZoomablePlot } from '../ZoomablePlot';

export function PrototypePlane(): ReactNode {
  const order = useStageValue('order');
  const curves = useMemo(
    () => [
      { ...unitCircle(), stroke: 'dotted' } as const,
      rootCurves(butterworthPrototype(order))[1],
    ],
    [order],
  );
  return (
    <ZoomablePlot
      id="prototype"
      title={`Prototype of order ${order}`}
      description={`${formatCount(order, 'pole')}, evenly spaced on the left half of the unit circle.`}
      x={{ title: 'Real part of u', range: [-1.3, 1.3] }}
      y={{ title: 'Imaginary part', range: [-1.3, 1.3] }}
      curves={curves}
      square
    />
  );
}
