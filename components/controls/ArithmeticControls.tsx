'use client';

import type { ReactNode } from 'react';
import { filterOf } from '@/lib/design/design';
import { finestWord, WORD_BITS_RANGE, type Arithmetic } from '@/lib/precision/word';
import { useActions, useSelector } from '../store/hooks';
import type { Motion } from '../store/store';
import styles from './controls.module.css';
import { Select } from './Select';
import { Slider } from './Slider';

const KINDS = { f64: 'float64', f32: 'float32', fixed: 'fixed point' };

export function ArithmeticControls(): ReactNode {
  const { editDesign } = useActions();
  const arithmetic = useSelector(({ link }) => link.design.arithmetic);
  const { kind, bits, fractionBits } = arithmetic;
  const set = (change: Partial<Arithmetic>, motion?: Motion): boolean =>
    editDesign((design) => ({ ...design, arithmetic: { ...arithmetic, ...change } }), motion);

  // A word that cannot hold the largest coefficient would pass for a fault of fixed point itself.
  const chooseKind = (next: Arithmetic['kind']): boolean =>
    editDesign((design) => {
      const finest = finestWord(filterOf(design), bits)?.fractionBits ?? fractionBits;
      const fitted = next === 'fixed' ? Math.min(fractionBits, finest) : fractionBits;
      return { ...design, arithmetic: { kind: next, bits, fractionBits: fitted } };
    });

  return (
    <div className={styles.stack}>
      <Select label="Stored as" value={kind} options={KINDS} onChange={chooseKind} />
      {kind === 'fixed' && (
        <>
          <Slider
            name="Word length"
            tone="quantized"
            unit="bits"
            value={bits}
            range={WORD_BITS_RANGE}
            step={1}
            // The bits above the point stay as they are, so that what fitted still fits.
            onChange={(next, motion) =>
              set({ bits: next, fractionBits: Math.max(0, fractionBits + next - bits) }, motion)
            }
          />
          <Slider
            name="Fraction"
            tone="quantized"
            unit="bits"
            value={fractionBits}
            range={[0, bits - 1]}
            step={1}
            onChange={(next, motion) => set({ fractionBits: next }, motion)}
          />
        </>
      )}
    </div>
  );
}
