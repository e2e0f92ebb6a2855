'use client';

import type { ReactNode } from 'react';
import { warningsOf } from '@/lib/design/review';
import { useSelector } from '../store/hooks';

/** What is wrong with the present design, for as long as it is. */
export function Warnings(): ReactNode {
  const text = useSelector(({ link }) => warningsOf(link.design).join(' '));
  return (
    text && (
      <p role="status" className="warning live">
        {text}
      </p>
    )
  );
}
