import type { ReactNode } from 'react';
import { useStageValue } from '../store/hooks';
import { StageDerivation } from './derivation-views';

/** The worked steps of the reader's own H(s), once there is one. */
export function TypedDerivation(): ReactNode {
  return useStageValue('type') === 'analog' ? (
    <StageDerivation />
  ) : (
    <p className="aside">The steps appear here once the type is “Typed H(s)”.</p>
  );
}
