import type { InputHTMLAttributes, ReactNode } from 'react';
import { useDraft, type Commit } from './useDraft';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value'> {
  readonly value: string;
  readonly onCommit: Commit;
}

export function TextField({ value, onCommit, ...attributes }: Props): ReactNode {
  return <input type="text" {...attributes} {...useDraft(value, onCommit)} />;
}
