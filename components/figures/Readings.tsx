import type { ReactNode } from 'react';
import styles from './figures.module.css';

interface Props {
  readonly id: string;
  readonly rows: readonly (readonly [name: string, value: string])[];
}

/** Named values, one to a line. */
export function Readings({ id, rows }: Props): ReactNode {
  return (
    <dl className={`${styles.measurements} live`} data-testid={id}>
      {rows.map(([name, value], index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
