import { cancelAtRest, whenAtRest } from '../rest';
import type { Notebook } from './store';

export interface Gate extends Notebook {
  /** Opens and shuts the gate as the element comes and goes. Returns the way to stop. */
  readonly watch: (element: HTMLElement) => () => void;
}

/** The same notebook, but while the gate is shut its listeners hear of changes only at rest. */
export function createGate(notebook: Notebook): Gate {
  const listeners = new Set<() => void>();

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function watch(element: HTMLElement): () => void {
    let isOpen = true;

    function tell(): void {
      element.removeAttribute('data-asleep');
      listeners.forEach((listener) => listener());
    }
    const unsubscribe = notebook.store.subscribe(() => {
      const { motion } = notebook.store.getState();
      if (isOpen || !motion) return tell();
      // Asleep, it is not even painted. Typeset mathematics is slow to paint, changed or not.
      if (motion !== 'jump') element.toggleAttribute('data-asleep', true);
      whenAtRest(tell);
    });
    const observer = new IntersectionObserver((entries) => {
      isOpen = entries[entries.length - 1].isIntersecting;
      if (isOpen) tell();
    });
    observer.observe(element);
    tell();

    return () => {
      unsubscribe();
      observer.disconnect();
      cancelAtRest(tell);
    };
  }

  // Only hooks and other gates subscribe here, and they read the state for themselves.
  const store = { ...notebook.store, subscribe: subscribe as Notebook['store']['subscribe'] };
  return { ...notebook, store, watch };
}
