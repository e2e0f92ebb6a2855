// Says in Plotly's terms what a plot shows.
import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { marginOf, type Frame } from './frame';
import { isByDecades, tickLabel, ticksOf, tickStepOf, usesPrefixes } from './ticks';
import { penOf, type Axis, type Curve, type Note } from './types';

export type Theme = (variable: string) => string;

/** Plotly reads a little HTML in its labels, and a channel's name is the reader's text. */
const asText = (text: string): string =>
  text.replace(/[&<>%]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Each trace costs Plotly milliseconds, so the sixteen stages of a cascade become one, with gaps. */
export const joinAlike = (curves: readonly Curve[]): Curve[] =>
  curves.reduce<Curve[]>((joined, curve) => {
    const last = joined.at(-1);
    const isAlike = (['name', 'tone', 'stroke'] as const).every(
      (key) => last?.[key] === curve[key],
    );
    return last && isAlike
      ? joined.with(-1, { ...last, x: last.x.concat(NaN, curve.x), y: last.y.concat(NaN, curve.y) })
      : [...joined, curve];
  }, []);

export function plotlyTrace(
  { name, x, y, tone, stroke, scenery, behind }: Curve,
  theme: Theme,
  scale = 1,
): Data {
  const { widthPx, opacity, dashPx, marker } = penOf(stroke, scale);
  const color = theme(`--tone-${tone}`);
  return {
    type: 'scatter',
    name: asText(name),
    x: Array.from(x, (value) => (Number.isFinite(value) ? value : null)),
    y: Array.from(y, (value) => (Number.isFinite(value) ? value : null)),
    opacity,
    ...(behind && { zorder: -1 }),
    mode: marker ? 'markers' : 'lines',
    line: {
      color,
      width: widthPx,
      simplify: false,
      dash: dashPx?.map((px) => `${px}px`).join(',') as 'dash' | undefined,
    },
    marker: marker
      ? { color, symbol: marker.symbol, size: 2 * marker.radiusPx, line: { color, width: widthPx } }
      : {},
    showlegend: !scenery,
    ...(scenery
      ? { hoverinfo: 'skip' }
      : { hovertemplate: `${asText(name)}: %{x:.6~g}, %{y:.5~g}<extra></extra>` }),
  };
}

/** The part of an axis that changes when it is rescaled. Without a step, Plotly picks its own. */
export function plotlyScale(axis: Axis, step = axis.tickStep): Partial<LayoutAxis> {
  return {
    range: axis.log ? axis.range.map(Math.log10) : [...axis.range],
    dtick: step && axis.log && !isByDecades(axis) ? `L${step}` : step,
  };
}

/** In characters. A longer label takes the place of the y axis's title, since the margin is fixed. */
const LONGEST_LABEL = 6;

function plotlyAxis(frame: Frame, direction: 'x' | 'y', theme: Theme): Partial<LayoutAxis> {
  const { [direction]: axis, scale = 1 } = frame;
  const lengthPx = direction === 'x' ? frame.widthPx : frame.heightPx;
  const step = tickStepOf(axis, direction, lengthPx / scale);
  const hidesTitle =
    direction === 'y' &&
    ticksOf(axis, step).some((tick) => tickLabel(tick, axis).length > LONGEST_LABEL);
  return {
    ...plotlyScale(axis, step),
    type: axis.log ? 'log' : 'linear',
    title: {
      text: hidesTitle ? '' : asText(axis.title),
      standoff: 6 * scale,
      font: { size: 13 * scale },
    },
    exponentformat: usesPrefixes(axis) ? 'SI' : 'e',
    gridcolor: theme('--grid'),
    zerolinecolor: theme('--rule-strong'),
    linecolor: theme('--rule-strong'),
    showline: true,
    ticks: 'outside',
    ticklen: 3,
    tickcolor: theme('--rule-strong'),
  };
}

export function outerSize(frame: Frame): { width: number; height: number } {
  const { l, r, t, b } = marginOf(frame);
  return { width: frame.widthPx + l + r, height: frame.heightPx + t + b };
}

export function plotlyLayout(frame: Frame, theme: Theme): Partial<Layout> {
  const { scale = 1 } = frame;
  return {
    ...outerSize(frame),
    margin: { ...marginOf(frame), autoexpand: false } as Layout['margin'],
    xaxis: plotlyAxis(frame, 'x', theme),
    yaxis: plotlyAxis(frame, 'y', theme),
    font: { family: theme('font-family'), size: 12 * scale, color: theme('--muted') },
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',
    showlegend: false,
    hovermode: 'closest',
    hoverlabel: {
      bgcolor: theme('--paper'),
      bordercolor: theme('--rule-strong'),
      font: { color: theme('--ink'), size: 13 * scale },
    },
    // A finger on a plot scrolls the page. Touch screens zoom from the plot's menu.
    dragmode: matchMedia('(pointer: coarse)').matches ? false : 'zoom',
  };
}

export const plotlyAnnotations = (
  notes: readonly Note[],
  frame: Frame,
  theme: Theme,
): Layout['annotations'] =>
  notes.map(({ x, y, text, tone }) => ({
    x: frame.x.log ? Math.log10(x) : x,
    y,
    text: asText(text),
    font: { color: theme(`--tone-${tone}`) },
    showarrow: false,
    xanchor: 'left',
    xshift: 7,
    yshift: 11,
  }));
