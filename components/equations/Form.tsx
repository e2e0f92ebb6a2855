import type { ReactNode } from 'react';
import { FORMS, type FormId } from '@/lib/derivation/forms';
import type { Show } from '@/lib/derivation/layout';
import { typesetLines } from '@/lib/derivation/typeset';
import { LiveEquation } from './LiveEquation';
import { UnlessB0IsZero } from './UnlessB0IsZero';

interface Props {
  readonly of: FormId;
  readonly show?: Show;
  /** How many ems a row may take before it breaks. */
  readonly width?: number;
}

/** One of the ways to write the present section, typeset while the site is built. */
export function Form({ of, show = 'numbers', width }: Props): ReactNode {
  const equation = <LiveEquation equation={typesetLines([[FORMS[of], show]], width)} />;
  return of === 'monic' && show === 'numbers' ? (
    <UnlessB0IsZero>{equation}</UnlessB0IsZero>
  ) : (
    equation
  );
}
