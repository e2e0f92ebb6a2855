'use client';

import { useEffect, type ReactNode } from 'react';
import { addressOf } from '../store/address';
import { useNotebook, useSelector } from '../store/hooks';
import { CopyButton } from '../ui/CopyButton';
import styles from './controls.module.css';

export function Toolbar({ children }: { children?: ReactNode }): ReactNode {
  const { store, actions } = useNotebook();
  const canUndo = useSelector(({ past }) => past.length > 0);
  const canRedo = useSelector(({ future }) => future.length > 0);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      // A text field has an undo of its own.
      const typing =
        event.target instanceof Element && event.target.matches('textarea, [type=text]');
      const key = event.key.toLowerCase();
      if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) actions.redo();
      else actions.undo();
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [actions]);

  return (
    <div className={styles.toolbar}>
      <button type="button" className="quiet" disabled={!canUndo} onClick={actions.undo}>
        Undo
      </button>
      <button type="button" className="quiet" disabled={!canRedo} onClick={actions.redo}>
        Redo
      </button>
      <button type="button" className="quiet" onClick={actions.reset}>
        Reset
      </button>
      {children}
      <CopyButton
        className={styles.last}
        label="Copy link"
        text={() => addressOf(store.getState().link)}
      />
    </div>
  );
}
