import type { ReactNode } from 'react';
import { firstEdges } from '@/lib/design/specification/edit';
import type { InputError } from '@/lib/input-error';
import { useDesign } from '../../store/hooks';
import styles from '../figures.module.css';
import { useEditSpecification, useSpecification } from './useSpecification';

/** Why nothing can be designed or judged. A design that came without a mask is no error. */
export function MaskFault({ fault }: { fault: InputError }): ReactNode {
  const { passHz, stopHz } = useSpecification().specification;
  const design = useDesign();
  const edit = useEditSpecification();
  return passHz.length + stopHz.length > 0 ? (
    <p role="alert" className="warning">
      {fault.message}
    </p>
  ) : (
    <p className={styles.readout}>
      There is no mask yet.{' '}
      <button type="button" onClick={() => edit((now) => ({ ...now, ...firstEdges(design) }))}>
        Draw one
      </button>
    </p>
  );
}
