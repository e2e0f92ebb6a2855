import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Design } from '@/lib/design/design';
import { FORMATS } from '@/lib/export/formats';
import type { ExportId } from '@/lib/export/ids';
import type { Exported, Writer } from '@/lib/export/job';
import { designQuery } from '@/lib/link/design-keys';
import { specificationOf } from '@/lib/link/specification-keys';
import { useDesign, useSelector, useSetting } from '../store/hooks';
import { sitePath } from '../ui/site-path';

const labAddressOf = (design: Design): string =>
  `${location.origin}${sitePath('/lab/')}?${designQuery(design)}`;

/** The present design as code. Nothing until the writer has arrived, and so nothing on the server. */
export function useExported(id: ExportId): Exported | 'failed' | undefined {
  const [loaded, setLoaded] = useState<{ id: ExportId; write?: Writer }>();
  const ready = useSelector((state) => state.ready);
  const design = useDesign();
  const digits = useSetting('derivation.digits');
  const keepsNames = useSetting('derivation.names');
  // No other format is written again when the mask moves.
  const specification = useSelector(
    useShallow(({ link }) => (id === 'latex' ? specificationOf(link.settings) : undefined)),
  );
  // Bare coefficients have no other working.
  const hasClosedForm =
    useSetting('lab.closed-form') || design.stages.every(({ type }) => type === 'custom');
  // Judging a word length takes a while, so the plots of a drag are drawn first.
  const lagging = useDeferredValue(design);
  const shown = useSelector(({ motion }) => motion === 'drag') ? lagging : design;

  useEffect(() => {
    let isWanted = true;
    FORMATS[id].load().then(
      (write) => isWanted && setLoaded({ id, write }),
      () => isWanted && setLoaded({ id }),
    );
    return () => {
      isWanted = false;
    };
  }, [id]);

  return useMemo(() => {
    if (!ready || loaded?.id !== id) return undefined;
    const working = { digits, keepsNames, hasClosedForm, specification };
    return loaded.write?.({ design: shown, address: labAddressOf(shown), working }) ?? 'failed';
  }, [ready, loaded, id, shown, digits, keepsNames, hasClosedForm, specification]);
}
