import type { ReactNode } from 'react';
import { familyOf, partsOf, type ClassicalType } from '@/lib/design/families/families';
import { LEVEL_PROPERTIES, type Level } from '@/lib/design/families/family';
import { ATTENUATION_RANGE_DB, RIPPLE_RANGE_DB } from '@/lib/design/limits';
import { clamp, roundToDigits } from '@/lib/math/scalar';
import { useSurface, valueAlong } from '../../plots/frame';
import { Handle } from '../../plots/Handle';
import { Marks } from '../../plots/Marks';
import { useActions, useStageValue } from '../../store/hooks';

const LEVELS = {
  ripple: {
    label: 'Ripple level',
    tone: 'q',
    rounded: (db: number) => roundToDigits(clamp(db, RIPPLE_RANGE_DB), 2),
    nudged: (db: number, steps: number) => db * 1.1 ** steps,
  },
  attenuation: {
    label: 'Attenuation level',
    tone: 'gain',
    rounded: (db: number) => clamp(Math.round(db), [1, ATTENUATION_RANGE_DB[1]]),
    nudged: (db: number, steps: number) => db + steps,
  },
} as const;

/** As a fraction of the axis. Near its ends, the handles of the edges are seldom in the way. */
const INSET = 0.05;

interface Props {
  readonly type: ClassicalType;
  /** The top of the pass band. */
  readonly topDb: number;
}

function LevelHandle({ level, type, topDb }: Props & { level: Level }): ReactNode {
  const { editStage } = useActions();
  const { frame } = useSurface();
  const { label, tone, rounded, nudged } = LEVELS[level];
  const property = LEVEL_PROPERTIES[level];
  const lossDb = useStageValue(property);
  const y = topDb - lossDb;
  const isLeft = (level === 'ripple') !== (partsOf(type).band === 'highpass');
  const setLoss = (db: number): boolean =>
    editStage((stage) => ({ ...stage, [property]: rounded(db) }), 'drag');
  return (
    <>
      <Marks curves={[{ name: label, tone, stroke: 'dotted', x: frame.x.range, y: [y, y] }]} />
      <Handle
        label={label}
        tone={tone}
        at={{ x: valueAlong(frame.x, isLeft ? INSET : 1 - INSET), y }}
        onMove={(to) => setLoss(topDb - to.y)}
        onArrow={(steps) => steps.y !== 0 && setLoss(nudged(lossDb, -steps.y))}
      />
    </>
  );
}

/** A line at the bottom of the ripple and one at the top of the stop band, each with a handle. */
export function LevelHandles(props: Props): ReactNode {
  return familyOf(props.type).levels.map((level) => (
    <LevelHandle key={level} level={level} {...props} />
  ));
}
