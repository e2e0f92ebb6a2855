'use client';

import { useState, type ReactNode } from 'react';
import { KINDS } from '@/lib/design/kinds';
import { withMethod } from '@/lib/design/method-choice';
import { METHOD_IDS, METHODS } from '@/lib/design/methods/methods';
import { methodOf } from '@/lib/design/stage';
import { editedStage } from '@/lib/link/link';
import { useActions, useSelector, useStageValue } from '../store/hooks';
import { Select } from './Select';

const LABELS = Object.fromEntries(METHOD_IDS.map((id) => [id, METHODS[id].label]));

export function MethodSelect(): ReactNode {
  const { editStage } = useActions();
  const method = useSelector(({ link }) => methodOf(editedStage(link)));
  return (
    KINDS[useStageValue('type')].analog && (
      <Select
        label="Method"
        value={method}
        options={LABELS}
        onChange={(next) => editStage((stage) => withMethod(stage, next))}
      />
    )
  );
}

/** For pages that are about the bilinear transform: it shows from the first time that a design uses another. */
export function MethodSelectOnceNeeded(): ReactNode {
  const isNeeded = useSelector(({ link }) => methodOf(editedStage(link)) !== 'bilinear');
  const [isShown, setIsShown] = useState(false);
  if (isNeeded && !isShown) setIsShown(true);
  return isShown && <MethodSelect />;
}
