'use client';

import type { ReactNode } from 'react';
import { StageDerivation } from '../equations/derivation-views';
import { TypedFormula } from '../equations/TypedFormula';
import { useActions, useSetting, useStageValue } from '../store/hooks';
import styles from './Lab.module.css';

export function UnderstoodFormula(): ReactNode {
  return useStageValue('type') === 'analog' && <TypedFormula />;
}

/** Folded away unless it is asked for, or the reader typed the H(s) and so came for it. */
export function LabDerivation(): ReactNode {
  const { show } = useActions();
  const wanted = [
    useSetting('lab.derivation'),
    useSetting('step'),
    useStageValue('type') === 'analog',
  ].some(Boolean);
  return wanted ? (
    <div className={styles.prose}>
      <StageDerivation />
    </div>
  ) : (
    <button type="button" onClick={() => show({ 'lab.derivation': true })}>
      Show how these numbers come from H(s)
    </button>
  );
}
