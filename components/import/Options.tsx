import type { ReactNode } from 'react';
import type { Option } from '@/lib/import/report';
import { Segments } from '../ui/Segments';

interface Props {
  readonly label: string;
  readonly options: readonly Option[];
  readonly taken: string;
  readonly onPick: (id: string) => void;
}

/** Ids may come from the reader's text, so the buttons are keyed by position. */
export function Options({ label, options, taken, onPick }: Props): ReactNode {
  return (
    <Segments
      label={label}
      value={String(options.findIndex(({ id }) => id === taken))}
      options={Object.fromEntries(options.map((option, index) => [index, option.label]))}
      onChange={(index) => onPick(options[Number(index)].id)}
    />
  );
}
