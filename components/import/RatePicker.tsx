import type { ReactNode } from 'react';
import { attempt, InputError } from '@/lib/input-error';
import { readSampleRateHz } from '@/lib/link/design-keys';
import { TextField } from '../controls/TextField';
import styles from './import.module.css';
import { Options } from './Options';

const USUAL_RATES = [1000, 8000, 16_000, 44_100, 48_000, 96_000, 192_000].map((hz) => ({
  id: String(hz),
  label: `${hz / 1000}\u00a0kHz`,
}));

interface Props {
  readonly label: string;
  readonly hz?: number;
  readonly onPick: (hz: number) => Promise<boolean>;
  readonly onRefuse: (message: string) => void;
}

export function RatePicker({ label, hz, onPick, onRefuse }: Props): ReactNode {
  function commit(text: string): Promise<boolean> | boolean {
    const typedHz = attempt(() => readSampleRateHz(text));
    if (!(typedHz instanceof InputError)) return onPick(typedHz);
    onRefuse(typedHz.message);
    return false;
  }
  const isTyped = hz !== undefined && !USUAL_RATES.some(({ id }) => id === String(hz));

  return (
    <div className={styles.row}>
      <Options
        label={label}
        options={USUAL_RATES}
        taken={String(hz)}
        onPick={(id) => onPick(Number(id))}
      />
      <TextField
        className={styles.rate}
        aria-label="Another rate in Hz"
        placeholder="other, Hz"
        value={isTyped ? String(hz) : ''}
        onCommit={commit}
      />
    </div>
  );
}
