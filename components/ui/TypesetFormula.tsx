'use client';

import { useDeferredValue, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Expression } from '@/lib/expression/expression';
import { ScrollBox } from './ScrollBox';

type Typesetter = typeof import('@/lib/expression/render');

/** An H(s) printed from its tree, and so as it was understood. KaTeX loads only for this. */
export function TypesetFormula(props: { tree: Expression }): ReactNode {
  // Typesetting is slow the first time, and the plots need not wait for it.
  const tree = useDeferredValue(props.tree);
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
