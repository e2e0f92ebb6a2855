'use client';

import { useEffect, useRef, useState, type HTMLAttributes, type ReactNode } from 'react';
import { createGate } from './gate';
import { NotebookContext, useNotebook } from './hooks';

interface Props extends HTMLAttributes<HTMLElement> {
  readonly as?: 'div' | 'section' | 'figure' | 'li';
}

/** What is inside follows a drag only while it is on screen. Otherwise it catches up at rest. */
export function OnScreen({ as = 'div', children, ...attributes }: Props): ReactNode {
  const Tag = as as 'div';
  const notebook = useNotebook();
  const [gate] = useState(() => createGate(notebook));
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => (element.current ? gate.watch(element.current) : undefined), [gate]);

  return (
    <Tag ref={element} data-gated="" {...attributes}>
      <NotebookContext value={gate}>{children}</NotebookContext>
    </Tag>
  );
}
