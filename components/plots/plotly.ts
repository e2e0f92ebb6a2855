// Plotly, with the code that speaks its language. Neither is needed for a page's first script.
import plotly from 'plotly.js/lib/core';
import type { Scene } from './graph';
import {
  joinAlike,
  outerSize,
  plotlyAnnotations,
  plotlyLayout,
  plotlyTrace,
  type Theme,
} from './plotly-figure';
import type { Note } from './types';

export { joinAlike, plotly, plotlyLayout, plotlyTrace };

interface Picture {
  readonly format: 'png' | 'svg';
  readonly title: string;
  readonly notes: readonly Note[];
}

/** The plot as a picture that stands alone, with its title and legend. It comes as a data URL. */
export function imageOf(
  { frame, curves }: Scene,
  theme: Theme,
  { format, title, notes }: Picture,
): Promise<string> {
  const hasLegend = curves.filter((curve) => !curve.scenery).length > 1;
  const layout = plotlyLayout(frame, theme);
  const { width, height } = outerSize(frame);
  const topPx = 32;
  const legendPx = hasLegend ? 150 : 0;
  const figure = {
    data: joinAlike(curves).map((curve) => plotlyTrace(curve, theme, frame.scale)),
    layout: {
      ...layout,
      margin: {
        ...layout.margin,
        t: (layout.margin?.t ?? 0) + topPx,
        r: (layout.margin?.r ?? 0) + legendPx,
      },
      title: { text: title, font: { size: 15 } },
      font: { ...layout.font, family: 'Helvetica, Arial, sans-serif' },
      paper_bgcolor: theme('--paper'),
      showlegend: hasLegend,
      annotations: plotlyAnnotations(notes, frame, theme),
    },
  };
  return plotly.toImage(figure, {
    format,
    width: width + legendPx,
    height: height + topPx,
    scale: format === 'png' ? 3 : 1,
  });
}
