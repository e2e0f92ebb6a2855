import type { ReactNode } from 'react';
import styles from './ui.module.css';

interface Props<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: Readonly<Partial<Record<Value, string>>>;
  readonly onChange: (value: Value) => void;
  /** Tabs stand in for a title; buttons are a control among others. */
  readonly look?: 'tabs' | 'buttons';
}

/** A choice among a few, with all of them in view. */
export function Segments<Value extends string>({
  label,
  value,
  options,
  onChange,
  look = 'buttons',
}: Props<Value>): ReactNode {
  return (
    <span className={styles[look]} role="group" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => onChange(option)}
        >
          {options[option]}
        </button>
      ))}
    </span>
  );
}
