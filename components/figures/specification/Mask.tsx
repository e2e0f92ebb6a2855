import type { ReactNode } from 'react';
import { roundedFilterOf } from '@/lib/design/design';
import { withDraggedEdge, withDraggedLevel } from '@/lib/design/specification/edit';
import {
  bandOf,
  edgeHz,
  edgeName,
  edgesOfBand,
  stretchesOf,
  type Edge,
  type Side,
  type Specification,
} from '@/lib/design/specification/specification';
import { judge } from '@/lib/design/specification/verdict';
import { clamp, type Range } from '@/lib/math/scalar';
import { capitalised } from '@/lib/text/format';
import { toPixels, useSurface, type Frame } from '../../plots/frame';
import { Handle } from '../../plots/Handle';
import type { Point } from '../../plots/types';
import { useDesign, useSampleRateHz } from '../../store/hooks';
import styles from './specification.module.css';
import { useEditSpecification, useSpecification } from './useSpecification';

interface Props {
  readonly specification: Specification;
}

const lossDbOf = ({ rippleDb, attenuationDb }: Specification, side: Side): number =>
  side === 'pass' ? rippleDb : attenuationDb;

/** Just outside the frame, so that a block which runs off the plot shows no outline there. */
const OVERHANG_PX = 2;

function blockPath(frame: Frame, rangeHz: Range, rangeDb: Range): string {
  const [[left, bottom], [right, top]] = [0, 1].map((end) => {
    const { x, y } = toPixels(frame, { x: rangeHz[end], y: rangeDb[end] });
    return [
      clamp(x, [-OVERHANG_PX, frame.widthPx + OVERHANG_PX]).toFixed(1),
      clamp(y, [-OVERHANG_PX, frame.heightPx + OVERHANG_PX]).toFixed(1),
    ];
  });
  return `M${left} ${bottom}V${top}H${right}V${bottom}Z`;
}

/** Shades where the curve may not go. */
export function MaskShape({ specification }: Props): ReactNode {
  const { frame } = useSurface();
  const blocks = stretchesOf(specification, useSampleRateHz()).flatMap(({ side, rangeHz }) =>
    side === 'stop'
      ? [blockPath(frame, rangeHz, [-specification.attenuationDb, Infinity])]
      : [
          blockPath(frame, rangeHz, [0, Infinity]),
          blockPath(frame, rangeHz, [-Infinity, -specification.rippleDb]),
        ],
  );
  return (
    <svg className={styles.mask} data-testid="mask" aria-hidden="true">
      <path d={blocks.join('')} />
    </svg>
  );
}

/** A ring around the point at which the design, as it is stored, misses the mask by most. */
function MissMark({ specification }: Props): ReactNode {
  const { frame } = useSurface();
  const { miss } = judge(roundedFilterOf(useDesign()), specification);
  if (!miss) return null;
  // DC is off a logarithmic axis, and a null is off any: the ring then sits on the border.
  const hz = miss.hz === 0 ? frame.x.range[0] : miss.hz;
  const { x, y } = toPixels(frame, { x: hz, y: clamp(miss.db, frame.y.range) });
  return (
    <svg className={styles.mask} aria-hidden="true">
      <circle cx={x.toFixed(1)} cy={y.toFixed(1)} r={9} />
    </svg>
  );
}

/** A hand that drags sideways wavers by about this much, which must not change the level. */
const WAVER_PX = 2;

function Corner({ specification, edge }: Props & { edge: Edge }): ReactNode {
  const edit = useEditSpecification();
  const { side } = edge;

  function move({ x, y }: Point, dbPerPx: number): void {
    edit((now, sampleRateHz) => {
      const moved = withDraggedEdge(now, edge, x, sampleRateHz);
      const lossDb = lossDbOf(now, side);
      if (Math.abs(y + lossDb) <= WAVER_PX * dbPerPx) return moved;
      return withDraggedLevel(moved, side, Math.max(-y, Math.min(lossDb, dbPerPx)));
    }, 'drag');
  }
  function nudge({ x, y }: Point): void {
    edit((now, sampleRateHz) => {
      if (x) return withDraggedEdge(now, edge, edgeHz(now, edge) * 1.02 ** x, sampleRateHz);
      const lossDb = lossDbOf(now, side);
      return withDraggedLevel(now, side, side === 'pass' ? lossDb / 1.1 ** y : lossDb - y);
    }, 'drag');
  }

  return (
    <Handle
      label={`${capitalised(edgeName(bandOf(specification), edge))} of the mask`}
      tone={side === 'pass' ? 'q' : 'gain'}
      at={{ x: edgeHz(specification, edge), y: -lossDbOf(specification, side) }}
      onMove={move}
      onArrow={nudge}
    />
  );
}

export const MaskCorners = ({ specification }: Props): ReactNode =>
  edgesOfBand(bandOf(specification)).map((edge) => (
    <Corner key={edge.side + edge.index} specification={specification} edge={edge} />
  ));

/** The specification, laid over a plot of the design's gain. */
export function Mask(): ReactNode {
  const { specification, fault } = useSpecification();
  return (
    !fault && (
      <>
        <MaskShape specification={specification} />
        <MissMark specification={specification} />
        <MaskCorners specification={specification} />
      </>
    )
  );
}
