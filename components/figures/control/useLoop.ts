import { loopOf } from '@/lib/control/from-link';
import type { Filter } from '@/lib/filter/filter';
import { InputError } from '@/lib/input-error';
import { useSelector } from '../../store/hooks';

/** Nothing while the loop cannot be modelled. `LoopReadings` says why. */
export function useLoop(): Filter | undefined {
  const loop = useSelector(({ link }) => loopOf(link));
  return loop instanceof InputError ? undefined : loop;
}
