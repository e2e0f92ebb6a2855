'use client';

import { useCallback, type ReactNode } from 'react';
import { magnitudeCurve } from '@/lib/analysis/curves';
import { frequencyGridHz } from '@/lib/analysis/grid';
import { filterOf } from '@/lib/design/design';
import type { DesignExercise, Target } from '@/lib/lesson/exercise';
import { designFrom } from '@/lib/link/design-keys';
import { formatNumber } from '@/lib/text/format';
import { Marks } from '../plots/Marks';
import type { Curve, Note } from '../plots/types';
import { Magnitude } from './bode/Magnitude';
import type { FrequencyAxis } from './bode/useFrequencyAxis';

function limitNote({ of, atHz, min, max }: Target): Note[] {
  const db = min !== undefined && max !== undefined ? (min + max) / 2 : (min ?? max);
  if (of !== 'gain' || atHz === undefined || db === undefined) return [];
  const relation = min === undefined ? '≤' : max === undefined ? '≥' : '≈';
  return [{ x: atHz, y: db, tone: 'held', text: `${relation} ${formatNumber(db)} dB` }];
}

/** The magnitude plot, with an exercise's ghost curve or its limits. */
export function ExerciseMagnitude({ task }: { task: DesignExercise }): ReactNode {
  const ghost = useCallback(
    (_gridHz: readonly number[], { rangeHz, spacing }: FrequencyAxis): Curve[] => {
      if (!task.ghostToleranceDb) return [];
      const filter = filterOf(designFrom(task.solution));
      const gridHz = frequencyGridHz(filter, rangeHz, spacing).filter(
        (hz) => hz <= filter.sampleRateHz / 2,
      );
      return [{ name: 'Ghost', tone: 'held', stroke: 'dashed', ...magnitudeCurve(filter, gridHz) }];
    },
    [task],
  );
  const notes = (task.targets ?? []).flatMap(limitNote);

  return (
    <Magnitude more={ghost}>
      <Marks
        notes={notes}
        curves={[
          {
            name: 'Limits',
            tone: 'held',
            stroke: 'dots',
            x: notes.map(({ x }) => x),
            y: notes.map(({ y }) => y),
          },
        ]}
      />
    </Magnitude>
  );
}
