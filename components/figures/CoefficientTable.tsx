'use client';

import type { ReactNode } from 'react';
import { formatCoefficient } from '@/lib/text/format';
import { useNumbers } from '../store/hooks';
import styles from './figures.module.css';

const NAMES = ['b0', 'b1', 'b2', 'a0', 'a1', 'a2'];

export function CoefficientName({ name }: { name: string }): ReactNode {
  return (
    <span className={name[0] === 'b' ? 'is-zero' : 'is-pole'}>
      <var>{name[0]}</var>
      <sub>{name[1]}</sub>
    </span>
  );
}

const HEAD = (
  <thead>
    <tr>
      <td />
      <th scope="col">Raw</th>
      <th scope="col">
        Divided by <var>a</var>
        <sub>0</sub>
      </th>
    </tr>
  </thead>
);

const ROW_HEADS = NAMES.map((name) => (
  <th key={name} scope="row">
    <CoefficientName name={name} />
  </th>
));

export function CoefficientTable(): ReactNode {
  const numbers = useNumbers();
  return (
    <table className={`${styles.table} ${styles.coefficients} live`} data-testid="coefficients">
      {HEAD}
      <tbody>
        {NAMES.map((name, index) => (
          <tr key={name}>
            {ROW_HEADS[index]}
            <td>{formatCoefficient(numbers[name])}</td>
            <td className={name === 'a0' ? 'muted' : undefined}>
              {formatCoefficient(numbers[`${name}n`] ?? 1)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
