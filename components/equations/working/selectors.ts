// The workings of the present state. Each is made once, however many steps ask for it.
import type { WorkedStep } from '@/lib/derivation/working/board';
import { impulseResponseWorking } from '@/lib/derivation/working/impulse-response';
import { workingOf, type Working } from '@/lib/derivation/working/working';
import { filterOf } from '@/lib/design/design';
import { editedStage, type LinkState } from '@/lib/link/link';
import { specificationOf } from '@/lib/link/specification-keys';
import { memoize } from '@/lib/memoize';

export type WorkingSelector = (link: LinkState) => Working | undefined;

export const stageWorking: WorkingSelector = memoize((link) =>
  workingOf(editedStage(link), link.design.sampleRateHz, {
    keepsNames: link.settings['derivation.names'],
    digits: link.settings['derivation.digits'],
    specification: specificationOf(link.settings),
  }),
);

export const closedFormWorking: WorkingSelector = memoize((link) => ({
  steps: impulseResponseWorking(filterOf(link.design), link.settings['derivation.digits']),
  canKeepNames: false,
}));

export const stepIn = (
  working: Working | undefined,
  id: WorkedStep['id'],
): WorkedStep | undefined => working?.steps.find((step) => step.id === id);
