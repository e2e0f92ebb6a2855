import type { ReactNode } from 'react';
import { SettingChoice } from '../../controls/setting-controls';
import { MaskSentence } from './MaskSentence';
import { MaskVerdict } from './MaskVerdict';
import { OrderTable } from './OrderTable';
import styles from './specification.module.css';

/** The mask in words, its verdict on the design, and the designs that would meet it. */
export function SpecificationPanel(): ReactNode {
  return (
    <div className={styles.panel}>
      <MaskSentence />
      <div className={styles.judging}>
        <MaskVerdict />
        <span className={`${styles.choices} screen-only`}>
          <SettingChoice
            setting="spec.exact"
            label="The edge that is met exactly"
            options={{ pass: 'Exact at pass edge', stop: 'At stop edge' }}
          />
          <SettingChoice
            setting="spec.unit"
            label="Unit of the edges"
            options={{ hz: 'Hz', pi: 'π rad/sample' }}
          />
        </span>
      </div>
      <OrderTable />
    </div>
  );
}
