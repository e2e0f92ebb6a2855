import type { ReactNode } from 'react';
import type { Filter } from '@/lib/filter/filter';
import { formatNumber } from '@/lib/text/format';
import { ScrollBox } from '../ui/ScrollBox';
import styles from './import.module.css';

const COLUMNS = { b0: 'b₀', b1: 'b₁', b2: 'b₂', a1: 'a₁', a2: 'a₂' };
const KEYS = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];

/** The numbers as they were understood, to check against the text. */
export function SectionsRead({ filter }: { filter: Filter }): ReactNode {
  return (
    <ScrollBox label="The coefficients as read">
      <table className={styles.sections}>
        <caption>As read, with a₀ = 1 and the feedback subtracted</caption>
        <thead>
          <tr>
            {KEYS.map((key) => (
              <th key={key} scope="col">
                {COLUMNS[key]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {filter.sections.map((section, index) => (
            <tr key={index}>
              {KEYS.map((key) => (
                <td key={key}>{formatNumber(section[key], 7)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollBox>
  );
}
