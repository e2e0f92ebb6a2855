import type { ReactNode } from 'react';
import { MethodSelectOnceNeeded } from '../controls/MethodSelect';
import { StageSelect } from '../controls/StageSelect';
import { SampleRateField, TypeSelect } from '../controls/design-controls';
import { StageControls } from '../controls/StageControls';
import styles from './strip.module.css';

/** The filter's controls, side by side under a slide. */
export function ControlStrip(): ReactNode {
  return (
    <div className={styles.strip} role="group" aria-label="Filter controls">
      <div className={styles.setup}>
        <TypeSelect />
        <MethodSelectOnceNeeded />
        <SampleRateField />
        <StageSelect />
      </div>
      <div className={styles.stage}>
        <StageControls />
      </div>
    </div>
  );
}
