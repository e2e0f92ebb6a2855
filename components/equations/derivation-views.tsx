'use client';

import type { ReactNode } from 'react';
import { hasBookSteps } from '@/lib/derivation/scope';
import { editedStage } from '@/lib/link/link';
import { useDerivationId, useIsWorked, useSelector, useSetting } from '../store/hooks';
import styles from './equations.module.css';
import { SectionSelect } from './SectionSelect';
import { ShowChoice, Steps } from './Steps';
import { useDerivation, type Loaded } from './useDerivation';
import { useWorkingViews } from './working/useWorkingViews';

export function FixedDerivation({ steps }: Pick<Loaded, 'steps'>): ReactNode {
  return <Steps steps={steps} />;
}

export function DerivationFailure(): ReactNode {
  return (
    <p role="alert" className="warning">
      The derivation could not be loaded. Check the connection, and reload the page.
    </p>
  );
}

function Fetched({ id, first }: { id: string; first?: Loaded }): ReactNode {
  const { loaded, failed } = useDerivation(id, first);
  if (failed) return <DerivationFailure />;
  return (
    <div className={loaded?.id === id ? 'live' : `${styles.outgoing} live`}>
      {loaded && <Steps steps={loaded.steps} />}
    </div>
  );
}

function Worked({
  view,
  choice,
}: {
  view: 'StageWorking' | 'ClosedForm';
  choice?: ReactNode;
}): ReactNode {
  const views = useWorkingViews();
  if (views === 'failed') return <DerivationFailure />;
  if (!views) return <div aria-busy="true" className={styles.arriving} />;
  const View = views[view];
  return <View choice={choice} />;
}

/** The partial fractions of the whole filter, and its impulse response. */
export const ClosedForm = (): ReactNode => <Worked view="ClosedForm" />;

/** The derivation of the stage being edited. `first` is the one that came with the page. */
export function StageDerivation({ first }: { first?: Loaded }): ReactNode {
  const id = useDerivationId();
  const isWorked = useIsWorked();
  const isInBook = useSelector(({ link }) => hasBookSteps(editedStage(link)));
  const showsSymbols = useSetting('derivation.show') === 'symbols';
  // A chapter opens on the book's general steps, where there are any, and needs no KaTeX for them.
  const hasBoth = first !== undefined && isInBook;
  if (isWorked && !(hasBoth && showsSymbols))
    return <Worked view="StageWorking" choice={hasBoth ? <ShowChoice /> : undefined} />;
  if (!id) {
    return (
      <p className="aside">
        There is nothing to derive: this filter does not come from an H(s). Choose another type to
        see its steps.
      </p>
    );
  }
  return (
    <>
      <SectionSelect />
      <Fetched id={id} first={first} />
    </>
  );
}
