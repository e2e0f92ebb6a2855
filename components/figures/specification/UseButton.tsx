import type { ReactNode } from 'react';
import { FAMILIES } from '@/lib/design/families/families';
import type { Candidate } from '@/lib/design/specification/candidates';
import { InputError } from '@/lib/input-error';
import { useActions } from '../../store/hooks';
import styles from './specification.module.css';

/** Makes a family's filter the design. The arithmetic is the reader's own choice, and stays. */
export function UseButton({ candidate: { fit, design } }: { candidate: Candidate }): ReactNode {
  const { editDesign } = useActions();
  return (
    <button
      type="button"
      className={styles.use}
      aria-label={`Use ${FAMILIES[fit.family].label}`}
      disabled={design instanceof InputError}
      onClick={() =>
        design instanceof InputError || editDesign(({ arithmetic }) => ({ ...design, arithmetic }))
      }
    >
      Use
    </button>
  );
}
