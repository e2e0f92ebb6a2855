import type { ReactNode } from 'react';
import { quantityText } from '@/lib/lesson/quantities';
import { openingState } from '@/lib/link/link';
import type { ValueProps } from './Value';

/** A number in prose about one particular design, computed while the site is built. */
export function Fixed({ of, at, digits, link }: ValueProps & { link: string }): ReactNode {
  return quantityText(of, openingState(link), at, digits);
}
