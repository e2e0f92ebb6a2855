'use client';

// The Lab's larger panels, whose figures are fetched only when they are shown.
import type { ReactNode } from 'react';
import { CLOSED_FORM_STEP_IDS } from '@/lib/derivation/step';
import { SettingChoice } from '../controls/setting-controls';
import { ClosedForm, StageDerivation } from '../equations/derivation-views';
import * as Figures from '../figures/lazy';
import { useSelector, useSetting, useStageValue } from '../store/hooks';
import { OnScreen } from '../store/OnScreen';
import { Fold } from './Fold';
import styles from './Lab.module.css';

// Released from here.
export { CascadeTable, SectionNote, UnderstoodFormula } from './notes';

export function LabDerivation(): ReactNode {
  const step = useSetting('step');
  const inClosedForm = CLOSED_FORM_STEP_IDS.some((id) => id === step);
  const type = useStageValue('type');
  return (
    <>
      {type !== 'custom' && (
        <Fold
          setting="lab.derivation"
          invitation="Show how these numbers come from H(s)"
          needed={(step !== undefined && !inClosedForm) || type === 'analog'}
        >
          <div className={styles.prose}>
            <StageDerivation />
          </div>
        </Fold>
      )}
      <section className={styles.closedForm} aria-label="Impulse response in closed form">
        <h3>The impulse response in closed form</h3>
        <Fold
          setting="lab.closed-form"
          invitation="Show the partial fractions and h[n]"
          needed={inClosedForm}
        >
          <div className={styles.prose}>
            <ClosedForm />
          </div>
        </Fold>
      </section>
    </>
  );
}

export function PrecisionPanel(): ReactNode {
  const needed = useSelector(({ link }) => link.design.arithmetic.kind !== 'f64');
  return (
    <Fold setting="lab.precision" invitation="Find how many bits this filter needs" needed={needed}>
      <div className={styles.columns}>
        <OnScreen>
          <Figures.RoundedTable />
          <Figures.RoundingReport />
          <h3>How many bits?</h3>
          <Figures.WordLength />
          <Figures.PoleGrid />
        </OnScreen>
        <OnScreen>
          <Figures.Simulator />
        </OnScreen>
      </div>
    </Fold>
  );
}

export function RecordingPanel(): ReactNode {
  return (
    <div className={styles.columns}>
      <div>
        <Figures.RecordingSource />
        <Figures.RecordingActions />
      </div>
      <div>
        <Figures.RecordingPlots />
      </div>
    </div>
  );
}

const TRIALS = {
  agreement: 'Agreement',
  levels: 'Internal levels',
  float32: 'Float32',
  retuning: 'Retuning',
};

export function StructuresPanel(): ReactNode {
  const trial = useSetting('structure.trial');
  return (
    <Fold setting="lab.structures" invitation="Compare four ways to run this filter">
      <div className={styles.columns}>
        <div>
          <Figures.StructureDiagram />
        </div>
        <div>
          <div>
            <SettingChoice setting="structure.trial" label="Trial" options={TRIALS} />
          </div>
          <Figures.StructureTrial of={trial} chooser={false} />
        </div>
      </div>
    </Fold>
  );
}
