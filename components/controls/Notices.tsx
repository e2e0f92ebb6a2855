'use client';

import type { ReactNode } from 'react';
import { useActions, useSelector } from '../store/hooks';
import styles from './controls.module.css';

/** Floats over the page, so that a message never moves a slider from under the pointer. */
export function Notices(): ReactNode {
  const refusal = useSelector((state) => state.refusal);
  const notes = useSelector((state) => state.notes);
  const offer = useSelector((state) => state.offer);
  const { dismiss } = useActions();
  if (!refusal && notes.length === 0) return null;

  return (
    <div className={styles.notices} data-refused={refusal ? '' : undefined}>
      <div>
        {refusal && <p role="alert">{refusal}</p>}
        {notes.length > 0 && (
          <div role="status">
            {notes.map((note, index) => (
              <p key={index}>{note}</p>
            ))}
          </div>
        )}
        {offer && (
          <button type="button" className={styles.offer} onClick={offer.take}>
            {offer.label}
          </button>
        )}
      </div>
      <button type="button" className="quiet" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}
