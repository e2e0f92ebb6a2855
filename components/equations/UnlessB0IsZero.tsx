'use client';

import type { ReactNode } from 'react';
import { useNumbers } from '../store/hooks';

export function UnlessB0IsZero({ children }: { children: ReactNode }): ReactNode {
  return useNumbers().b0 === 0 ? (
    <p className="aside">This form divides by b₀, which is 0 here.</p>
  ) : (
    children
  );
}
