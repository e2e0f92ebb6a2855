import { useMemo, type ReactNode } from 'react';
import { linearSteps, times } from '@/lib/math/scalar';
import { staircaseFundamental } from '@/lib/signal/staircase';
import { formatDegrees, formatFixed } from '@/lib/text/format';
import { SettingCheckbox, SettingSlider } from '../../controls/setting-controls';
import type { Curve } from '../../plots/types';
import { useSetting } from '../../store/hooks';
import styles from '../figures.module.css';
import { ZoomablePlot } from '../ZoomablePlot';

const CYCLES = 1.5;

/** A tone, its samples held from one to the next, and the tone that those stairs stand for. */
export function Staircase(): ReactNode {
  const perCycle = useSetting('stairs.samples');
  const isFitted = useSetting('stairs.fit');
  const length = CYCLES * perCycle;
  const { amplitude, lagSamples } = staircaseFundamental(perCycle);

  const curves = useMemo((): Curve[] => {
    const tone = (n: number): number => Math.sin((2 * Math.PI * n) / perCycle);
    const smooth = linearSteps([0, length], 200);
    const ticks = times(Math.floor(length) + 1, (n) => n);
    const fitted: Curve = {
      name: 'Best fit',
      tone: 'hold',
      stroke: 'dashed',
      x: smooth,
      y: smooth.map((n) => amplitude * tone(n - lagSamples)),
    };
    return [
      {
        name: 'Held',
        tone: 'curve',
        x: ticks.flatMap((n) => [n, n + 1]),
        y: ticks.flatMap((n) => [tone(n), tone(n)]),
      },
      { name: 'Samples', tone: 'curve', stroke: 'dots', x: ticks, y: ticks.map(tone) },
      {
        name: 'Tone',
        tone: 'analog',
        stroke: 'wide',
        behind: true,
        x: smooth,
        y: smooth.map(tone),
      },
      ...(isFitted ? [fitted] : []),
    ];
  }, [perCycle, length, isFitted, amplitude, lagSamples]);
  const summary = isFitted
    ? `The best fit is ${formatFixed(lagSamples, 2)} samples late, which is ${formatDegrees((360 * lagSamples) / perCycle)}. Its amplitude is ${formatFixed(amplitude, 3)}.`
    : 'Each sample is held until the next one comes.';

  return (
    <>
      <ZoomablePlot
        id="staircase"
        title="A held tone"
        description={summary}
        x={{ title: 'Time (samples)', range: [-0.02 * length, length] }}
        y={{ title: 'Signal', range: [-1.15, 1.15] }}
        curves={curves}
        legend
      />
      <div className={styles.sliders}>
        <SettingSlider setting="stairs.samples" name="Samples a cycle" />
      </div>
      <div className={styles.tools}>
        <SettingCheckbox setting="stairs.fit">Fit a tone to the stairs</SettingCheckbox>
      </div>
      <p className={`${styles.readout} ${styles.twoLines} live`} data-testid="staircase-readout">
        {summary}
      </p>
    </>
  );
}
