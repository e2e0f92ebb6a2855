import { useMemo, type ReactNode } from 'react';
import { FLOOR_DB } from '@/lib/analysis/curves';
import type { ZerosPolesGain } from '@/lib/analysis/roots';
import { FAMILIES } from '@/lib/design/families/families';
import { prototypeGain, shapeWithNullAt } from '@/lib/design/families/morphs';
import { reachedRatio } from '@/lib/design/specification/order-rules';
import { SETTINGS } from '@/lib/link/settings';
import { clamp, logSteps, roundToDigits, toDb, type Range } from '@/lib/math/scalar';
import type { Series } from '@/lib/signal/series';
import { formatFixed, formatNumber } from '@/lib/text/format';
import { SettingSlider } from '../../controls/setting-controls';
import { Handle } from '../../plots/Handle';
import { rootCurves } from '../../plots/plane';
import type { Curve } from '../../plots/types';
import { useActions, useSetting } from '../../store/hooks';
import styles from '../figures.module.css';
import { ZoomablePlot } from '../ZoomablePlot';

const OMEGA_RANGE: Range = [0.4, 12];
const OMEGAS = logSteps(OMEGA_RANGE, 500);
const PLANE_REACH = 3;
const HANDLE_DB = -120;

function magnitudeOf(prototype: ZerosPolesGain): Series {
  const nulls = prototype.zeros.map(({ im }) => im).filter((omega) => omega > 0);
  const x = [...OMEGAS, ...nulls].sort((a, b) => a - b);
  return { x, y: x.map((omega) => Math.max(FLOOR_DB, toDb(prototypeGain(prototype, omega)))) };
}

const WITHOUT_ZEROS: Curve = {
  name: 'No zeros',
  tone: 'held',
  stroke: 'dotted',
  ...magnitudeOf(FAMILIES.cheby1.prototype(shapeWithNullAt(2))),
};

/** Five poles, and four zeros that the reader brings down the frequency axis. */
export function ArrivingZeros(): ReactNode {
  const omega = useSetting('zeros.null');
  const { show } = useActions();
  const { plane, magnitude, summary } = useMemo(() => {
    const shape = shapeWithNullAt(omega);
    const prototype = FAMILIES.ellip.prototype(shape);
    const [steep, plain] = (['ellip', 'cheby1'] as const).map((family) =>
      formatNumber(reachedRatio(family, shape), 3),
    );
    const now: Curve = { name: 'Now', tone: 'curve', ...magnitudeOf(prototype) };
    return {
      plane: rootCurves(prototype),
      magnitude: [now, WITHOUT_ZEROS],
      summary: `The gain stays ${formatFixed(shape.attenuationDb, 0)} dB down from Ω = ${steep} on. Without zeros, it gets that far down only at Ω = ${plain}.`,
    };
  }, [omega]);

  return (
    <>
      <ZoomablePlot
        id="arriving-zeros"
        title="Poles and zeros"
        description={`Five poles, and zeros on the frequency axis from Ω = ${omega} outwards.`}
        x={{ title: 'Real part', range: [-1, 1] }}
        y={{ title: 'Frequency Ω', range: [-PLANE_REACH, PLANE_REACH] }}
        curves={plane}
        square
      />
      <ZoomablePlot
        id="arriving-gain"
        title="Gain"
        description={summary}
        x={{ title: 'Frequency Ω', range: OMEGA_RANGE, log: true }}
        y={{ title: 'Gain (dB)', range: [-140, 10] }}
        curves={magnitude}
        legend
      >
        <Handle
          label="First null"
          tone="zero"
          at={{ x: omega, y: HANDLE_DB }}
          onMove={({ x }) =>
            show({ 'zeros.null': clamp(roundToDigits(x, 3), SETTINGS['zeros.null'].range) })
          }
        />
      </ZoomablePlot>
      <div className={styles.sliders}>
        <SettingSlider setting="zeros.null" name="First null at Ω" tone="zero" />
      </div>
      <p className={`${styles.readout} ${styles.twoLines} live`}>{summary}</p>
    </>
  );
}
