import { useRef, type ReactNode } from 'react';
import type { Step } from '@/lib/derivation/step';
import { useActions, useSetting } from '../store/hooks';
import { OnScreen } from '../store/OnScreen';
import { Segments } from '../ui/Segments';
import { usePrinting } from '../ui/usePrinting';
import { DigitsSelect } from './DigitsSelect';
import styles from './equations.module.css';

export type StepHeading = Pick<Step, 'id' | 'title'>;

interface Props<Item extends StepHeading> {
  readonly steps: readonly Item[];
  /** The choice between symbols and numbers, if there is one. */
  readonly choice?: ReactNode;
  readonly reasonOf: (step: Item) => ReactNode;
  readonly equationOf: (step: Item) => ReactNode;
}

/** A derivation, whole or one step at a time. It is stepped while the link names one of its steps. */
export function StepList<Item extends StepHeading>({
  steps,
  choice,
  reasonOf,
  equationOf,
}: Props<Item>): ReactNode {
  const { show } = useActions();
  const stepId = useSetting('step');
  const current = usePrinting() ? -1 : steps.findIndex(({ id }) => id === stepId);
  const element = useRef<HTMLDivElement>(null);

  function goTo(index: number): void {
    show({ step: steps[index]?.id });
    if ((element.current?.getBoundingClientRect().top ?? 0) < 0) element.current?.scrollIntoView();
  }

  return (
    <div ref={element} className={styles.derivation} data-stepping={current >= 0 || undefined}>
      <div className={styles.bar}>
        <Segments
          label="How to read the derivation"
          value={current < 0 ? 'whole' : 'steps'}
          options={{ whole: 'Whole', steps: 'Step by step' }}
          onChange={(mode) => goTo(mode === 'whole' ? -1 : Math.max(0, current))}
        />
        {choice}
        <DigitsSelect />
        {current >= 0 && (
          <span className={styles.stepper}>
            <button
              type="button"
              aria-label="Previous step"
              aria-disabled={current === 0}
              onClick={() => goTo(Math.max(0, current - 1))}
            >
              Previous
            </button>
            <span aria-live="polite">
              {current + 1} of {steps.length}
            </span>
            <button
              type="button"
              aria-label="Next step"
              aria-disabled={current === steps.length - 1}
              onClick={() => goTo(Math.min(steps.length - 1, current + 1))}
            >
              Next
            </button>
          </span>
        )}
      </div>
      <ol>
        {steps.map(
          (step, index) =>
            (current < 0 || index === current) && (
              <OnScreen
                key={step.id}
                as="li"
                className={styles.step}
                data-testid="derivation-step"
                data-step={step.id}
              >
                <h3>
                  <span className={styles.number}>{index + 1}</span> {step.title}
                </h3>
                {reasonOf(step)}
                {equationOf(step)}
              </OnScreen>
            ),
        )}
      </ol>
      {current > 0 && (
        <div className={styles.before}>
          <p>The step before: {steps[current - 1].title}</p>
          {equationOf(steps[current - 1])}
        </div>
      )}
    </div>
  );
}
