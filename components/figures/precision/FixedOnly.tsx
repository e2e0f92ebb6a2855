import type { ReactNode } from 'react';
import { useActions, useSelector } from '../../store/hooks';

/** For figures that mean something only with integers. */
export function FixedOnly({ what, children }: { what: string; children: ReactNode }): ReactNode {
  const { editDesign } = useActions();
  if (useSelector(({ link }) => link.design.arithmetic.kind === 'fixed')) return children;
  return (
    <p className="aside">
      <button
        type="button"
        onClick={() =>
          editDesign((design) => ({
            ...design,
            arithmetic: { ...design.arithmetic, kind: 'fixed' },
          }))
        }
      >
        Switch to fixed point
      </button>{' '}
      to see {what}.
    </p>
  );
}
