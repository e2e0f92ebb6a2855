import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { gainDb } from '@/lib/analysis/response';
import { COOKBOOK, isCookbookType, type CookbookType } from '@/lib/design/cookbook';
import { isClassicalType } from '@/lib/design/families/families';
import { draggedHz, heightDbOf, withDraggedQ, withHeightDb, withNudge } from '@/lib/design/handles';
import { hasField, stageFilter } from '@/lib/design/kinds';
import { qOf, warpingRateHz, type Stage } from '@/lib/design/stage';
import { bandEdgesHz, qFromEdge } from '@/lib/design/width';
import { useSurface } from '../../plots/frame';
import { Handle } from '../../plots/Handle';
import { useActions, useDesign, useStage } from '../../store/hooks';

const LevelHandles = dynamic(async () => (await import('./LevelHandles')).LevelHandles);

/** The handle of a null, which has no bottom, sits this far up the plot. */
const NULL_HEIGHT = 0.25;

/** Where on the stage's own curve a handle sits. A lone stage's curve includes the overall gain. */
function useCurve(stage: Stage): { offsetDb: number; heightAt: (hz: number) => number } {
  const { sampleRateHz, preampDb, stages } = useDesign();
  const [bottom, top] = useSurface().frame.y.range;
  const offsetDb = stages.length === 1 ? preampDb : 0;
  return {
    offsetDb,
    heightAt(hz) {
      const db = offsetDb + gainDb(stageFilter(stage, sampleRateHz), hz);
      return db < bottom ? bottom + NULL_HEIGHT * (top - bottom) : db;
    },
  };
}

function CookbookHandles({ stage, type }: { stage: Stage; type: CookbookType }): ReactNode {
  const { editStage } = useActions();
  const { sampleRateHz } = useDesign();
  const { offsetDb, heightAt } = useCurve(stage);
  const { height, widthUnits } = COOKBOOK[type];
  const rateHz = warpingRateHz(stage, sampleRateHz);
  const edgeHz = Math.min(
    bandEdgesHz(stage.frequencyHz, qOf(stage, sampleRateHz), rateHz)[1],
    sampleRateHz / 2,
  );
  const heightDb = heightDbOf(stage, type, sampleRateHz);

  return (
    <>
      {widthUnits.includes('bw') && (
        <Handle
          label="Band edge"
          tone="q"
          at={{ x: edgeHz, y: heightAt(edgeHz) }}
          onMove={({ x }) =>
            editStage(
              (now) =>
                withDraggedQ(
                  now,
                  qFromEdge(now.frequencyHz, draggedHz(x, sampleRateHz), rateHz),
                  sampleRateHz,
                ),
              'drag',
            )
          }
          onArrow={({ x, y }) =>
            editStage((now) => withNudge(now, { q: y - x }, sampleRateHz), 'drag')
          }
        />
      )}
      <Handle
        label="Magnitude handle"
        tone="frequency"
        at={{
          x: stage.frequencyHz,
          y: heightDb === undefined ? heightAt(stage.frequencyHz) : heightDb + offsetDb,
        }}
        onMove={({ x, y }) =>
          editStage(
            (now) =>
              withHeightDb(
                { ...now, frequencyHz: draggedHz(x, sampleRateHz) },
                type,
                y - offsetDb,
                sampleRateHz,
              ),
            'drag',
          )
        }
        onArrow={({ x, y }) =>
          editStage(
            (now) =>
              withNudge(
                now,
                { frequency: x, [height && height !== 'q' ? 'gain' : 'q']: y },
                sampleRateHz,
              ),
            'drag',
          )
        }
      />
    </>
  );
}

const LABELS = {
  frequencyHz: 'Magnitude handle',
  lowEdgeHz: 'Lower edge',
  highEdgeHz: 'Upper edge',
};

function FrequencyHandle({
  stage,
  property,
}: {
  stage: Stage;
  property: keyof typeof LABELS;
}): ReactNode {
  const { editStage } = useActions();
  return (
    <Handle
      label={LABELS[property]}
      tone="frequency"
      at={{ x: stage[property], y: useCurve(stage).heightAt(stage[property]) }}
      onMove={({ x }) =>
        editStage(
          (now, sampleRateHz) => ({ ...now, [property]: draggedHz(x, sampleRateHz) }),
          'drag',
        )
      }
    />
  );
}

/** The handles of the stage being edited. */
export function MagnitudeHandles(): ReactNode {
  const stage = useStage();
  const { offsetDb } = useCurve(stage);
  const hasLevels =
    !stage.bypassed && (hasField(stage, 'ripple') || hasField(stage, 'attenuation'));
  return (
    <>
      {hasLevels && isClassicalType(stage.type) && (
        <LevelHandles type={stage.type} topDb={offsetDb} />
      )}
      <TuningHandles stage={stage} />
    </>
  );
}

function TuningHandles({ stage }: { stage: Stage }): ReactNode {
  if (stage.bypassed || (stage.type === 'analog' && stage.mapping === 'plain')) return null;
  if (isCookbookType(stage.type)) return <CookbookHandles stage={stage} type={stage.type} />;
  if (hasField(stage, 'frequency')) return <FrequencyHandle stage={stage} property="frequencyHz" />;
  return (
    hasField(stage, 'edges') && (
      <>
        <FrequencyHandle stage={stage} property="lowEdgeHz" />
        <FrequencyHandle stage={stage} property="highEdgeHz" />
      </>
    )
  );
}
