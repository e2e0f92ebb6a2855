import { Fragment, type ReactNode } from 'react';
import type { Followed } from '@/lib/import/mathematics/equation';
import styles from './code.module.css';
import { CodeLines } from './CodeLines';

/** The code beside the difference equation that it comes to. */
export function FollowedView({ text, followed }: { text: string; followed: Followed }): ReactNode {
  const { input, output, line, equations } = followed;
  return (
    <div className={styles.followed} data-testid="import-followed">
      <CodeLines text={text} line={line} around={6} label="The code that was followed" />
      <div className={styles.equations}>
        <p>
          From the input <code>{input}</code> to the output <code>{output}</code>, this comes to:
        </p>
        {equations.map((terms, section) => (
          <p key={section} className={styles.equation}>
            {terms.map((term, index) => (
              <Fragment key={index}>
                <span>{term}</span>{' '}
              </Fragment>
            ))}
          </p>
        ))}
      </div>
    </div>
  );
}
