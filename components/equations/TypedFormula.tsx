'use client';

import type { ReactNode } from 'react';
import { useStageValue } from '../store/hooks';
import { TypesetFormula } from '../ui/TypesetFormula';

export function TypedFormula(): ReactNode {
  return <TypesetFormula tree={useStageValue('formula').tree} />;
}
