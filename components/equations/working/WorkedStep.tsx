import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import type { Step } from '@/lib/derivation/step';
import { typesetReason, typesetWorked } from '@/lib/derivation/working/typeset';
import { cancelAtRest, isDragging, whenAtRest } from '../../rest';
import { useSelector, useSetting } from '../../store/hooks';
import styles from '../equations.module.css';
import { EquationWith } from '../LiveEquation';
import { stepIn, type WorkingSelector } from './selectors';

interface Props {
  readonly of: WorkingSelector;
  readonly id: Step['id'];
}

export function WorkedReason({ of, id }: Props): ReactNode {
  const reason = useSelector(({ link }) => stepIn(of(link), id)?.reason ?? '');
  const warning = useSelector(({ link }) => stepIn(of(link), id)?.warning);
  const markup = useMemo(() => ({ __html: typesetReason(reason) }), [reason]);
  return (
    <>
      <p dangerouslySetInnerHTML={markup} />
      {warning && <p className="warning">{warning}</p>}
    </>
  );
}

/** The width of an element in the ems of an equation inside it. A probe is one such em wide. */
function useRowWidth(): [ref: (probe: HTMLElement | null) => void, ems: number | undefined] {
  const [probe, setProbe] = useState<HTMLElement | null>(null);
  const [ems, setEms] = useState<number>();
  useLayoutEffect(() => {
    const column = probe?.closest('[data-column]');
    if (!probe || !column) return;
    const observer = new ResizeObserver(() => {
      const emPx = parseFloat(getComputedStyle(probe).fontSize);
      if (column.clientWidth > 0) setEms(Math.floor(column.clientWidth / emPx - 0.6));
    });
    observer.observe(column);
    return () => observer.disconnect();
  }, [probe]);
  return [setProbe, ems];
}

const NO_NUMBERS = {};

/** The lines of a step, broken to fit their column, or to `rowWidth` ems if that is given. */
export function WorkedLines({ of, id, rowWidth }: Props & { rowWidth?: number }): ReactNode {
  const lines = useSelector(({ link }) => stepIn(of(link), id)?.lines);
  const digits = useSetting('derivation.digits');
  const [probe, measured] = useRowWidth();
  const [restedLines, setRestedLines] = useState(lines);
  const isSteady = lines !== restedLines && isDragging();

  useEffect(() => {
    const rest = (): void => setRestedLines(lines);
    whenAtRest(rest);
    return () => cancelAtRest(rest);
  }, [lines]);

  const width = rowWidth ?? measured;
  const equation = useMemo(
    () =>
      lines?.length && width
        ? typesetWorked(lines, { rowWidth: width, digits, isSteady })
        : undefined,
    [lines, width, digits, isSteady],
  );
  return (
    <div data-column="" data-testid={id === 'prototype' ? 'typed-formula' : undefined}>
      <span ref={probe} className={styles.probe} />
      {equation && <EquationWith equation={equation} numbers={NO_NUMBERS} />}
    </div>
  );
}
