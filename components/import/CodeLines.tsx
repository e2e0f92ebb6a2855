import type { ReactNode } from 'react';
import styles from './code.module.css';

interface Props {
  readonly text: string;
  /** The line to mark, counted from 1. */
  readonly line: number;
  /** How many lines to show above it and below it. */
  readonly around: number;
  readonly label: string;
}

const LONGEST_LINE = 240;

export function CodeLines({ text, line, around, label }: Props): ReactNode {
  const first = Math.max(1, line - around);
  const lines = text
    .trimEnd()
    .split(/\r\n?|\n/, line + around)
    .slice(first - 1);
  return (
    <ol className={styles.code} start={first} aria-label={label}>
      {lines.map((row, index) => {
        const shown = row.length > LONGEST_LINE ? `${row.slice(0, LONGEST_LINE)}…` : row;
        return <li key={index}>{first + index === line ? <mark>{shown}</mark> : shown}</li>;
      })}
    </ol>
  );
}
