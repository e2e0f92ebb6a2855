import type { ReactNode } from 'react';
import { StageControls } from '../controls/StageControls';
import { Form } from '../equations/Form';
import { Magnitude } from '../figures/bode/Magnitude';
import { OpenInLab, type ChapterName } from '../lab/carry';
import { ClearProgress, SolvedCount } from '../notebook/progress';
import { Boundary } from '../ui/Boundary';
import { sitePath } from '../ui/site-path';
import styles from './site.module.css';

interface Listed extends ChapterName {
  readonly question: string;
  readonly exerciseIds: readonly string[];
}

export function Home({ chapters }: { chapters: readonly Listed[] }): ReactNode {
  return (
    <div className={styles.home}>
      <div className={styles.intro}>
        <h1>How an analog filter becomes five numbers</h1>
        <p>
          A biquad is one line of code with five coefficients. It takes the hum out of a heartbeat,
          the shake out of a motor and the boom out of a loudspeaker.
        </p>
        <p>
          This notebook derives those five numbers with no step left out. Move a slider, and every
          equation and plot follows. Whatever you see is also a link, to keep or to send.
        </p>
        <p className={styles.start}>
          <a className="primary" href={sitePath(`/learn/${chapters[0].slug}/`)}>
            Start reading
          </a>
          <a className="button" href={sitePath('/lab/')}>
            Design a filter in the Lab
          </a>
        </p>
      </div>

      <figure className={styles.figure}>
        <Boundary>
          <Magnitude />
        </Boundary>
        <div className={styles.controls}>
          <StageControls />
        </div>
        <Form of="difference" width={36} />
        <figcaption>
          Drag a dot on the curve, and watch the five numbers in the line of code that makes it.{' '}
          <OpenInLab />
        </figcaption>
      </figure>

      <section id="chapters" className={styles.chapters}>
        <h2>Chapters</h2>
        <ol>
          {chapters.map(({ slug, title, question, exerciseIds }) => (
            <li key={slug}>
              <a href={sitePath(`/learn/${slug}/`)}>{title}</a>
              <p>
                {question} <SolvedCount ids={exerciseIds} />
              </p>
            </li>
          ))}
        </ol>
        <p className="aside">
          Nothing you do here leaves your browser. The nine standard filters are those of Robert
          Bristow-Johnson’s Audio EQ Cookbook. <ClearProgress />
        </p>
      </section>
    </div>
  );
}
