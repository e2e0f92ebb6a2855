'use client';

import type { ReactNode } from 'react';
import { readoutNoteOf, readoutsOf } from '@/lib/design/readouts';
import { useDesign } from '../store/hooks';
import styles from './figures.module.css';
import { Readings } from './Readings';

/** Measured on the response itself, not copied from the settings. */
export function Measurements(): ReactNode {
  const design = useDesign();
  const note = readoutNoteOf(design);
  return (
    <>
      <Readings id="measurements" rows={readoutsOf(design)} />
      {note && <p className={`${styles.measuredHow} live`}>{note}</p>}
    </>
  );
}
