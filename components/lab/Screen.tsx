'use client';

import type { ReactNode } from 'react';
import { SettingChoice } from '../controls/setting-controls';
import { ComparedMagnitude, ComparedPhase, ComparedTime } from '../figures/compare/compared-plots';
import { useComparison } from '../figures/compare/comparison';
import { CursorReadout } from '../figures/CursorReadout';
import { ErrorLine, MethodTable, OriginalPlane } from '../figures/lazy';
import { PoleZero } from '../figures/plane/PoleZero';
import { useActions } from '../store/hooks';
import { Boundary } from '../ui/Boundary';
import { Segments } from '../ui/Segments';
import styles from './Lab.module.css';
import { PlotGrid } from './specification';

const COMPARISONS = { off: 'Digital', analog: 'With analog', methods: 'All methods' };

/** The Lab's four plots. A comparison adds the s-plane, or puts a table in the z-plane's place. */
export function Screen(): ReactNode {
  const comparison = useComparison();
  const { show } = useActions();
  const cells = {
    sPlane: comparison === 'analog' && <OriginalPlane />,
    zPlane:
      comparison === 'methods' ? <MethodTable /> : <PoleZero legend={comparison !== 'analog'} />,
    magnitude: <ComparedMagnitude marksError />,
    time: <ComparedTime />,
    phase: <ComparedPhase />,
  };

  return (
    <>
      <PlotGrid data-comparison={comparison}>
        {Object.entries(cells).map(
          ([name, cell]) =>
            cell && (
              <div key={name} data-cell={name}>
                <Boundary>{cell}</Boundary>
              </div>
            ),
        )}
      </PlotGrid>
      {comparison && comparison !== 'off' && (
        <div className={styles.error}>
          <Boundary>
            <ErrorLine />
          </Boundary>
        </div>
      )}
      <div className={styles.strip}>
        <CursorReadout />
        <SettingChoice
          setting="bode.scale"
          label="Frequency axis"
          options={{ log: 'Log', linear: 'Linear' }}
        />
      </div>
      {comparison && (
        <div className={styles.comparison}>
          <Segments
            label="Comparison"
            value={comparison}
            options={COMPARISONS}
            onChange={(compare) => show({ compare })}
          />
        </div>
      )}
    </>
  );
}
