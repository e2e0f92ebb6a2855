import { useMemo, type ReactNode } from 'react';
import { stabilityOf } from '@/lib/analysis/roots';
import type { Filter } from '@/lib/filter/filter';
import { STRUCTURE_IDS, STRUCTURES } from '@/lib/realization/structures';
import { TRIALS, type TrialId } from '@/lib/realization/trials';
import { thin } from '@/lib/signal/series';
import { formatNumber } from '@/lib/text/format';
import { extentOf, linearRange } from '../../plots/ranges';
import type { Curve } from '../../plots/types';
import { useFilter, useSetting } from '../../store/hooks';
import styles from '../figures.module.css';
import { Readings } from '../Readings';
import { ZoomablePlot } from '../ZoomablePlot';
import { StructureChoice } from './StructureDiagram';

const WORDS: Readonly<Record<TrialId, { title: string; axis: string; worst: string }>> = {
  agreement: { title: 'Noise, in float64', axis: 'Difference', worst: 'largest difference' },
  levels: {
    title: 'Inside, with an input of amplitude 1',
    axis: 'Largest stored value',
    worst: 'largest stored value',
  },
  float32: { title: 'A unit step, in float32', axis: 'Error', worst: 'largest error' },
  retuning: {
    title: 'A constant input, and a jump of an octave',
    axis: 'Change in output',
    worst: 'largest glitch',
  },
};

interface Props {
  readonly of: TrialId;
  readonly chooser?: boolean;
}

function Results({ of, filter }: Props & { filter: Filter }): ReactNode {
  const chosen = useSetting('structure.form');
  const outcomes = useMemo(() => STRUCTURE_IDS.map((id) => TRIALS[of](id, filter)), [of, filter]);
  const { signal, worst } = outcomes[STRUCTURE_IDS.indexOf(chosen)];
  const curves = useMemo(
    (): Curve[] => [{ name: STRUCTURES[chosen].label, tone: 'curve', ...thin(signal) }],
    [chosen, signal],
  );
  const words = WORDS[of];
  const [least, greatest] = extentOf(curves);
  const remark = outcomes.some(({ mayGetWorse }) => mayGetWorse)
    ? `The filter is still moving where the trial ends, so the ${words.worst} may be larger than these.`
    : worst > 1.02 * Math.max(-least, greatest) && `The ${words.worst} comes after the plot ends.`;

  return (
    <>
      <ZoomablePlot
        id={`trial-${of.replace('32', '')}`}
        title={words.title}
        description={`${STRUCTURES[chosen].label}: the ${words.worst} is ${formatNumber(worst, 3)}.`}
        x={{ title: 'Time (samples)', range: [0, signal.length] }}
        y={{
          title: words.axis,
          range: of === 'retuning' && worst < 1e-6 ? [-1, 1] : linearRange(extentOf(curves)),
        }}
        curves={curves}
        legend
      />
      <Readings
        id={`trial-${of}`}
        rows={STRUCTURE_IDS.map((id, index) => [
          `${STRUCTURES[id].label}, ${words.worst}`,
          formatNumber(outcomes[index].worst, 3),
        ])}
      />
      {remark && <p className={`${styles.measuredHow} live`}>{remark}</p>}
    </>
  );
}

/** One experiment on all four structures, with the chosen one plotted. */
export function StructureTrial({ of, chooser = true }: Props): ReactNode {
  const filter = useFilter();
  if (stabilityOf(filter) !== 'stable')
    return <p className="aside">This trial needs a stable filter.</p>;
  return (
    <>
      {chooser && <StructureChoice />}
      <Results of={of} filter={filter} />
    </>
  );
}
