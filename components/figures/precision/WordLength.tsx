import { useMemo, type ReactNode } from 'react';
import { centreHzOf } from '@/lib/design/edit';
import { isMet, judge } from '@/lib/design/specification/verdict';
import type { Filter } from '@/lib/filter/filter';
import { deepAs, safeWord, shortestWord, withinDb, type Demand } from '@/lib/precision/word-length';
import { formatHz, formatNumber } from '@/lib/text/format';
import { SettingChoice, SettingSlider } from '../../controls/setting-controls';
import { useActions, useFilter, useSetting, useStage } from '../../store/hooks';
import styles from '../figures.module.css';
import { useSpecification } from '../specification/useSpecification';

/** The word length from which every longer one meets what the reader asks for. */
export function WordLength(): ReactNode {
  const filter = useFilter();
  const { editDesign } = useActions();
  const { specification, fault } = useSpecification();
  const chosen = useSetting('need.kind');
  const kind = chosen === 'mask' && fault ? 'tolerance' : chosen;
  const depthDb = useSetting('need.depth');
  const toleranceDb = useSetting('need.tolerance');
  const centreHz = centreHzOf(useStage(), filter.sampleRateHz) ?? 0;
  const { word, shortest, possible } = useMemo(() => {
    const meets: Demand = {
      depth: () => deepAs(depthDb, centreHz),
      tolerance: () => withinDb(filter, toleranceDb),
      mask: () => (rounded: Filter) => isMet(judge(rounded, specification)),
    }[kind]();
    if (!meets(filter)) return { possible: false };
    return { possible: true, word: safeWord(filter, meets), shortest: shortestWord(filter, meets) };
  }, [filter, kind, depthDb, toleranceDb, centreHz, specification]);
  const demand = {
    depth: `${formatNumber(depthDb)} dB down at ${formatHz(centreHz)}`,
    tolerance: `within ${formatNumber(toleranceDb)} dB of the ideal`,
    mask: 'inside the mask',
  }[kind];

  return (
    <div className={styles.sliders}>
      <div className={styles.tools}>
        <SettingChoice
          setting="need.kind"
          label="What to keep"
          options={{
            depth: 'Keep a depth',
            tolerance: 'Keep a tolerance',
            ...(!fault && { mask: 'Keep the mask' }),
          }}
        />
      </div>
      {kind === 'depth' && <SettingSlider setting="need.depth" name="Depth" step={1} />}
      {kind === 'tolerance' && <SettingSlider setting="need.tolerance" name="Tolerance" />}
      <p className={`${styles.readout} ${styles.twoLines} live`} data-testid="word-length">
        {!possible && `Even the ideal filter is not ${demand}. Ask for a tolerance.`}
        {shortest &&
          shortest.bits !== word?.bits &&
          `A word of ${shortest.bits} bits passes by luck, and a longer one fails again. `}
        {possible && !word && `Even a word of 32 bits is not both stable and ${demand}.`}
        {word && (
          <>
            Every word from <strong>{word.bits} bits</strong> ({word.fractionBits} of them
            fractional) up to 32 is stable and {demand}.{' '}
            <button
              type="button"
              onClick={() =>
                editDesign((design) => ({ ...design, arithmetic: { kind: 'fixed', ...word } }))
              }
            >
              Use it
            </button>
          </>
        )}
      </p>
    </div>
  );
}
