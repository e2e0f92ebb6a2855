import { useCallback, useEffect } from 'react';
import { withSampleRate } from '@/lib/design/adopt';
import { SAMPLE_RATE_RANGE_HZ } from '@/lib/design/limits';
import { InputError } from '@/lib/input-error';
import { within } from '@/lib/math/scalar';
import type { TableOptions } from '@/lib/recording/recording';
import type { SyntheticId } from '@/lib/recording/synthetic-ids';
import { formatHz, formatSeconds } from '@/lib/text/format';
import { useActions, useNotebook, useSelector, useSetting } from '../store/hooks';
import { openRecording, useRecording, type Opened } from './store';

/** Shows why something failed, unless the reader cancelled it. */
export function useFailure(): (error: unknown) => void {
  const { refuse } = useActions();
  return useCallback(
    (error) => {
      if (!(error instanceof InputError)) throw error;
      if (error.message !== 'Cancelled.') refuse(error.message);
    },
    [refuse],
  );
}

export const isUsableRate = (hz: number): boolean => within(hz, SAMPLE_RATE_RANGE_HZ);

export function describeUnusableRate(hz: number): string {
  const [leastHz, greatestHz] = SAMPLE_RATE_RANGE_HZ;
  const limit =
    hz < leastHz
      ? `below the least sample rate, ${formatHz(leastHz)}`
      : `above the greatest sample rate, ${formatHz(greatestHz)}`;
  return `One sample every ${formatSeconds(1 / hz, 7)} is ${limit}`;
}

/** Opens a recording, and gives the design its sample rate. */
export function useOpenRecording(): (
  source: Opened['source'],
  options?: TableOptions,
) => Promise<void> {
  const { store, actions } = useNotebook();
  const fail = useFailure();

  async function open(source: Opened['source'], options?: TableOptions): Promise<void> {
    const { rate } = await openRecording(source, options);
    const present = store.getState().link.design;
    const stays = `the present ${formatHz(present.sampleRateHz)} stays`;
    const note = rate
      ? `${describeUnusableRate(rate.hz)}, so ${stays}. You can count in samples instead.`
      : `This file gives no sample rate, so ${stays}. If that is wrong, type the right one.`;
    const { design, notes } =
      rate && isUsableRate(rate.hz)
        ? withSampleRate(present, rate.hz)
        : { design: present, notes: [note] };
    const signal = typeof source === 'string' ? source : undefined;
    const taken = actions.edit(({ settings }) => ({
      design,
      zooms: {},
      settings: { ...settings, 'recording.signal': signal, 'recording.channel': 1 },
    }));
    if (taken) actions.notify(...notes);
  }
  return (source, options) => open(source, options).catch(fail);
}

/** Several figures ask for the same signal at once, and it is made only once. */
let underWay: SyntheticId | undefined;

/** Opens the signal that a link or an undo names, and `startsWith` while there is none at all. */
export function useLinkedRecording(startsWith?: SyntheticId): void {
  const linked = useSetting('recording.signal');
  const ready = useSelector((state) => state.ready);
  const fail = useFailure();

  useEffect(() => {
    const { opened, job } = useRecording.getState();
    const wanted = linked ?? (opened || job ? undefined : startsWith);
    if (!ready || !wanted || wanted === opened?.source || wanted === underWay) return;
    underWay = wanted;
    void openRecording(wanted)
      .catch(fail)
      .finally(() => {
        if (underWay === wanted) underWay = undefined;
      });
  }, [linked, ready, startsWith, fail]);
}

export function useChannelIndex(): number {
  const count = useRecording(({ opened }) => opened?.summary.channelNames.length ?? 1);
  return Math.min(useSetting('recording.channel'), count) - 1;
}
