import { useMemo, type ReactNode } from 'react';
import { linearSteps, sum } from '@/lib/math/scalar';
import { formatFixed } from '@/lib/text/format';
import { SettingSlider } from '../../controls/setting-controls';
import type { Curve } from '../../plots/types';
import { useSetting } from '../../store/hooks';
import styles from '../figures.module.css';
import { ZoomablePlot } from '../ZoomablePlot';

const SECONDS = 4;
const signal = (seconds: number): number => 1.2 + Math.sin(1.5 * seconds);
const TRUE_AREA = 1.2 * SECONDS + (1 - Math.cos(1.5 * SECONDS)) / 1.5;
const SMOOTH = linearSteps([0, SECONDS], 200);

export function Trapezoids(): ReactNode {
  const count = useSetting('trapezoid.samples');
  const curves = useMemo((): Curve[] => {
    const x = linearSteps([0, SECONDS], count);
    return [
      { name: 'Trapezoids', tone: 'curve', x, y: x.map(signal) },
      { name: 'Signal', tone: 'analog', stroke: 'dashed', x: SMOOTH, y: SMOOTH.map(signal) },
      {
        name: 'Sides',
        tone: 'guide',
        stroke: 'thin',
        scenery: true,
        x: x.flatMap((t) => [t, t, NaN]),
        y: x.flatMap((t) => [0, signal(t), NaN]),
      },
    ];
  }, [count]);
  const { y } = curves[0];
  const area = (SECONDS / (count - 1)) * sum(y.slice(1).map((value, n) => (value + y[n]) / 2));
  const summary = `The trapezoids add up to ${formatFixed(area, 4)}, and the true area is ${formatFixed(TRUE_AREA, 4)}.`;

  return (
    <>
      <ZoomablePlot
        id="trapezoids"
        title="Area from samples"
        description={summary}
        x={{ title: 'Time (s)', range: [-0.05, SECONDS + 0.05] }}
        y={{ title: 'x(t)', range: [0, 2.5] }}
        curves={curves}
        legend
      />
      <div className={styles.sliders}>
        <SettingSlider setting="trapezoid.samples" name="Samples" />
      </div>
      <p className={`${styles.readout} live`}>{summary}</p>
    </>
  );
}
