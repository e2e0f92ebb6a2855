import { useId, type ReactNode } from 'react';
import styles from './controls.module.css';

interface Props<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: Readonly<Partial<Record<Value, string>>>;
  /** The heading under which an option is listed. */
  readonly groupOf?: (value: Value) => string;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  label,
  value,
  options,
  groupOf = () => '',
  onChange,
}: Props<Value>): ReactNode {
  const id = useId();
  const values = Object.keys(options) as Value[];
  const listed = (group: string): ReactNode =>
    values
      .filter((option) => groupOf(option) === group)
      .map((option) => (
        <option key={option} value={option}>
          {options[option]}
        </option>
      ));

  return (
    <div className={styles.line}>
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className="live"
        value={value}
        onChange={({ target }) => onChange(target.value as Value)}
      >
        {[...new Set(values.map(groupOf))].map((group) =>
          group ? (
            <optgroup key={group} label={group}>
              {listed(group)}
            </optgroup>
          ) : (
            listed(group)
          ),
        )}
      </select>
    </div>
  );
}
