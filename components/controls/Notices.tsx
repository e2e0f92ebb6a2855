'use client';

import type { ReactNode } from 'react';
import { useActions, useSelector } from '../store/hooks';
import styles from './controls.module.css';

/** Floats over the page, so that a message never moves a slider from under the pointer. */
export function Notices(): ReactNode {
  const refusal = useSelector((state) => state.refusal);
  const notes = useSelector((state) => state.notes);
  const offers = useSelector((state) => state.offers);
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
        {offers.map(({ label, take }) => (
          <button key={label} type="button" className={styles.offer} onClick={take}>
            {label}
          </button>
        ))}
      </div>
      <button type="button" className="quiet" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}
