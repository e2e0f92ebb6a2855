import { memo, type ReactNode } from 'react';
import { isInside, toPixels, useSurface, type Frame } from './frame';
import { curvePath, UNITS_PER_PX } from './path';
import styles from './Plot.module.css';
import { penOf, type Curve, type Note } from './types';

interface PathProps {
  readonly curve: Curve;
  readonly frame: Frame;
}

/** Figures wrap the same points in a new curve on every change, as for a stage that did not move. */
const drawsTheSame = (a: PathProps, b: PathProps): boolean =>
  a.frame === b.frame &&
  (['x', 'y', 'tone', 'stroke'] as const).every((key) => a.curve[key] === b.curve[key]);

const CurvePath = memo(function CurvePath({ curve, frame }: PathProps): ReactNode {
  const { widthPx, opacity, dashPx, marker } = penOf(curve.stroke, frame.scale);
  return (
    <path
      className={`is-${curve.tone}`}
      d={curvePath(curve, frame)}
      fill={marker?.symbol === 'circle' ? 'currentColor' : 'none'}
      strokeWidth={widthPx * UNITS_PER_PX}
      strokeOpacity={opacity}
      strokeDasharray={dashPx?.map((px) => px * UNITS_PER_PX).join(' ')}
    />
  );
}, drawsTheSame);

function Label({ note, frame }: { note: Note; frame: Frame }): ReactNode {
  const at = toPixels(frame, note);
  if (!isInside(frame, at)) return null;
  const { scale = 1 } = frame;
  const toLeft = at.x > frame.widthPx - scale * (20 + 7 * note.text.length);
  return (
    <text
      className={`is-${note.tone}`}
      x={Math.round(at.x + scale * (toLeft ? -9 : 9))}
      y={Math.round(at.y + scale * (note.below || at.y < 24 * scale ? 17 : -8))}
      textAnchor={toLeft ? 'end' : 'start'}
    >
      {note.text}
    </text>
  );
}

const behindFirst = (a: Curve, b: Curve): number => Number(!a.behind) - Number(!b.behind);

interface Props {
  readonly curves?: readonly Curve[];
  readonly notes?: readonly Note[];
  readonly className?: string;
}

/** Curves and labels laid over the axes. Drawing here costs a fraction of drawing with Plotly. */
export function Marks({ curves = [], notes = [], className = '' }: Props): ReactNode {
  const { frame } = useSurface();
  return (
    <svg className={`${styles.marks} ${className}`} aria-hidden="true">
      <g transform={`scale(${1 / UNITS_PER_PX})`} stroke="currentColor">
        {curves.toSorted(behindFirst).map((curve, index) => (
          <CurvePath key={index} curve={curve} frame={frame} />
        ))}
      </g>
      {notes.map((note, index) => (
        <Label key={index} note={note} frame={frame} />
      ))}
    </svg>
  );
}
