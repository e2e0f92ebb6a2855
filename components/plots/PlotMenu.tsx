import type { ReactNode } from 'react';
import { toCsv } from '@/lib/text/csv';
import { download, downloadText } from '../ui/download';
import { Menu } from '../ui/Menu';
import { magnified, type Frame } from './frame';
import type { Graph } from './graph';
import type { PlotProps } from './Plot';
import styles from './Plot.module.css';

const ZOOM_FACTOR = 3;

interface Props {
  readonly plot: PlotProps;
  readonly graph: Graph;
  readonly frame: Frame;
}

export function PlotMenu({ plot, graph, frame }: Props): ReactNode {
  const { id, title, curves, notes = [], focus, onZoom } = plot;

  async function saveImage(format: 'png' | 'svg'): Promise<void> {
    const url = await graph.image(format, title, notes);
    if (url) download(`${id}.${format}`, url);
  }
  function saveData(): void {
    const rows = curves
      .filter((curve) => !curve.scenery)
      .flatMap(({ name, x, y }) =>
        x.flatMap((value, index) => (Number.isFinite(y[index]) ? [[name, value, y[index]]] : [])),
      );
    downloadText(`${id}.csv`, toCsv([['curve', frame.x.title, frame.y.title], ...rows]));
  }
  const zoomIn = (): void =>
    onZoom({
      x: magnified(frame.x, ZOOM_FACTOR, focus?.x),
      ...(plot.square && { y: magnified(frame.y, ZOOM_FACTOR, focus?.y) }),
    });

  return (
    <span className={styles.tools}>
      {plot.zoomed ? (
        <button
          type="button"
          className="quiet"
          onClick={() => onZoom({ x: undefined, y: undefined })}
        >
          Reset zoom
        </button>
      ) : (
        plot.tool
      )}
      <Menu
        label={`${title}: zoom and download`}
        items={() => [
          { label: 'Zoom in', onChoose: zoomIn, staysOpen: true },
          { label: 'Download PNG', onChoose: () => saveImage('png') },
          { label: 'Download SVG', onChoose: () => saveImage('svg') },
          { label: 'Download data as CSV', onChoose: saveData },
        ]}
      />
    </span>
  );
}
