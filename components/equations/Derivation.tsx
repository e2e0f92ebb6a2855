import type { ReactNode } from 'react';
import { DERIVATIONS } from '@/lib/derivation/derivations';
import { typesetStep } from '@/lib/derivation/typeset';
import { FixedDerivation, StageDerivation } from './derivation-views';

interface Props {
  /** A key of the table of derivations. */
  readonly of: string;
  /** Show that of whichever type the reader chooses. `of` is then just the one sent with the page. */
  readonly followsType?: boolean;
}

export function Derivation({ of, followsType }: Props): ReactNode {
  const steps = DERIVATIONS[of].map(typesetStep);
  return followsType ? (
    <StageDerivation first={{ id: of, steps }} />
  ) : (
    <FixedDerivation steps={steps} />
  );
}
