import type { ReactNode } from 'react';
import { sectionRoots } from '@/lib/analysis/roots';
import { isCookbookType, type CookbookType } from '@/lib/design/cookbook';
import { coefficientRoots } from '@/lib/design/custom';
import { withNudge, withNullTowards, withPoleAt, withRootAt } from '@/lib/design/handles';
import { stageFilter } from '@/lib/design/kinds';
import type { Stage } from '@/lib/design/stage';
import { abs, complex, scale, type Complex } from '@/lib/math/complex';
import { clamp } from '@/lib/math/scalar';
import { Handle } from '../../plots/Handle';
import { toPoint } from '../../plots/plane';
import type { Point } from '../../plots/types';
import { useActions, useSampleRateHz, useSetting, useStage } from '../../store/hooks';

/** Less than an arrow key's step, so that a key can leave the axis or the circle again. */
const SNAP_PX = 2;

/** What a pixel covers with the whole circle in view. Each tenfold zoom from there earns a digit. */
const USUAL_UNIT_PER_PX = 0.01;
const extraDigitsAt = (unitPerPx: number): number =>
  clamp(Math.floor(Math.log10(USUAL_UNIT_PER_PX / unitPerPx)), [0, 11]);

/** Only the magnifier makes room for it beside the pole. */
function NotchZero({ stage }: { stage: Stage }): ReactNode {
  const { editStage } = useActions();
  const sampleRateHz = useSampleRateHz();
  const [zero] = sectionRoots(stageFilter(stage, sampleRateHz).sections[0]).zeros;
  return (
    <Handle
      label="Zero"
      tone="zero"
      look="halo"
      at={toPoint(zero)}
      onMove={({ x, y }, unitPerPx) =>
        editStage(
          (now) => withNullTowards(now, complex(x, y), sampleRateHz, extraDigitsAt(unitPerPx)),
          'drag',
        )
      }
    />
  );
}

function CookbookPoles({ stage, type }: { stage: Stage; type: CookbookType }): ReactNode {
  const { editStage } = useActions();
  const sampleRateHz = useSampleRateHz();
  const { poles } = sectionRoots(stageFilter(stage, sampleRateHz).sections[0]);
  // The upper pole comes last, so that it is on top where the two handles overlap.
  return poles
    .toReversed()
    .map((pole, index) => (
      <Handle
        key={index}
        label={index === poles.length - 1 ? 'Pole' : 'Its twin'}
        tone="pole"
        look="halo"
        at={toPoint(pole)}
        yieldsTo={pole === poles[0] ? undefined : toPoint(poles[0])}
        onMove={({ x, y }, unitPerPx) =>
          editStage(
            (now) => withPoleAt(now, type, complex(x, y), sampleRateHz, extraDigitsAt(unitPerPx)),
            'drag',
          )
        }
        onArrow={({ x, y }) =>
          editStage((now) => withNudge(now, { frequency: -x, q: y }, sampleRateHz), 'drag')
        }
      />
    ));
}

/** No hand can land exactly on the real axis, nor put a zero exactly on the circle. */
function snapped({ x, y }: Point, reach: number, toCircle: boolean): Complex {
  const point = complex(x, Math.abs(y) < reach ? 0 : y);
  return toCircle && Math.abs(abs(point) - 1) < reach ? scale(point, 1 / abs(point)) : point;
}

function FreeRoots({ stage }: { stage: Stage }): ReactNode {
  const { editStage } = useActions();
  const roots = coefficientRoots(stage);
  return (['zeros', 'poles'] as const).flatMap((which) =>
    roots[which]
      .map((root, index) => (
        <Handle
          key={which + index}
          label={`${which === 'zeros' ? 'Zero' : 'Pole'} ${index + 1}`}
          tone={which === 'zeros' ? 'zero' : 'pole'}
          look="halo"
          at={toPoint(root)}
          onMove={(to, unitPerPx) =>
            editStage(
              (now) =>
                withRootAt(
                  now,
                  which,
                  snapped(to, SNAP_PX * unitPerPx, which === 'zeros'),
                  extraDigitsAt(unitPerPx),
                ),
              'drag',
            )
          }
        />
      ))
      .toReversed(),
  );
}

/** The handles of the stage being edited. */
export function RootHandles(): ReactNode {
  const stage = useStage();
  const isMagnified = useSetting('plane.magnify');
  if (stage.bypassed) return null;
  if (isCookbookType(stage.type)) {
    return (
      <>
        <CookbookPoles stage={stage} type={stage.type} />
        {isMagnified && stage.type === 'notch' && <NotchZero stage={stage} />}
      </>
    );
  }
  return (
    stage.type === 'custom' &&
    Math.max(stage.b.length, stage.a.length) <= 3 && <FreeRoots stage={stage} />
  );
}
