// The one door to Plotly. It owns axes, hover, zoom and images, and holds the true data at rest.
import type * as PlotlyTypes from 'plotly.js';
import type { Range } from '@/lib/math/scalar';
import { cancelAtRest, whenAtRest } from '../rest';
import type { Frame } from './frame';
import type { Theme } from './plotly-figure';
import { penOf, type Axis, type Curve, type Note, type Zoom } from './types';

type Library = typeof import('./plotly');

const CONFIG = {
  displayModeBar: false,
  doubleClick: false,
  showTips: false,
  showAxisDragHandles: false,
} as const;

let loading: Promise<Library> | undefined;
const loadPlotly = (): Promise<Library> => (loading ??= import('./plotly'));

export interface Scene {
  readonly frame: Frame;
  readonly curves: readonly Curve[];
}

export interface GraphEvents {
  readonly onZoom: (zoom: Zoom) => void;
  readonly onFailure: (error: unknown) => void;
}

const sameRange = (a: Axis, b: Axis): boolean =>
  a.range[0] === b.range[0] && a.range[1] === b.range[1];

const onlyRangesDiffer = (a: Frame, b: Frame): boolean =>
  a.widthPx === b.widthPx &&
  a.heightPx === b.heightPx &&
  a.x.log === b.x.log &&
  a.y.title === b.y.title;

/** Plotly makes an element for each marker. This many take about as long as new axes do. */
const MANY_MARKERS = 100;

const hasManyMarkers = ({ stroke, x }: Curve): boolean =>
  penOf(stroke).marker !== undefined && x.length > MANY_MARKERS;

export class Graph {
  private library?: Library;
  private scene?: Scene;
  /** The axes that Plotly has on screen. */
  private drawnFrame?: Frame;
  private readonly listeners = new AbortController();

  /** `host` gets `data-moving` while Plotly's curves are out of date, and `data-rescaled` while its axes are. */
  constructor(
    private readonly element: HTMLElement,
    private readonly host: HTMLElement,
    private readonly events: GraphEvents,
  ) {
    matchMedia('screen and (prefers-color-scheme: dark)').addEventListener(
      'change',
      () => whenAtRest(this.draw),
      this.listeners,
    );
    loadPlotly().then((library) => {
      this.library = library;
      if (!this.listeners.signal.aborted) whenAtRest(this.draw);
    }, events.onFailure);
  }

  /** Cheap enough for every frame: Plotly waits for rest, unless the plot has changed its shape. */
  update(scene: Scene): void {
    this.scene = scene;
    const drawn = this.drawnFrame;
    const { frame } = scene;
    if (drawn && !onlyRangesDiffer(drawn, frame)) return this.draw();
    const keepsScale = drawn && sameRange(drawn.x, frame.x) && sameRange(drawn.y, frame.y);
    this.host.toggleAttribute('data-moving', true);
    this.host.toggleAttribute('data-rescaled', !keepsScale);
    whenAtRest(this.draw);
  }

  async image(
    format: 'png' | 'svg',
    title: string,
    notes: readonly Note[],
  ): Promise<string | undefined> {
    const { imageOf } = await loadPlotly();
    return this.scene && imageOf(this.scene, this.theme(), { format, title, notes });
  }

  destroy(): void {
    this.listeners.abort();
    cancelAtRest(this.draw);
    this.library?.plotly.purge(this.element);
  }

  private theme(): Theme {
    const style = getComputedStyle(this.element);
    return (variable) => style.getPropertyValue(variable);
  }

  private readonly draw = (): void => {
    if (!this.library || !this.scene) return;
    const { plotly, joinAlike, plotlyLayout, plotlyTrace } = this.library;
    cancelAtRest(this.draw);
    const { frame, curves } = this.scene;
    const theme = this.theme();
    // New axes and many markers would be one long task, so the axes go first.
    const axesFirst = this.host.hasAttribute('data-rescaled') && curves.some(hasManyMarkers);
    const traces = joinAlike(axesFirst ? [] : curves).map((curve) =>
      plotlyTrace(curve, theme, frame.scale),
    );

    const drawing = plotly.react(this.element, traces, plotlyLayout(frame, theme), CONFIG);
    drawing.then(this.drawnFrame ? undefined : this.listen).catch(this.events.onFailure);
    this.drawnFrame = frame;
    this.host.removeAttribute('data-rescaled');
    if (axesFirst) whenAtRest(this.draw);
    else this.host.removeAttribute('data-moving');
  };

  private readonly listen = (graph: PlotlyTypes.PlotlyHTMLElement): void => {
    if (this.listeners.signal.aborted) return;
    graph.on('plotly_doubleclick', () => this.events.onZoom({ x: undefined, y: undefined }));
    graph.on('plotly_relayout', (change) => {
      const zoomed = (name: 'x' | 'y'): Zoom => {
        const [low, high] = [change[`${name}axis.range[0]`], change[`${name}axis.range[1]`]];
        if (low === undefined || high === undefined) return {};
        const range: Range = this.drawnFrame?.[name].log ? [10 ** low, 10 ** high] : [low, high];
        return { [name]: range };
      };
      const zoom = { ...zoomed('x'), ...zoomed('y') };
      if (zoom.x || zoom.y) this.events.onZoom(zoom);
    });
  };
}
