import { useState, type ReactNode } from 'react';
import { withStage } from '@/lib/design/edit';
import { withMapping } from '@/lib/design/method-choice';
import { otherReadingsOf, type OtherReading } from '@/lib/design/other-readings';
import { atSampleRate } from '@/lib/design/sample-rate';
import type { Stage } from '@/lib/design/stage';
import { readFormula } from '@/lib/expression/read-formula';
import { editedIndex, editedStage } from '@/lib/link/link';
import { useActions, useSampleRateHz, useStage } from '../store/hooks';
import styles from './formula.module.css';

/** A slider never brings a new question, since the notice would move it from under the pointer. */
function useOtherReadings(stage: Stage): [OtherReading[], (left: OtherReading[]) => void] {
  const sampleRateHz = useSampleRateHz();
  const ask = (): { stage: Stage; sampleRateHz: number; labels: string[] } => ({
    stage,
    sampleRateHz,
    labels: otherReadingsOf(stage, sampleRateHz).map(({ label }) => label),
  });
  const [asked, setAsked] = useState(ask);
  const isSame =
    asked.stage.formula.tree === stage.formula.tree &&
    asked.stage.mapping === stage.mapping &&
    asked.stage.method === stage.method &&
    asked.sampleRateHz === sampleRateHz;
  if (!isSame) setAsked(ask());
  const open = asked.labels.length === 0 ? [] : otherReadingsOf(stage, sampleRateHz);
  return [
    open.filter(({ label }) => asked.labels.includes(label)),
    (left) => setAsked({ ...asked, labels: left.map(({ label }) => label) }),
  ];
}

/** Says where the typed H(s) has two readings, one place at a time. */
export function OtherReadingNotice(): ReactNode {
  const { edit } = useActions();
  const [[reading, ...rest], leaveOpen] = useOtherReadings(useStage());
  if (!reading) return null;

  const take = ({ text, mapping, sampleRateHz }: Omit<OtherReading, 'note' | 'label'>): unknown =>
    edit((link) => {
      const stage = { ...editedStage(link), formula: readFormula(text) };
      const design = withStage(
        link.design,
        editedIndex(link),
        withMapping(stage, mapping ?? stage.mapping),
      );
      return sampleRateHz ? { design: atSampleRate(design, sampleRateHz), zooms: {} } : { design };
    });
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
