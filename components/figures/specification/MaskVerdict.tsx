import type { ReactNode } from 'react';
import { filterOf, roundedFilterOf } from '@/lib/design/design';
import { describeVerdict, isMet, judge } from '@/lib/design/specification/verdict';
import { useDesign } from '../../store/hooks';
import { MaskFault } from './MaskFault';
import styles from './specification.module.css';
import { useFrequencyWriter, useSpecification } from './useSpecification';

/** Judges the design, whatever made it, and its rounded coefficients too. */
export function MaskVerdict(): ReactNode {
  const design = useDesign();
  const writeHz = useFrequencyWriter();
  const { specification, fault } = useSpecification();
  if (fault) return <MaskFault fault={fault} />;
  const { kind, bits } = design.arithmetic;
  const subjects = [{ name: 'The design', filter: filterOf(design) }];
  if (kind !== 'f64') {
    const name = `Rounded to ${kind === 'fixed' ? `${bits} bits` : 'float32'}, it`;
    subjects.push({ name, filter: roundedFilterOf(design) });
  }
  return (
    <div className={`${styles.verdict} live`} data-testid="spec-verdict">
      {subjects.map(({ name, filter }) => {
        const verdict = judge(filter, specification);
        return (
          <p key={name} data-met={isMet(verdict)}>
            {`${name} ${describeVerdict(verdict, writeHz)}`}
          </p>
        );
      })}
    </div>
  );
}
