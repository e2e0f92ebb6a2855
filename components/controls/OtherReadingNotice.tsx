import { useState, type ReactNode } from 'react';
import { withMapping } from '@/lib/design/method-choice';
import { otherReadingsOf, type OtherReading } from '@/lib/design/other-readings';
import type { Stage } from '@/lib/design/stage';
import { readFormula } from '@/lib/expression/read-formula';
import { useActions, useSampleRateHz, useStage } from '../store/hooks';
import styles from './formula.module.css';

/** Only a new formula or a new meaning of s asks again, so that no slider moves under the pointer. */
function useOtherReadings(stage: Stage): [OtherReading[], (left: OtherReading[]) => void] {
  const sampleRateHz = useSampleRateHz();
  const ask = (): { stage: Stage; labels: string[] } => ({
    stage,
    labels: otherReadingsOf(stage, sampleRateHz).map(({ label }) => label),
  });
  const [asked, setAsked] = useState(ask);
  if (asked.stage.formula.tree !== stage.formula.tree || asked.stage.mapping !== stage.mapping)
    setAsked(ask());
  const open = asked.labels.length === 0 ? [] : otherReadingsOf(stage, sampleRateHz);
  return [
    open.filter(({ label }) => asked.labels.includes(label)),
    (left) => setAsked({ stage, labels: left.map(({ label }) => label) }),
  ];
}

/** Says where the typed H(s) has two readings, one place at a time. */
export function OtherReadingNotice(): ReactNode {
  const { editStage } = useActions();
  const [[reading, ...rest], leaveOpen] = useOtherReadings(useStage());
  if (!reading) return null;

  const take = ({ text, mapping }: Pick<OtherReading, 'text' | 'mapping'>): unknown =>
    editStage((stage) =>
      withMapping({ ...stage, formula: readFormula(text) }, mapping ?? stage.mapping),
    );
  const { note, label, keptText } = reading;

  return (
    <div className={styles.doubt} role="status">
      <p>{note}</p>
      <button type="button" onClick={() => take(reading)}>
        {label}
      </button>
      <button
        type="button"
        className="quiet"
        onClick={() => (keptText ? take({ text: keptText }) : leaveOpen(rest))}
      >
        Keep as read
      </button>
    </div>
  );
}
