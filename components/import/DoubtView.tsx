import type { ReactNode } from 'react';
import type { Doubt } from '@/lib/import/import';
import type { ChoiceId } from '@/lib/import/report';
import styles from './import.module.css';

const QUESTIONS: Partial<Record<ChoiceId, string>> = {
  feedback: 'whether the feedback is subtracted or added',
  layout: 'in which order they stand',
  letters: 'which letter is the numerator',
  leading: 'whether a starts at a₀ or at a₁',
  scale: 'how many fractional bits they have',
  bytes: 'how the bytes make words',
  taps: 'whether they have feedback',
};

const ALTERNATIVES = /^(?:channel|device|alternative|table|branch)/;

interface Props {
  readonly doubt: Doubt;
  readonly onPick: (id: string) => void;
}

/** The readings that the evidence leaves open, each with the filter that it gives. */
export function DoubtView({ doubt, onPick }: Props): ReactNode {
  const { id, topic, readings, taken, reason } = doubt;
  const inUse = readings.find((reading) => reading.id === taken);
  return (
    <div role="group" aria-label={`${topic}: possible readings`} className={styles.doubt}>
      <p>
        <strong>This can be read in {readings.length === 2 ? 'two' : 'several'} ways.</strong>{' '}
        {ALTERNATIVES.test(id)
          ? `The text holds more than one filter. Which ${topic.toLowerCase()} do you want?`
          : `The numbers do not settle ${QUESTIONS[id] ?? 'this'}.`}
      </p>
      {readings.map((reading) => (
        <div key={reading.id} className={styles.rival}>
          <button type="button" aria-pressed={reading === inUse} onClick={() => onPick(reading.id)}>
            {reading.label}
          </button>
          <span>{reading.outline}</span>
        </div>
      ))}
      {inUse && (
        <p className={styles.hint}>
          Taken: {inUse.label}. {reason}
        </p>
      )}
    </div>
  );
}
