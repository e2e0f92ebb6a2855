import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { fromPixels, isInside, toPixels, useSurface } from './frame';
import styles from './Plot.module.css';
import type { Point, Tone } from './types';

const KEY_STEP_PX = 3;
const HANDLE_PX = 32;
const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: -1 },
  ArrowUp: { x: 0, y: 1 },
};

interface Props {
  readonly label: string;
  readonly at: Point;
  readonly tone: Tone;
  /** A halo goes around a mark that the plot already has; a dot is its own mark. */
  readonly look?: 'halo' | 'dot';
  /** On a small screen it gives way to a handle there, if one finger would cover both. */
  readonly yieldsTo?: Point;
  /** `unitPerPx` is how much of the y axis one pixel covers. */
  readonly onMove: (to: Point, unitPerPx: number) => void;
  /** For where a few pixels are the wrong step for an arrow key. Up and right count as positive. */
  readonly onArrow?: (steps: Point) => void;
}

/** A point that can be moved by mouse, finger or arrow keys. Shift takes bigger steps. */
export function Handle({
  label,
  at,
  tone,
  look = 'dot',
  yieldsTo,
  onMove,
  onArrow,
}: Props): ReactNode {
  const { frame, freeze } = useSurface();
  const grip = useRef<Point>(undefined);
  const place = toPixels(frame, at);
  const moveTo = (pixels: Point): void =>
    onMove(fromPixels(frame, pixels), (frame.y.range[1] - frame.y.range[0]) / frame.heightPx);

  function grab(event: PointerEvent<HTMLButtonElement>): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { x: event.clientX - place.x, y: event.clientY - place.y };
    freeze(frame);
  }
  function drag(event: PointerEvent): void {
    event.stopPropagation();
    if (grip.current)
      moveTo({ x: event.clientX - grip.current.x, y: event.clientY - grip.current.y });
  }
  function release(): void {
    grip.current = undefined;
    freeze(undefined);
  }
  function press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    const size = event.shiftKey ? 5 : 1;
    if (onArrow) onArrow({ x: arrow.x * size, y: arrow.y * size });
    else
      moveTo({
        x: place.x + arrow.x * size * KEY_STEP_PX,
        y: place.y - arrow.y * size * KEY_STEP_PX,
      });
  }

  if (!Number.isFinite(place.x + place.y)) return null;
  const rival = yieldsTo && toPixels(frame, yieldsTo);
  const isCrowded = rival && Math.hypot(rival.x - place.x, rival.y - place.y) < HANDLE_PX;
  return (
    <button
      type="button"
      className={`${styles.handle} ${styles[look]} is-${tone}`}
      style={{ transform: `translate(${place.x.toFixed(1)}px, ${place.y.toFixed(1)}px)` }}
      data-outside={!isInside(frame, place) || undefined}
      data-crowded={isCrowded || undefined}
      aria-label={`${label}: drag, or use the arrow keys`}
      aria-roledescription="handle"
      onPointerDown={grab}
      onPointerMove={drag}
      onLostPointerCapture={release}
      onKeyDown={press}
      onClick={(event) => event.stopPropagation()}
    />
  );
}
