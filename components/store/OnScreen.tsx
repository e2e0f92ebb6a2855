'use client';

import { useEffect, useRef, useState, type HTMLAttributes, type ReactNode } from 'react';
import { cancelAtRest, whenAtRest } from '../rest';
import { NotebookContext, useNotebook } from './hooks';
import type { Notebook } from './store';

interface Gate extends Notebook {
  readonly setOpen: (open: boolean) => void;
}

/** The same notebook, but while the gate is shut its listeners hear of changes only at rest. */
function createGate(notebook: Notebook): Gate {
  const listeners = new Set<() => void>();
  let isOpen = true;
  let unsubscribe: (() => void) | undefined;

  const tell = (): void => listeners.forEach((listener) => listener());
  const onChange = (): void =>
    isOpen || !notebook.store.getState().motion ? tell() : whenAtRest(tell);

  function subscribe(listener: () => void): () => void {
    unsubscribe ??= notebook.store.subscribe(onChange);
    listeners.add(listener);
    return () => {
      listeners.delete(listener);
      if (listeners.size > 0) return;
      unsubscribe?.();
      unsubscribe = undefined;
      cancelAtRest(tell);
    };
  }

  return {
    ...notebook,
    store: { ...notebook.store, subscribe: subscribe as Notebook['store']['subscribe'] },
    setOpen(open) {
      isOpen = open;
      if (open) tell();
    },
  };
}

interface Props extends HTMLAttributes<HTMLElement> {
  readonly as?: 'div' | 'section' | 'figure' | 'li';
}

/** What is inside follows a drag only while it is on screen. Otherwise it catches up at rest. */
export function OnScreen({ as = 'div', children, ...attributes }: Props): ReactNode {
  const Tag = as as 'div';
  const notebook = useNotebook();
  const [gate] = useState(() => createGate(notebook));
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      gate.setOpen(entries[entries.length - 1].isIntersecting),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [gate]);

  return (
    <Tag ref={element} {...attributes}>
      <NotebookContext value={gate}>{children}</NotebookContext>
    </Tag>
  );
}
