import { Children, type ReactNode } from 'react';
import { OnScreen } from '../store/OnScreen';
import { Boundary } from '../ui/Boundary';
import styles from './notebook.module.css';

/** A passage and its figure. On a wide screen the figure stays beside the passage as it is read. */
export function Scene({ children }: { children: ReactNode }): ReactNode {
  return (
    <OnScreen as="section" className={styles.scene}>
      {children}
    </OnScreen>
  );
}

interface FigureProps {
  /** Unique in its chapter. */
  readonly id: string;
  /** What to look for. */
  readonly caption: ReactNode;
  /** Two plots go one above the other, and four in a square. */
  readonly columns?: 1 | 2;
  readonly children: ReactNode;
}

export function Figure({ id, caption, columns = 1, children }: FigureProps): ReactNode {
  return (
    <div className={styles.rail}>
      <OnScreen as="figure" id={`figure-${id}`} className={styles.figure}>
        <div className={styles.parts} data-columns={columns}>
          {Children.map(children, (child) => (
            <Boundary>{child}</Boundary>
          ))}
        </div>
        <figcaption>{caption}</figcaption>
      </OnScreen>
    </div>
  );
}
