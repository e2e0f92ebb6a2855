import type { ReactNode } from 'react';
import { filterOf, type Design } from '@/lib/design/design';
import type { Reading } from '@/lib/import/import';
import type { Answers } from '@/lib/import/report';
import { formatCount, formatHz } from '@/lib/text/format';
import { useSelector } from '../store/hooks';
import { DoubtView } from './DoubtView';
import styles from './import.module.css';
import { ImportedMagnitude } from './ImportedMagnitude';
import { Options } from './Options';
import { RatePicker } from './RatePicker';
import { SectionsRead } from './SectionsRead';

interface Props {
  readonly reading: Reading;
  readonly onAnswer: (answers: Answers) => Promise<boolean>;
  readonly onApply: (design: Design) => void;
  readonly onRefuse: (message: string) => void;
}

function describeRate({ hz, from, line }: Reading['sampleRate']): string {
  const rate = formatHz(hz, 9);
  return {
    text: `Line ${line} gives ${rate}.`,
    present: `The text gives no sample rate, so the present ${rate} is assumed.`,
    answer: `You chose ${rate}.`,
  }[from];
}

function Offer({ named, onApply }: { named: Design } & Pick<Props, 'onApply'>): ReactNode {
  const isInUse = useSelector(({ link }) => link.design.stages === named.stages);
  return (
    <div className={styles.row}>
      <button type="button" aria-disabled={isInUse} onClick={() => !isInUse && onApply(named)}>
        Turn it into this design
      </button>
      <span className={styles.hint}>
        {isInUse
          ? 'Done: the sliders and the derivation now hold it.'
          : 'It then has sliders and a derivation.'}
      </span>
    </div>
  );
}

export function ReadingView({ reading, onAnswer, onApply, onRefuse }: Props): ReactNode {
  const { design, format, sampleRate, notes, choices, doubts, warnings, name, named } = reading;
  const filter = filterOf(design);
  // A doubt stands in for its choice, unless the choice has further options.
  const otherChoices = choices.filter(
    ({ id, options }) =>
      doubts.find((doubt) => doubt.id === id)?.readings.length !== options.length,
  );

  return (
    <div className={styles.reading} data-testid="import-reading">
      <div role="status" className={styles.account}>
        {doubts.map((doubt) => (
          <DoubtView
            key={doubt.id}
            doubt={doubt}
            onPick={(option) => onAnswer({ [doubt.id]: option })}
          />
        ))}
        <p className={styles.name}>
          {doubts.length > 0 && 'On this reading: '}
          {name.headline}
        </p>
        {name.stages.length > 0 && (
          <ol>
            {name.stages.map((stage, index) => (
              <li key={index}>{stage}</li>
            ))}
          </ol>
        )}
        {name.remarks.length > 0 && <p>{name.remarks.join(' ')}</p>}
        {named && <Offer named={named} onApply={onApply} />}
        {warnings.map((warning) => (
          <p key={warning} className="warning">
            {warning}
          </p>
        ))}

        <dl>
          {reading.unused.length > 0 && (
            <div>
              <dt>Not used</dt>
              <dd>
                <ul className={styles.unused} data-testid="import-unused">
                  {reading.unused.map(({ line, text }) => (
                    <li key={line}>
                      Line {line}: <code>{text}</code>
                    </li>
                  ))}
                </ul>
              </dd>
            </div>
          )}
          <div>
            <dt>Read as</dt>
            <dd>
              {formatCount(filter.sections.length, 'section')}, from {format}. {notes.join(' ')}
            </dd>
          </div>
          <div>
            <dt>Sample rate</dt>
            <dd>
              <RatePicker
                label="The rate of the coefficients"
                hz={sampleRate.hz}
                onPick={(sampleRateHz) => onAnswer({ sampleRateHz })}
                onRefuse={onRefuse}
              />
              {describeRate(sampleRate)}
            </dd>
          </div>
          {otherChoices.map(({ id, topic, options, taken, reason }) => (
            <div key={id}>
              <dt>{topic}</dt>
              <dd>
                <Options
                  label={topic}
                  options={options}
                  taken={taken}
                  onPick={(option) => onAnswer({ [id]: option })}
                />
                <span>
                  Taken: {options.find((option) => option.id === taken)?.label}. {reason}
                </span>
              </dd>
            </div>
          ))}
        </dl>
      </div>
      <div className={styles.evidence}>
        <ImportedMagnitude design={design} named={named} />
        <SectionsRead filter={filter} />
      </div>
    </div>
  );
}
