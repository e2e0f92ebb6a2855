import type { Step } from '@/lib/derivation/step';
import { stopIndex, stopsOf, type Stop } from '@/lib/lesson/deck';
import { useWorkingViews } from '../equations/working/useWorkingViews';
import {
  useDerivationId,
  useIsWorked,
  useSelector,
  useSetting,
  useStageValue,
} from '../store/hooks';
import type { Deck, Slide } from './slide';

export interface Position {
  readonly stops: readonly Stop[];
  readonly index: number;
  readonly slide: Slide;
  readonly derivationId?: string;
  /** The steps of a working are still on their way, and will add stops. */
  readonly awaitsSteps: boolean;
}

/** Stands for the working of the edited stage, which is not in the table of derivations. */
export const WORKED = 'worked';

/** Where the presentation is. Its length depends on the type of filter, as the derivations do. */
export function useStops({ slides, stepIds }: Deck): Position {
  const isTyped = useStageValue('type') === 'analog';
  const isWorked = useIsWorked();
  const inTable = useDerivationId();
  const ofStage = isWorked ? WORKED : inTable;
  function derivationIdFor({ derivation }: Slide): string | undefined {
    if (derivation === 'typed') return isTyped ? ofStage : undefined;
    return derivation === 'stage' ? ofStage : derivation;
  }

  const hasWorking = slides.some((slide) => derivationIdFor(slide) === WORKED);
  const views = useWorkingViews(hasWorking);
  const step = useSetting('step');
  // Until the working has arrived, it is taken to have the step that the link names.
  const workedIds = useSelector(({ link }) =>
    typeof views === 'object' && isWorked
      ? views
          .stageWorking(link)
          ?.steps.map(({ id }) => id)
          .join()
      : step,
  );
  const idsOf = (id = ''): readonly Step['id'][] =>
    (id === WORKED ? (workedIds?.split(',') as Step['id'][] | undefined) : stepIds[id]) ?? [];

  const stops = stopsOf(
    slides.map((slide) => ({ id: slide.id, stepIds: idsOf(derivationIdFor(slide)) })),
  );
  const index = stopIndex(stops, { fig: useSetting('fig'), step });
  const slide = slides.find(({ id }) => id === stops[index].fig) ?? slides[0];
  return {
    stops,
    index,
    slide,
    derivationId: derivationIdFor(slide),
    awaitsSteps: hasWorking && !views,
  };
}
