'use client';

import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { Boundary } from '../ui/Boundary';

// No page opens on a faulty design of its own, so the first script can do without the review.
const WarningText = dynamic(async () => (await import('./WarningText')).WarningText, {
  ssr: false,
});

export function Warnings(): ReactNode {
  return (
    <Boundary>
      <WarningText />
    </Boundary>
  );
}
