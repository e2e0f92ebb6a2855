'use client';

import type { ReactNode } from 'react';
import { FORMATS } from '@/lib/export/formats';
import type { ExportId } from '@/lib/export/ids';
import { Select } from '../controls/Select';
import { useActions, useSetting } from '../store/hooks';
import { Segments } from '../ui/Segments';
import { ExportedCode } from './ExportedCode';
import styles from './export.module.css';

const NONE = 'none';

const labelsOf = (ids: readonly ExportId[]): Partial<Record<ExportId, string>> =>
  Object.fromEntries(ids.map((id) => [id, FORMATS[id].label]));

const EVERY_LABEL = { [NONE]: 'Choose a format', ...labelsOf(Object.keys(FORMATS) as ExportId[]) };

interface Props {
  /** For a chapter: the few formats to offer, of which the first is shown from the start. */
  readonly formats?: readonly ExportId[];
}

export function ExportPanel({ formats }: Props): ReactNode {
  const { show } = useActions();
  const id = useSetting('export') ?? formats?.[0];

  const chooser =
    formats && id ? (
      <Segments
        label="Export format"
        value={id}
        options={labelsOf([...formats, id])}
        onChange={(chosen) => show({ export: chosen })}
      />
    ) : (
      <Select<ExportId | typeof NONE>
        label="Export format"
        value={id ?? NONE}
        options={EVERY_LABEL}
        groupOf={(option) => (option === NONE ? '' : FORMATS[option].family)}
        onChange={(chosen) => show({ export: chosen === NONE ? undefined : chosen })}
      />
    );

  return (
    <div className={styles.panel} data-compact={formats && ''}>
      <div className={styles.chooser}>{chooser}</div>
      {id && <ExportedCode key={id} id={id} />}
    </div>
  );
}
