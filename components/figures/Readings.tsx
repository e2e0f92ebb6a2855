import type { ReactNode } from 'react';
import styles from './figures.module.css';

interface Props {
  readonly id: string;
  readonly rows: readonly (readonly [name: string, value: string])[];
}

/** Characters, in the narrowest column that holds readings. */
const SURE_TO_FIT = 36;

/** Named values, one to a line. */
export function Readings({ id, rows }: Props): ReactNode {
  return (
    <dl className={`${styles.measurements} live`} data-testid={id}>
      {rows.map(([name, value], index) => (
        <div key={index} data-long={name.length + value.length > SURE_TO_FIT ? '' : undefined}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
