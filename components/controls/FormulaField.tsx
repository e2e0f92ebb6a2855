import { useId, useMemo, useState, type ReactNode } from 'react';
import type { Mapping } from '@/lib/design/analog';
import { checkStage } from '@/lib/design/limits';
import { withMapping } from '@/lib/design/method-choice';
import { otherReadingsOfText, withPolesAdded } from '@/lib/design/other-readings';
import type { Stage } from '@/lib/design/stage';
import type { Expression } from '@/lib/expression/expression';
import type { Formula } from '@/lib/expression/formula';
import { readFormula, understand } from '@/lib/expression/read-formula';
import { attempt, InputError, passes } from '@/lib/input-error';
import { editedStage } from '@/lib/link/link';
import { useNotebook, useStageValue } from '../store/hooks';
import { TypesetFormula } from '../ui/TypesetFormula';
import styles from './formula.module.css';
import { NamedSliders } from './NamedSliders';
import { OtherReadingNotice } from './OtherReadingNotice';
import { Select } from './Select';
import { useDraft } from './useDraft';

const MAPPINGS: Readonly<Record<Mapping, string>> = {
  normalised: 'normalised: s = j at f₀',
  prewarped: 'in rad/s, prewarped at f₀',
  plain: 'in rad/s, not prewarped',
};

/** While the text is half typed, the last reading that it had stays, and is marked as stale. */
function useReading(text: string, formula: Formula): { tree: Expression; isStale: boolean } {
  const tree = useMemo(() => {
    const understood = text === formula.text ? { formula } : attempt(() => understand(text));
    return understood instanceof InputError ? undefined : understood.formula.tree;
  }, [text, formula]);
  const [lastTree, setLastTree] = useState(formula.tree);
  if (tree && tree !== lastTree) setLastTree(tree);
  return { tree: tree ?? lastTree, isStale: !tree };
}

export function FormulaField(): ReactNode {
  const { store, actions } = useNotebook();
  const id = useId();
  const formula = useStageValue('formula');

  /** For text that was refused: a mended text, or another reading, that would be taken. */
  function wayOut(text: string): InputError['mend'] {
    const read = attempt(() => readFormula(text));
    if (read instanceof InputError) return read.mend;
    const { link } = store.getState();
    const { sampleRateHz } = link.design;
    const stageWith = (other: string): Stage => ({
      ...editedStage(link),
      formula: readFormula(other),
    });
    const filtered = attempt(() => withPolesAdded(stageWith(text), sampleRateHz));
    return [
      ...otherReadingsOfText(text),
      filtered instanceof InputError ? undefined : filtered,
    ].find((other) => other && passes(() => checkStage(stageWith(other.text), sampleRateHz)));
  }

  function commit(text: string): boolean {
    if (actions.editStage((stage) => ({ ...stage, formula: readFormula(text) }))) return true;
    const mend = wayOut(text);
    if (mend) actions.offer({ label: mend.label, take: () => commit(mend.text) });
    return false;
  }

  const draft = useDraft(formula.text, commit);
  const { tree, isStale } = useReading(draft.value, formula);

  return (
    <>
      <div className={styles.formula}>
        <label htmlFor={id} className="is-analog">
          H(s)
        </label>
        <div className={styles.text} data-text={draft.value}>
          <textarea id={id} className="live" rows={1} enterKeyHint="done" {...draft} />
        </div>
        <div className={styles.reading} data-stale={isStale || undefined}>
          <TypesetFormula tree={tree} />
        </div>
      </div>
      <OtherReadingNotice />
      <Select
        label="s is"
        value={useStageValue('mapping')}
        options={MAPPINGS}
        onChange={(mapping) => actions.editStage((stage) => withMapping(stage, mapping))}
      />
      <NamedSliders />
    </>
  );
}
