'use client';

import { useDeferredValue, useEffect, useMemo, useState, type ReactNode } from 'react';
import { useStageValue } from '../store/hooks';
import { ScrollBox } from '../ui/ScrollBox';

type Typesetter = typeof import('@/lib/expression/render');

/** The reader's H(s), printed from the tree, and so as it was understood. KaTeX loads only for this. */
export function TypedFormula(): ReactNode {
  // Typesetting is slow the first time, and the plots need not wait for it.
  const { tree } = useDeferredValue(useStageValue('formula'));
  const [typesetter, setTypesetter] = useState<Typesetter>();
  useEffect(() => {
    // Without it the formula still shows in its field, and everything else works.
    import('@/lib/expression/render').then(setTypesetter, () => undefined);
  }, []);
  const markup = useMemo(
    () => typesetter && { __html: typesetter.renderFormula(tree) },
    [typesetter, tree],
  );

  return (
    <ScrollBox label="H(s) as understood">
      <div data-testid="typed-formula" className="live" dangerouslySetInnerHTML={markup} />
    </ScrollBox>
  );
}
