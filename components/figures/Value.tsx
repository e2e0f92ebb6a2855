'use client';

import type { ReactNode } from 'react';
import { quantityText, type QuantityId } from '@/lib/lesson/quantities';
import { useSelector } from '../store/hooks';
import styles from './figures.module.css';

export interface ValueProps {
  readonly of: QuantityId;
  /** In hertz, for a gain, a phase or a delay. */
  readonly at?: number;
  readonly digits?: number;
}

/** A number in prose that follows the design. */
export function Value({ of, at, digits }: ValueProps): ReactNode {
  return (
    <span className={`${styles.value} live`}>
      {useSelector(({ link }) => quantityText(of, link, at, digits))}
    </span>
  );
}
