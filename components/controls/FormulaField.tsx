import type { ReactNode } from 'react';
import type { Mapping } from '@/lib/design/analog';
import { loadFormulaReader } from '@/lib/expression/formula';
import { useActions, useStageValue } from '../store/hooks';
import styles from './controls.module.css';
import { Select } from './Select';
import { TextField } from './TextField';

const MAPPINGS: Readonly<Record<Mapping, string>> = {
  normalised: 'normalised: s = j at f₀',
  prewarped: 'in rad/s, prewarped at f₀',
  plain: 'in rad/s, not prewarped',
};

export function FormulaField(): ReactNode {
  const { editStage, refuse } = useActions();

  async function commit(text: string): Promise<boolean> {
    const readFormula = await loadFormulaReader();
    if (readFormula) return editStage((stage) => ({ ...stage, formula: readFormula(text) }));
    refuse('The formula reader could not be loaded. Check the connection, and try again.');
    return false;
  }

  return (
    <>
      <label className={styles.line}>
        <span className="is-analog">H(s)</span>
        <TextField
          className={`${styles.formula} live`}
          value={useStageValue('formula').text}
          onFocus={loadFormulaReader}
          onCommit={commit}
        />
      </label>
      <Select
        label="s is"
        value={useStageValue('mapping')}
        options={MAPPINGS}
        onChange={(mapping) => editStage((stage) => ({ ...stage, mapping }))}
      />
    </>
  );
}
