// What the link asks a design to be compared with.
import { activeStages } from '@/lib/design/design';
import { hasOriginal } from '@/lib/design/kinds';
import { methodOf } from '@/lib/design/stage';
import type { LinkState } from '@/lib/link/link';
import type { Settings } from '@/lib/link/settings';
import { useSelector } from '../../store/hooks';

export type Comparison = NonNullable<Settings['compare']>;

/** Unless the link says, a reader who has typed an H(s) or chosen a method sees the analog filter. */
function comparisonOf({ design, settings }: LinkState, fixed?: Comparison): Comparison | undefined {
  const stages = activeStages(design).filter(hasOriginal);
  if (stages.length === 0) return undefined;
  const isWanted = stages.some(
    (stage) => stage.type === 'analog' || methodOf(stage) !== 'bilinear',
  );
  return fixed ?? settings.compare ?? (isWanted ? 'analog' : 'off');
}

/** Nothing if the design has no analog filter to be compared with. */
export const useComparison = (fixed?: Comparison): Comparison | undefined =>
  useSelector(({ link }) => comparisonOf(link, fixed));
