import { memo, type ReactNode } from 'react';
import type { TypesetStep } from '@/lib/derivation/typeset';
import { SettingChoice } from '../controls/setting-controls';
import { useSetting } from '../store/hooks';
import { LiveEquation } from './LiveEquation';
import { StepList } from './StepList';

export const ShowChoice = (): ReactNode => (
  <SettingChoice
    setting="derivation.show"
    label="Symbols or numbers"
    options={{ symbols: 'Symbols', numbers: 'My numbers' }}
  />
);

/** One of the book's own derivations, which are typeset at build time. */
export const Steps = memo(function Steps({ steps }: { steps: readonly TypesetStep[] }): ReactNode {
  const show = useSetting('derivation.show');
  return (
    <StepList
      steps={steps}
      choice={<ShowChoice />}
      reasonOf={({ reasonHtml }) => <p dangerouslySetInnerHTML={{ __html: reasonHtml }} />}
      equationOf={(step) => <LiveEquation equation={step[show]} />}
    />
  );
});
