import type { ReactNode } from 'react';
import { rootsOf } from '@/lib/analysis/roots';
import { expand } from '@/lib/filter/filter';
import { formatCount, formatNumber } from '@/lib/text/format';
import { useFilter } from '../../store/hooks';
import styles from '../figures.module.css';

export function CoefficientCount(): ReactNode {
  const filter = useFilter();
  const { b, a } = expand(filter.sections);
  return (
    <p className={`${styles.readout} live`} data-testid="coefficient-count">
      {formatCount(rootsOf(filter).poles.length, 'pole')}, so {b.length} + {a.length} ={' '}
      <strong>{formatCount(b.length + a.length, 'coefficient')}</strong> multiplied out, or{' '}
      <strong>{formatCount(filter.sections.length, 'section')}</strong>.
    </p>
  );
}

/** The two lists that a design function prints. */
export function ExpandedForm(): ReactNode {
  const { b, a } = expand(useFilter().sections);
  const list = (values: readonly number[]): string =>
    values
      .map((value) => formatNumber(Math.abs(value) < 0.01 ? value : Number(value.toFixed(8)), 10))
      .join(', ');
  return (
    <pre className={`${styles.list} live`} tabIndex={0} data-testid="expanded-form">
      {`b = ${list(b)}\na = ${list(a)}`}
    </pre>
  );
}
