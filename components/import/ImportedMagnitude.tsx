import { useMemo, useState, type ReactNode } from 'react';
import { magnitudeCurve } from '@/lib/analysis/curves';
import { frequencyGridHz } from '@/lib/analysis/grid';
import { rootHz, rootsOf } from '@/lib/analysis/roots';
import { describeMagnitude } from '@/lib/design/describe-response';
import { filterOf, type Design } from '@/lib/design/design';
import type { Filter } from '@/lib/filter/filter';
import type { Range } from '@/lib/math/scalar';
import { Plot, type PlotProps } from '../plots/Plot';
import { decibelRange, extentOf } from '../plots/ranges';
import type { Curve, Zoom } from '../plots/types';
import styles from './import.module.css';

const WHOLE: Zoom = {};

/** Three decades or so, and more only when a resonance would otherwise sit at the very edge. */
function rangeHzOf(filter: Filter): Range {
  const { sampleRateHz } = filter;
  const resonancesHz = rootsOf(filter).poles.flatMap((pole) =>
    pole.im > 0 ? rootHz(pole, sampleRateHz) : [],
  );
  const lowHz = Math.max(
    sampleRateHz / 1e7,
    Math.min(sampleRateHz / 1000, ...resonancesHz.map((hz) => hz / 3)),
  );
  return [10 ** Math.floor(Math.log10(lowHz)), sampleRateHz / 2];
}

function plotOf(
  design: Design,
  named: Design | undefined,
  zoom: Zoom,
): Pick<PlotProps, 'x' | 'y' | 'curves' | 'description'> {
  const rangeHz = zoom.x ?? rangeHzOf(filterOf(design));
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
