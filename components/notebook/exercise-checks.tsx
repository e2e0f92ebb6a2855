'use client';

import { useState, type FormEvent, type ReactNode } from 'react';
import type { DesignExercise, Finding, NumberExercise } from '@/lib/lesson/exercise';
import { precisionWanted } from '@/lib/lesson/precision-wanted';
import { useNotebook } from '../store/hooks';
import { useFollowLink } from '../store/useFollowLink';
import styles from './cells.module.css';
import { markSolved, useSolved } from './progress';

export function SolvedMark({ id }: { id: string }): ReactNode {
  return useSolved().includes(id) && <span className={styles.solved}>Solved</span>;
}

type Judge = (checks: typeof import('@/lib/lesson/exercise')) => Finding[];

const NOT_LOADED = { met: false, text: 'The checks could not be loaded. Reload, and try again.' };

/** The checks can measure anything in the book, so they are fetched only when one is asked for. */
function useFindings(id: string): [list: ReactNode, report: (judge: Judge) => Promise<void>] {
  const [findings, setFindings] = useState<Finding[]>([]);
  const list = (
    <ul className={styles.findings} aria-live="polite">
      {findings.map(({ met, text }) => (
        <li key={text} data-met={met}>
          <strong>{met ? 'Met' : 'Not yet'}</strong> <span>{text}</span>
        </li>
      ))}
    </ul>
  );
  async function report(judge: Judge): Promise<void> {
    const next = await import('@/lib/lesson/exercise').then(judge, () => [NOT_LOADED]);
    setFindings(next);
    if (next.length > 0 && next.every(({ met }) => met)) markSolved(id);
  }
  return [list, report];
}

export function DesignCheck({ task }: { task: DesignExercise }): ReactNode {
  const { store } = useNotebook();
  const follow = useFollowLink();
  const [list, report] = useFindings(task.id);
  return (
    <>
      <div className={styles.actions}>
        <button type="button" onClick={() => follow(task.start).then(() => report(() => []))}>
          Set up
        </button>
        <button
          type="button"
          className="primary"
          onClick={() => {
            const { link } = store.getState();
            void report((checks) => checks.checkDesignExercise(task, link));
          }}
        >
          Check my design
        </button>
      </div>
      {list}
    </>
  );
}

export function NumberCheck({ task }: { task: NumberExercise }): ReactNode {
  const [text, setText] = useState('');
  const [list, report] = useFindings(task.id);

  function check(event: FormEvent): void {
    event.preventDefault();
    void report((checks) => [checks.checkNumberExercise(task, text)]);
  }

  return (
    <>
      <form className={`${styles.actions} screen-only`} onSubmit={check}>
        <label>
          Your answer{' '}
          <input
            type="text"
            size={14}
            aria-describedby={`${task.id}-precision`}
            autoComplete="off"
            value={text}
            onChange={({ target }) => setText(target.value)}
          />{' '}
          {task.unit}
        </label>
        <button className="primary">Check</button>
        <span id={`${task.id}-precision`} className="muted">
          {precisionWanted(task)}
        </span>
      </form>
      {list}
    </>
  );
}
