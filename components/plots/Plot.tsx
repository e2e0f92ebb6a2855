import dynamic from 'next/dynamic';
import { useLayoutEffect, useMemo, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { fromPixels, isInside, marginOf, squared, SurfaceContext, type Frame } from './frame';
import { Grid } from './Grid';
import { Legend } from './Legend';
import { Marks } from './Marks';
import styles from './Plot.module.css';
import type { Axis, Curve, Note, Point, Zoom } from './types';
import { usePatientAxis, useSteadyAxis } from './useAxis';
import { useGraph } from './useGraph';

// It is of no use before Plotly has come, so the first script can do without it.
const PlotMenu = dynamic(async () => (await import('./PlotMenu')).PlotMenu, { ssr: false });

export interface PlotProps {
  readonly id: string;
  readonly title: string;
  /** Shown in place of the title, where that is a choice. */
  readonly heading?: ReactNode;
  /** A button of the plot's own, beside its menu. */
  readonly tool?: ReactNode;
  /** What the plot shows just now, for those who cannot see it. */
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Keep this the same array until its contents change. */
  readonly curves: readonly Curve[];
  readonly notes?: readonly Note[];
  readonly legend?: boolean;
  /** One unit is as long across as it is up. */
  readonly square?: boolean;
  readonly zoomed?: boolean;
  /** What "Zoom in" closes in on. */
  readonly focus?: Partial<Point>;
  readonly onZoom: (zoom: Zoom) => void;
  readonly onHover?: (at: Point | undefined) => void;
  readonly onPick?: (at: Point) => void;
  /** Handles and further marks. */
  readonly children?: ReactNode;
}

/** Plotly turns even a drag into a click. Further than this, the reader was zooming. */
const CLICK_SLOP_PX = 4;

export function Plot(props: PlotProps): ReactNode {
  const { id, title, curves, notes, square, onZoom, onHover, onPick } = props;
  const element = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const pressedAtPx = useRef(0);
  const { graph, size, failed } = useGraph(element, host, onZoom);
  const [frozen, freeze] = useState<Frame>();
  const x = useSteadyAxis(props.x);
  const y = usePatientAxis(useSteadyAxis(props.y), !props.zoomed && !square);

  const wanted = useMemo(
    () => size && (square ? squared({ ...size, x, y }) : { ...size, x, y }),
    [size, square, x, y],
  );
  const frame = frozen ?? wanted;
  const surface = useMemo(() => frame && { frame, freeze }, [frame]);

  const { l: left, t: top } = marginOf(frame ?? {});

  useLayoutEffect(() => {
    if (frame) graph?.update({ frame, curves });
  }, [graph, frame, curves]);

  function pointOf({ clientX, clientY, currentTarget }: MouseEvent): Point | undefined {
    const box = currentTarget.getBoundingClientRect();
    const pixels = { x: clientX - box.left - left, y: clientY - box.top - top };
    return frame && isInside(frame, pixels) ? fromPixels(frame, pixels) : undefined;
  }
  function pick(event: MouseEvent): void {
    const at = pointOf(event);
    if (at && Math.abs(event.clientX - pressedAtPx.current) < CLICK_SLOP_PX) onPick?.(at);
  }

  return (
    <div
      className={styles.plot}
      data-testid={`plot-${id}`}
      role="group"
      aria-label={`${title} plot`}
    >
      <div className={styles.heading}>
        {props.heading ?? <span className={styles.title}>{title}</span>}
        {props.legend && <Legend curves={curves} />}
        {graph && frame && <PlotMenu plot={props} graph={graph} frame={frame} />}
      </div>
      <div
        ref={host}
        className={`${styles.body} live`}
        onPointerDown={(event) => (pressedAtPx.current = event.clientX)}
        onPointerMove={
          onHover && ((event) => event.pointerType === 'mouse' && onHover(pointOf(event)))
        }
        onPointerLeave={onHover && (() => onHover(undefined))}
        onClick={onPick && pick}
      >
        <div ref={element} className={styles.graph} role="img" aria-label={props.description} />
        {surface && (
          <div
            className={styles.inside}
            style={{ left, top, width: surface.frame.widthPx, height: surface.frame.heightPx }}
          >
            <Grid frame={surface.frame} />
            <SurfaceContext value={surface}>
              <Marks curves={curves} notes={notes} className={styles.moving} />
              {props.children}
            </SurfaceContext>
          </div>
        )}
        {failed && (
          <p className={styles.failure}>
            The axes could not be drawn. Reload the page to try again.
          </p>
        )}
        <noscript>
          <p className={styles.failure}>{props.description} (Drawing it takes JavaScript.)</p>
        </noscript>
      </div>
    </div>
  );
}
