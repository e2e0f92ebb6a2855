import { useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { MARGIN_PX, type Size } from './frame';
import { Graph } from './graph';
import type { Zoom } from './types';

interface Mounted {
  readonly graph?: Graph;
  /** Of the area inside the axes. Absent while the plot takes no room. */
  readonly size?: Size;
  readonly failed: boolean;
}

/** Puts a Plotly graph in `element`, and measures the `host` around it. */
export function useGraph(
  element: RefObject<HTMLElement | null>,
  host: RefObject<HTMLElement | null>,
  onZoom: (zoom: Zoom) => void,
): Mounted {
  const [mounted, setMounted] = useState<Mounted>({ failed: false });
  const zoom = useEffectEvent(onZoom);
  const measured = useRef('');

  useLayoutEffect(() => {
    if (!element.current || !host.current) return;
    const graph = new Graph(element.current, host.current, {
      onZoom: (ranges) => zoom(ranges),
      onFailure: () => setMounted((before) => ({ ...before, failed: true })),
    });
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const widthPx = Math.floor(contentRect.width) - MARGIN_PX.l - MARGIN_PX.r;
      const heightPx = Math.floor(contentRect.height) - MARGIN_PX.t - MARGIN_PX.b;
      if (widthPx <= 0 || heightPx <= 0 || measured.current === `${widthPx}×${heightPx}`) return;
      measured.current = `${widthPx}×${heightPx}`;
      setMounted((before) => ({ ...before, graph, size: { widthPx, heightPx } }));
    });
    observer.observe(host.current);
    return () => {
      measured.current = '';
      observer.disconnect();
      graph.destroy();
    };
  }, [element, host]);

  return mounted;
}
