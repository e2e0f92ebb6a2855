import type { ReactNode } from 'react';
import { attempt, InputError } from '@/lib/input-error';
import { formatNumber } from '@/lib/text/format';
import { readFrequency } from '@/lib/text/read-frequency';
import { readQuantity, type NumberReading } from '@/lib/text/read-number';
import { useNotebook } from '../store/hooks';
import styles from './controls.module.css';
import { TextField } from './TextField';

interface Props {
  readonly name: string;
  readonly value: number;
  readonly unit?: string;
  /** For a value that has its own way to be read, or to be written. */
  readonly read?: (text: string) => NumberReading;
  readonly write?: (value: number) => string;
  readonly onCommit: (value: number) => boolean;
}

const writePlainly = (value: number): string => formatNumber(value, 7).replace('−', '-');

export function NumberField({
  name,
  value,
  unit = '',
  read,
  write = writePlainly,
  onCommit,
}: Props): ReactNode {
  const { store, actions } = useNotebook();

  const readByUnit = (text: string): NumberReading =>
    unit === 'Hz'
      ? readFrequency(text, store.getState().link.design.sampleRateHz)
      : readQuantity(text, unit);

  function commit(text: string): boolean {
    const reading = attempt(() => (read ?? readByUnit)(text));
    if (reading instanceof InputError) {
      actions.refuse(`${name}: ${reading.message}`);
      return false;
    }
    const { note, other } = reading;
    const isTaken = onCommit(reading.value);
    if (isTaken && note) actions.notify(`${name}: ${note}`);
    if (other) actions.offer({ label: other.label, take: () => onCommit(other.value) });
    return isTaken;
  }

  return (
    <TextField
      className={`${styles.number} live`}
      aria-label={unit ? `${name} in ${unit}` : `${name} value`}
      value={write(value)}
      onCommit={commit}
    />
  );
}

/** A field on a line of its own, between its name and its unit. */
export function NumberLine(field: Props & { readonly unit: string }): ReactNode {
  return (
    <div className={styles.line}>
      <span>{field.name}</span>
      <span className={styles.withUnit}>
        <NumberField {...field} />
        <span className={styles.unit}>{field.unit}</span>
      </span>
    </div>
  );
}
