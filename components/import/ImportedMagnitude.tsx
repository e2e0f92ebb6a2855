import { useMemo, useState, type ReactNode } from 'react';
import { magnitudeCurve } from '@/lib/analysis/curves';
import { frequencyGridHz } from '@/lib/analysis/grid';
import { describeMagnitude } from '@/lib/design/describe-response';
import { filterOf, type Design } from '@/lib/design/design';
import { lowestHz } from '../figures/bode/useFrequencyAxis';
import { Plot, type PlotProps } from '../plots/Plot';
import { decibelRange, extentOf } from '../plots/ranges';
import type { Curve, Zoom } from '../plots/types';
import styles from './import.module.css';

const WHOLE: Zoom = {};

function plotOf(
  design: Design,
  named: Design | undefined,
  zoom: Zoom,
): Pick<PlotProps, 'x' | 'y' | 'curves' | 'description'> {
  const rangeHz = zoom.x ?? [lowestHz(design), design.sampleRateHz / 2];
  const curveOf = (of: Design, style: Omit<Curve, 'x' | 'y'>): Curve => ({
    ...style,
    ...magnitudeCurve(filterOf(of), frequencyGridHz(filterOf(of), rangeHz, 'log')),
  });
  const curves = [
    curveOf(design, { name: 'As read', tone: 'curve' }),
    ...(named ? [curveOf(named, { name: 'As named', tone: 'held', stroke: 'dashed' })] : []),
  ];
  return {
    curves,
    description: describeMagnitude(design),
    x: { title: 'Frequency (Hz)', range: rangeHz, log: true },
    y: { title: 'Gain (dB)', range: zoom.y ?? decibelRange(extentOf(curves)) },
  };
}

/** The filter as it was read. It stays so, whatever happens to the design afterwards. */
export function ImportedMagnitude({
  design,
  named,
}: {
  design: Design;
  named?: Design;
}): ReactNode {
  // The link does not hold the pasted text, so it does not hold this zoom either.
  const [zoomed, setZoomed] = useState<{ design: Design; zoom: Zoom }>();
  const zoom = zoomed?.design === design ? zoomed.zoom : WHOLE;
  const plot = useMemo(() => plotOf(design, named, zoom), [design, named, zoom]);
  return (
    <div className={styles.plot}>
      <Plot
        {...plot}
        id="imported"
        title="Response"
        legend={Boolean(named)}
        zoomed={Boolean(zoom.x ?? zoom.y)}
        onZoom={(ranges) => setZoomed({ design, zoom: { ...zoom, ...ranges } })}
      />
    </div>
  );
}
