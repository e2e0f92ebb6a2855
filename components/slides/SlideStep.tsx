import type { ReactNode } from 'react';
import type { Step } from '@/lib/derivation/step';
import { SettingChoice } from '../controls/setting-controls';
import { DerivationFailure } from '../equations/derivation-views';
import { LiveEquation } from '../equations/LiveEquation';
import { SectionSelect } from '../equations/SectionSelect';
import type { StepHeading } from '../equations/StepList';
import { useDerivation } from '../equations/useDerivation';
import { useWorkingViews, type WorkingViews } from '../equations/working/useWorkingViews';
import { useSetting } from '../store/hooks';
import { Fit } from './Fit';
import styles from './slides.module.css';
import { WORKED } from './useStops';

interface Props {
  readonly derivationId: string;
  readonly stepId: Step['id'];
}

interface FrameProps {
  readonly steps: readonly StepHeading[];
  readonly stepId: Step['id'];
  readonly choice: ReactNode;
  readonly children: ReactNode;
}

function Frame({ steps, stepId, choice, children }: FrameProps): ReactNode {
  const index = steps.findIndex(({ id }) => id === stepId);
  if (index < 0) return <div aria-busy="true" />;
  return (
    <section className={styles.step} data-testid="derivation-step" data-step={stepId}>
      <header>
        <h2>
          <span className="muted">{index + 1}</span> {steps[index].title}
        </h2>
        {choice}
      </header>
      <Fit className={styles.working}>{children}</Fit>
    </section>
  );
}

function BookStep({ derivationId, stepId }: Props): ReactNode {
  const { loaded, failed } = useDerivation(derivationId);
  const show = useSetting('derivation.show');
  const steps = loaded?.id === derivationId ? loaded.steps : [];

  const step = steps.find(({ id }) => id === stepId);
  if (failed) return <DerivationFailure />;
  if (!step) return <div aria-busy="true" />;

  const choice = (
    <SettingChoice
      setting="derivation.show"
      label="Symbols or numbers"
      options={{ symbols: 'Symbols', numbers: 'Numbers' }}
    />
  );
  return (
    <Frame steps={steps} stepId={stepId} choice={choice}>
      <p dangerouslySetInnerHTML={{ __html: step.reasonHtml }} />
      <LiveEquation equation={step[show]} />
      <SectionSelect />
    </Frame>
  );
}

function WorkedStep({ views, stepId }: { views: WorkingViews; stepId: Step['id'] }): ReactNode {
  const { NamesChoice, WorkedSlide, stageWorking, useHeadings } = views;
  return (
    <Frame
      steps={useHeadings(stageWorking)}
      stepId={stepId}
      choice={<NamesChoice numbers="Numbers" />}
    >
      <WorkedSlide id={stepId} />
    </Frame>
  );
}

export function SlideStep({ derivationId, stepId }: Props): ReactNode {
  const views = useWorkingViews(derivationId === WORKED);
  if (derivationId !== WORKED) return <BookStep derivationId={derivationId} stepId={stepId} />;
  if (views === 'failed') return <DerivationFailure />;
  return views ? <WorkedStep views={views} stepId={stepId} /> : <div aria-busy="true" />;
}
