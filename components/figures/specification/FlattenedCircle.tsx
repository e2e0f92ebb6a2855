import { useMemo, type ReactNode } from 'react';
import { flattenedCircle, flattenedRippleDb, prototypeGain } from '@/lib/design/families/morphs';
import { SETTINGS } from '@/lib/link/settings';
import { clamp, linearSteps, toDb } from '@/lib/math/scalar';
import { formatFixed, formatNumber } from '@/lib/text/format';
import { SettingSlider } from '../../controls/setting-controls';
import { Handle } from '../../plots/Handle';
import { rootCurves, unitCircle } from '../../plots/plane';
import type { Curve } from '../../plots/types';
import { useActions, useSetting } from '../../store/hooks';
import styles from '../figures.module.css';
import { ZoomablePlot } from '../ZoomablePlot';

const OMEGAS = linearSteps([0, 2], 601);
const CIRCLE = unitCircle();

const gainsOf = (width: number): number[] => {
  const prototype = flattenedCircle(width);
  return OMEGAS.map((omega) => prototypeGain(prototype, omega));
};

const ON_CIRCLE: Curve = {
  name: 'Circle',
  tone: 'held',
  stroke: 'dotted',
  x: OMEGAS,
  y: gainsOf(1),
};

const lossAtTwoDb = (width: number): string =>
  formatFixed(-toDb(prototypeGain(flattenedCircle(width), 2)), 1);

function summaryOf(width: number): string {
  const rippleDb = flattenedRippleDb(width);
  const dips =
    rippleDb < 0.001
      ? `The pass band ${width === 1 ? 'has no dips' : 'dips by less than 0.001 dB'}`
      : `The pass band dips by ${formatNumber(rippleDb, 2)} dB`;
  return `${dips}. At Ω = 2 the gain is ${lossAtTwoDb(width)} dB down${width === 1 ? '' : `, against ${lossAtTwoDb(1)} dB on the circle`}.`;
}

/** Five poles that the reader presses towards the frequency axis. */
export function FlattenedCircle(): ReactNode {
  const width = useSetting('flatten.width');
  const { show } = useActions();
  const [plane, gain] = useMemo(
    (): Curve[][] => [
      [
        { ...CIRCLE, stroke: 'dotted' },
        { ...CIRCLE, name: 'Ellipse', x: CIRCLE.x.map((re) => re * width) },
        rootCurves(flattenedCircle(width))[1],
      ],
      [{ name: 'Now', tone: 'curve', x: OMEGAS, y: gainsOf(width) }, ON_CIRCLE],
    ],
    [width],
  );
  const summary = summaryOf(width);
  return (
    <>
      <ZoomablePlot
        id="flattened-poles"
        title="Five poles"
        description={`They lie on an ellipse that is ${width} times as wide as it is high.`}
        x={{ title: 'Real part', range: [-1.2, 1.2] }}
        y={{ title: 'Frequency Ω', range: [-1.2, 1.2] }}
        curves={plane}
        square
      >
        <Handle
          label="Real pole"
          tone="pole"
          look="halo"
          at={{ x: -width, y: 0 }}
          onMove={({ x }) =>
            show({
              'flatten.width': clamp(Math.round(-100 * x) / 100, SETTINGS['flatten.width'].range),
            })
          }
        />
      </ZoomablePlot>
      <ZoomablePlot
        id="flattened-gain"
        title="Gain"
        description={summary}
        x={{ title: 'Frequency Ω', range: [0, 2] }}
        y={{ title: 'Gain', range: [0, 1.1] }}
        curves={gain}
        legend
      />
      <div className={styles.sliders}>
        <SettingSlider setting="flatten.width" name="Width" tone="pole" step={0.01} />
      </div>
      <p className={`${styles.readout} ${styles.twoLines} live`}>{summary}</p>
    </>
  );
}
