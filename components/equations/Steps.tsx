import { memo, useRef, type ReactNode } from 'react';
import type { TypesetStep } from '@/lib/derivation/typeset';
import { SettingChoice } from '../controls/setting-controls';
import { useActions, useSetting } from '../store/hooks';
import { OnScreen } from '../store/OnScreen';
import { Segments } from '../ui/Segments';
import { usePrinting } from '../ui/usePrinting';
import { DigitsSelect } from './DigitsSelect';
import styles from './equations.module.css';
import { LiveEquation } from './LiveEquation';

function Step({ step, number }: { step: TypesetStep; number: number }): ReactNode {
  return (
    <OnScreen as="li" className={styles.step} data-testid="derivation-step" data-step={step.id}>
      <h3>
        <span className={styles.number}>{number}</span> {step.title}
      </h3>
      <p dangerouslySetInnerHTML={{ __html: step.reasonHtml }} />
      <LiveEquation equation={step[useSetting('derivation.show')]} />
    </OnScreen>
  );
}

function StepBefore({ step }: { step: TypesetStep }): ReactNode {
  return (
    <div className={styles.before}>
      <p>The step before: {step.title}</p>
      <LiveEquation equation={step[useSetting('derivation.show')]} />
    </div>
  );
}

/** A derivation, whole or one step at a time. It is stepped while the link names one of its steps. */
export const Steps = memo(function Steps({ steps }: { steps: readonly TypesetStep[] }): ReactNode {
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
        <SettingChoice
          setting="derivation.show"
          label="Symbols or numbers"
          options={{ symbols: 'Symbols', numbers: 'My numbers' }}
        />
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
              <Step key={step.id} step={step} number={index + 1} />
            ),
        )}
      </ol>
      {current > 0 && <StepBefore step={steps[current - 1]} />}
    </div>
  );
});
