'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { derivationIdOf } from '@/lib/derivation/scope';
import type { TypesetStep } from '@/lib/derivation/typeset';
import { useSampleRateHz, useSectionChoice, useStage, useStageValue } from '../store/hooks';
import { sitePath } from '../ui/site-path';
import { SectionSelect } from './SectionSelect';
import { Steps } from './Steps';
import { TypedFormula } from './TypedFormula';

interface Loaded {
  readonly id: string;
  readonly steps: readonly TypesetStep[];
}

export function FixedDerivation({ steps }: Pick<Loaded, 'steps'>): ReactNode {
  return <Steps steps={steps} />;
}

function Fetched({ id, first }: { id: string; first?: Loaded }): ReactNode {
  const [fetched, setFetched] = useState<Loaded>();
  const [failedId, setFailedId] = useState<string>();
  const loaded = first?.id === id ? first : (fetched ?? first);

  useEffect(() => {
    if (id === first?.id) return;
    const request = new AbortController();
    fetch(sitePath(`/derivations/${id}.json`), request)
      .then((response) => response.json())
      .then((steps) => setFetched({ id, steps }))
      .catch(() => !request.signal.aborted && setFailedId(id));
    return () => request.abort();
  }, [id, first?.id]);

  if (failedId === id && loaded?.id !== id) {
    return (
      <p role="alert" className="warning">
        The derivation could not be loaded. Check the connection, and reload the page.
      </p>
    );
  }
  // The last one keeps its room while the next arrives, so that the page does not jump.
  return (
    <div className="live" style={loaded?.id === id ? undefined : { visibility: 'hidden' }}>
      {loaded && <Steps steps={loaded.steps} />}
    </div>
  );
}

/** The derivation of the stage being edited. */
export function StageDerivation({ first }: { first?: Loaded }): ReactNode {
  const id = derivationIdOf(useStage(), useSampleRateHz(), useSectionChoice().index);
  const isTyped = useStageValue('type') === 'analog';
  return (
    <>
      {isTyped && <TypedFormula />}
      <SectionSelect />
      {id ? (
        <Fetched id={id} first={first} />
      ) : (
        <p className="aside">
          There is nothing to derive: this filter does not come from an H(s) with poles. Choose
          another type to see its steps.
        </p>
      )}
    </>
  );
}
