'use client';

import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Numbers } from '@/lib/derivation/scope';
import { fillSlots, shapeOf, slotText, type Equation } from '@/lib/derivation/slots';
import { useNumbers, useSetting } from '../store/hooks';
import { OnScreen } from '../store/OnScreen';
import { ScrollBox } from '../ui/ScrollBox';
import styles from './equations.module.css';
import { SlotWriter } from './slot-writer';

interface Props {
  readonly equation: Equation;
  readonly numbers: Numbers;
}

function Slotted({ equation, numbers }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const layer = useRef<HTMLDivElement>(null);
  const digits = useSetting('derivation.digits');
  const [markup] = useState(() => ({ __html: fillSlots(equation, numbers, digits) }));
  const writer = useRef<SlotWriter>(undefined);

  useLayoutEffect(() => {
    if (!element.current || !layer.current) return;
    writer.current ??= new SlotWriter(element.current, layer.current);
    writer.current.update(equation.slots.map((slot) => slotText(slot, numbers, digits)));
    return () => writer.current?.stop();
  }, [element, layer, equation, numbers, digits]);

  return (
    <div className={`${styles.equation} ${equation.slots.length > 0 ? 'live' : ''}`}>
      <div ref={element} className={styles.typeset} dangerouslySetInnerHTML={markup} />
      <div ref={layer} className={styles.layer} aria-hidden="true" />
    </div>
  );
}

/** A typeset equation, with the given numbers in its slots. */
export function EquationWith(props: Props): ReactNode {
  return (
    <ScrollBox label="Equation">
      <Slotted key={shapeOf(props.equation, props.numbers)} {...props} />
    </ScrollBox>
  );
}

function WithDesign({ equation }: Pick<Props, 'equation'>): ReactNode {
  return <EquationWith equation={equation} numbers={useNumbers()} />;
}

/** The same, with the numbers of the design. */
export function LiveEquation({ equation }: Pick<Props, 'equation'>): ReactNode {
  return (
    <OnScreen>
      <WithDesign equation={equation} />
    </OnScreen>
  );
}
