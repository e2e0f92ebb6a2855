'use client';

import type { ReactNode } from 'react';
import { faultsOf, warningsOf } from '@/lib/design/review';
import { useSelector } from '../store/hooks';

/** What is wrong with the present design, or unusual about it, for as long as it is. */
export function WarningText(): ReactNode {
  const text = useSelector(({ link }) => warningsOf(link.design).join(' '));
  const isFaulty = useSelector(({ link }) => faultsOf(link.design).length > 0);
  return (
    text && (
      <p role="status" className="warning live" data-calm={isFaulty ? undefined : ''}>
        {text}
      </p>
    )
  );
}
