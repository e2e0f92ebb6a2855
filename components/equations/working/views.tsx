// Everything that needs KaTeX in the browser. It is fetched only when a working is shown.
import { useMemo, type ReactNode } from 'react';
import type { Step } from '@/lib/derivation/step';
import { useActions, useSelector, useSetting } from '../../store/hooks';
import { Segments } from '../../ui/Segments';
import styles from '../equations.module.css';
import { StepList, type StepHeading } from '../StepList';
import { closedFormWorking, stageWorking, stepIn, type WorkingSelector } from './selectors';
import { WorkedLines, WorkedReason } from './WorkedStep';

export { stageWorking };

/** Selected as text, so that the list is drawn again only when its steps change. */
export function useHeadings(of: WorkingSelector): readonly StepHeading[] {
  const text = useSelector(({ link }) => JSON.stringify(of(link)?.steps ?? [], ['id', 'title']));
  return useMemo(() => JSON.parse(text), [text]);
}

export function NamesChoice({ numbers = 'My numbers' }: { numbers?: string }): ReactNode {
  const { show } = useActions();
  const keepsNames = useSetting('derivation.names');
  if (!useSelector(({ link }) => stageWorking(link)?.canKeepNames)) return null;
  return (
    <Segments
      label="Symbols or numbers"
      value={keepsNames ? 'symbols' : 'numbers'}
      options={{ symbols: 'Symbols', numbers }}
      onChange={(value) => show({ 'derivation.names': value === 'symbols' })}
    />
  );
}

function WorkedSteps({ of, choice }: { of: WorkingSelector; choice?: ReactNode }): ReactNode {
  const steps = useHeadings(of);
  const omission = useSelector(({ link }) => of(link)?.omission);
  if (steps.length === 0)
    return <p className="aside">There is nothing to derive: this H(s) is only a gain.</p>;
  return (
    <>
      {omission && (
        <p className={`${styles.omission} aside`} data-testid="working-omission">
          {omission}
        </p>
      )}
      <StepList
        steps={steps}
        choice={choice}
        reasonOf={({ id }) => <WorkedReason of={of} id={id} />}
        equationOf={({ id }) => <WorkedLines key={id} of={of} id={id} />}
      />
    </>
  );
}

export const StageWorking = ({ choice }: { choice?: ReactNode }): ReactNode => (
  <WorkedSteps of={stageWorking} choice={choice ?? <NamesChoice />} />
);

export const ClosedForm = (): ReactNode => <WorkedSteps of={closedFormWorking} />;

/** About how many ems fit on a slide. The slide then chooses the size of its text. */
const SLIDE_ROW_WIDTH = 28;
/** A step of this many lines is set small in any case, and so has room for longer rows. */
const TALL_STEP = { lines: 4, rowWidth: 44 };

export function WorkedSlide({ id }: { id: Step['id'] }): ReactNode {
  const lines = useSelector(({ link }) => stepIn(stageWorking(link), id)?.lines.length ?? 0);
  const rowWidth = lines < TALL_STEP.lines ? SLIDE_ROW_WIDTH : TALL_STEP.rowWidth;
  return (
    <>
      <WorkedReason of={stageWorking} id={id} />
      <WorkedLines key={id} of={stageWorking} id={id} rowWidth={rowWidth} />
    </>
  );
}
