'use client';

import type { ReactNode } from 'react';
import type { Design } from '@/lib/design/design';
import { centreHzOf, withStageType } from '@/lib/design/edit';
import { FILTER_TYPES, KINDS } from '@/lib/design/kinds';
import { checkDesign } from '@/lib/design/limits';
import { PRESETS } from '@/lib/design/presets';
import { atSampleRate, inRadPerSecond, scaledToSampleRate } from '@/lib/design/sample-rate';
import type { FilterType } from '@/lib/design/stage';
import { passes } from '@/lib/input-error';
import { designQuery } from '@/lib/link/design-keys';
import { editedIndex, editedStage, patchState } from '@/lib/link/link';
import { formatHz } from '@/lib/text/format';
import { readSampleRate } from '@/lib/text/read-frequency';
import {
  useActions,
  useNotebook,
  useSampleRateHz,
  useSelector,
  useStageValue,
} from '../store/hooks';
import { NumberLine } from './NumberField';
import { Select } from './Select';

const TYPE_LABELS = Object.fromEntries(FILTER_TYPES.map((type) => [type, KINDS[type].label]));

export function TypeSelect(): ReactNode {
  const { store, actions } = useNotebook();

  function choose(type: FilterType): void {
    const before = editedStage(store.getState().link);
    actions.edit((link) => ({ design: withStageType(link.design, editedIndex(link), type) }));
    const after = editedStage(store.getState().link);
    const notes = [
      after.order !== before.order &&
        `Order ${before.order} is more than this filter can have, so it is now ${after.order}.`,
      after.attenuationDb !== before.attenuationDb &&
        `An attenuation of ${before.attenuationDb} dB is too little for this ripple and order, so it is now ${after.attenuationDb} dB.`,
    ].filter((note) => note !== false);
    if (notes.length > 0) actions.notify(...notes);
  }

  return (
    <Select
      label="Type"
      value={useStageValue('type')}
      options={TYPE_LABELS}
      groupOf={(type) => KINDS[type].family}
      onChange={choose}
    />
  );
}

export function SampleRateField(): ReactNode {
  const { store, actions } = useNotebook();
  // A zoom is in hertz or in samples, and would mean something else at the new rate.
  const take = (design: Design): boolean => actions.edit(() => ({ design, zooms: {} }));

  function commit(sampleRateHz: number): boolean {
    const { design } = store.getState().link;
    if (take(atSampleRate(design, sampleRateHz))) return true;
    const plain = atSampleRate(inRadPerSecond(design), sampleRateHz);
    if (passes(() => checkDesign(plain)))
      actions.offer({ label: 'Read s in rad/s, which needs no f₀', take: () => take(plain) });
    const scaled = scaledToSampleRate(design, sampleRateHz);
    if (passes(() => checkDesign(scaled))) {
      const moved = scaled.stages.filter((stage, index) => stage !== design.stages[index]);
      const where = moved.length === 1 && centreHzOf(moved[0], sampleRateHz);
      const label = `Scale it with the sample rate${where ? `, to ${formatHz(where)}` : ''}`;
      actions.offer({ label, take: () => take(scaled) });
    }
    return false;
  }

  return (
    <NumberLine
      name="Sample rate"
      unit="Hz"
      value={useSampleRateHz()}
      read={readSampleRate}
      onCommit={commit}
    />
  );
}

const PRESET_LABELS = {
  '': 'Choose an example…',
  ...Object.fromEntries(PRESETS.map(({ link, label }) => [link, label])),
};

export function PresetSelect(): ReactNode {
  const { edit } = useActions();
  const current = useSelector(({ link }) => {
    const query = link.design.stages.length === 1 ? designQuery(link.design) : '';
    return query in PRESET_LABELS ? query : '';
  });
  return (
    <Select<string>
      label="Preset"
      value={current}
      options={PRESET_LABELS}
      groupOf={(query) => PRESETS.find(({ link }) => link === query)?.group ?? ''}
      onChange={(query) =>
        query && edit((link) => ({ ...patchState(link, query), held: link.held }))
      }
    />
  );
}
