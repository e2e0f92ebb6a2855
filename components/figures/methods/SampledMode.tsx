import { useMemo, type ReactNode } from 'react';
import { complex, polar } from '@/lib/math/complex';
import { clamp, linearSteps, times, type Range } from '@/lib/math/scalar';
import { formatComplex } from '@/lib/text/format';
import { Handle } from '../../plots/Handle';
import { toSeries, unitCircle } from '../../plots/plane';
import type { Curve, Point } from '../../plots/types';
import { useActions, useSetting } from '../../store/hooks';
import styles from '../figures.module.css';
import { ZoomablePlot } from '../ZoomablePlot';

const SAMPLES = 16;
const DECAYS: Range = [-1, 0.25];
const TURNS_RAD: Range = [-0.5, 8];
const SMOOTH = linearSteps([0, SAMPLES], 500);
const TICKS = times(SAMPLES + 1, (n) => n);
const CIRCLE = unitCircle();

const LEVELS = [
  { y: Math.PI, text: 'Nyquist' },
  { y: 2 * Math.PI, text: 'sample rate' },
];
const LEVEL_CURVES = LEVELS.map(({ y, text }): Curve => ({
  name: text,
  tone: 'guide',
  stroke: 'dotted',
  scenery: true,
  x: DECAYS,
  y: [y, y],
}));
const LEVEL_NOTES = LEVELS.map((level) => ({ ...level, tone: 'held', x: DECAYS[0] }) as const);

/** One analog pole, the wave that it rings with, and the factor from each sample to the next. */
export function SampledMode(): ReactNode {
  const [re, im] = useSetting('mode.point');
  const { show } = useActions();
  const [wave, plane] = useMemo((): Curve[][] => {
    const at = (n: number): number => Math.exp(re * n) * Math.cos(im * n);
    const powers = TICKS.map((n) => polar(Math.exp(re * n), im * n));
    return [
      [
        { name: 'Samples', tone: 'curve', stroke: 'dots', x: TICKS, y: TICKS.map(at) },
        {
          name: 'Analog',
          tone: 'analog',
          stroke: 'fine',
          behind: true,
          x: SMOOTH,
          y: SMOOTH.map(at),
        },
      ],
      [
        CIRCLE,
        { name: 'Path', tone: 'guide', stroke: 'dotted', scenery: true, ...toSeries(powers) },
        { name: 'Its powers', tone: 'curve', stroke: 'dots', ...toSeries(powers) },
        { name: 'z', tone: 'pole', stroke: 'crosses', ...toSeries([powers[1]]) },
      ],
    ];
  }, [re, im]);
  const moveTo = ({ x, y }: Point): void =>
    show({
      'mode.point': [Number(clamp(x, DECAYS).toFixed(3)), Number(clamp(y, TURNS_RAD).toFixed(3))],
    });
  const summary = `sT = ${formatComplex(complex(re, im), 2)}. From each sample to the next, the factor is z = ${formatComplex(polar(Math.exp(re), im), 2)}.`;

  return (
    <>
      <ZoomablePlot
        id="mode-s"
        title="s-plane"
        description={summary}
        x={{ title: 'Real part of sT', range: DECAYS }}
        y={{ title: 'Imaginary part', range: TURNS_RAD }}
        curves={LEVEL_CURVES}
        notes={LEVEL_NOTES}
      >
        <Handle label="Analog pole" tone="pole" at={{ x: re, y: im }} onMove={moveTo} />
      </ZoomablePlot>
      <ZoomablePlot
        id="mode-z"
        title="z-plane"
        description={summary}
        x={{ title: 'Real part of z', range: [-1.3, 1.3] }}
        y={{ title: 'Imaginary part', range: [-1.3, 1.3] }}
        curves={plane}
        square
        legend
      />
      <ZoomablePlot
        id="mode-time"
        title="How it rings"
        description={`A wave that ${re < 0 ? 'dies away' : re > 0 ? 'grows' : 'is steady'}, and its samples.`}
        x={{ title: 'Time (samples)', range: [-0.3, SAMPLES + 0.3] }}
        y={{ title: 'Output', range: [-1.5, 1.5] }}
        curves={wave}
        legend
      />
      <p className={`${styles.readout} live`} data-testid="mode-readout">
        {summary}
      </p>
    </>
  );
}
