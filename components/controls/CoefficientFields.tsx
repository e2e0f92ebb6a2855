import type { ReactNode } from 'react';
import { readNumberList } from '@/lib/text/read-number';
import { useActions, useStageValue } from '../store/hooks';
import styles from './controls.module.css';
import { TextField } from './TextField';

function ListField({ name, label }: { name: 'b' | 'a'; label: string }): ReactNode {
  const { editStage } = useActions();
  return (
    <label className={`${styles.line} ${styles.longLabel}`}>
      <span className={name === 'b' ? 'is-zero' : 'is-pole'}>
        {label} <var>{name}</var>
      </span>
      <TextField
        className="live"
        value={useStageValue(name).join(', ')}
        onCommit={(text) => editStage((stage) => ({ ...stage, [name]: readNumberList(text) }))}
      />
    </label>
  );
}

export function CoefficientFields(): ReactNode {
  return (
    <>
      <ListField name="b" label="Numerator" />
      <ListField name="a" label="Denominator" />
    </>
  );
}
