import type { ReactNode } from 'react';
import { useActions, useSetting } from '../store/hooks';

interface Props {
  readonly setting: 'lab.derivation' | 'lab.closed-form' | 'lab.precision' | 'lab.structures';
  readonly invitation: string;
  /** The design itself shows that the reader came for this. */
  readonly needed?: boolean;
  readonly children: ReactNode;
}

/** Keeps its children behind a button. Whether it is open is part of the link. */
export function Fold({ setting, invitation, needed, children }: Props): ReactNode {
  const unfolded = useSetting(setting);
  const { show } = useActions();
  return (
    <>
      {!needed && (
        <button
          type="button"
          aria-expanded={unfolded}
          onClick={() => show({ [setting]: !unfolded })}
        >
          {unfolded ? 'Hide' : invitation}
        </button>
      )}
      {(needed || unfolded) && children}
    </>
  );
}
