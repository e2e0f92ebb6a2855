import { filterOf } from '../design/design';
import type { Filter } from '../filter/filter';
import { attempt, type InputError } from '../input-error';
import type { LinkState } from '../link/link';
import { memoize } from '../memoize';
import { openLoop } from './loop';

/** The open loop with the design in it, or why it cannot be modelled at this sample rate. */
export const loopOf = memoize(({ design, settings }: LinkState): Filter | InputError =>
  attempt(() =>
    openLoop(
      {
        plant: { resonanceHz: settings['plant.resonance'], damping: settings['plant.damping'] },
        gainHz: settings['loop.gain'],
        delaySamples: settings['loop.delay'],
        lead: settings['lead.on']
          ? { centreHz: settings['lead.centre'], ratio: settings['lead.ratio'] }
          : undefined,
      },
      filterOf(design),
    ),
  ),
);
