import type { Range } from '@/lib/math/scalar';
import type { Series } from '@/lib/signal/series';

/** Each is a colour of the theme, `--tone-…`, and means the same everywhere. */
export type Tone =
  | 'curve'
  | 'pole'
  | 'zero'
  | 'frequency'
  | 'q'
  | 'gain'
  | 'analog'
  | 'quantized'
  | 'held'
  | 'guide'
  | 'cursor'
  | 'bilinear'
  | 'euler'
  | 'sampled'
  | 'hold';

export type Stroke =
  | 'line'
  | 'thin'
  | 'fine'
  | 'wide'
  | 'dashed'
  | 'beaded'
  | 'dotted'
  | 'dots'
  | 'specks'
  | 'crosses'
  | 'rings'
  | `${'small' | 'large'} ${'crosses' | 'rings'}`;

export interface Curve extends Series {
  readonly name: string;
  readonly tone: Tone;
  readonly stroke?: Stroke;
  /** Scenery, such as the unit circle: left out of hovering, the legend and the data. */
  readonly scenery?: boolean;
  /** Left out of the legend only, where another entry already explains it. */
  readonly unlisted?: boolean;
  /** Drawn under the curves before it. */
  readonly behind?: boolean;
  /** Whether the y axis makes room for it. If absent, the figure decides. */
  readonly setsScale?: boolean;
}

export interface Note {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  /** Under its point, where another note may stand above. */
  readonly below?: boolean;
  readonly tone: Tone;
}

export interface Axis {
  readonly title: string;
  readonly range: Range;
  readonly log?: boolean;
  readonly tickStep?: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Zoom {
  readonly x?: Range;
  readonly y?: Range;
}

interface Pen {
  readonly widthPx: number;
  readonly opacity?: number;
  readonly dashPx?: readonly [number, number];
  readonly marker?: {
    readonly symbol: 'circle' | 'circle-open' | 'x-thin-open';
    readonly radiusPx: number;
  };
}

/** Shared by Plotly and the moving layer, so that nothing jumps when one takes over from the other. */
export const PENS: Readonly<Record<Stroke, Pen>> = {
  line: { widthPx: 2.25 },
  thin: { widthPx: 1 },
  fine: { widthPx: 1.5 },
  // Shows on both sides of a line that agrees with it.
  wide: { widthPx: 6, opacity: 0.42 },
  dashed: { widthPx: 1.75, dashPx: [7, 4] },
  beaded: { widthPx: 2.25, dashPx: [3, 2.5] },
  dotted: { widthPx: 1.25, dashPx: [2, 3] },
  dots: { widthPx: 0, marker: { symbol: 'circle', radiusPx: 2.75 } },
  specks: { widthPx: 0, marker: { symbol: 'circle', radiusPx: 1.25 } },
  crosses: { widthPx: 2.25, marker: { symbol: 'x-thin-open', radiusPx: 5 } },
  rings: { widthPx: 2, marker: { symbol: 'circle-open', radiusPx: 5.5 } },
  'small crosses': { widthPx: 1.75, marker: { symbol: 'x-thin-open', radiusPx: 2.75 } },
  'small rings': { widthPx: 1.5, marker: { symbol: 'circle-open', radiusPx: 2.75 } },
  'large crosses': { widthPx: 1, marker: { symbol: 'x-thin-open', radiusPx: 7.5 } },
  'large rings': { widthPx: 1, marker: { symbol: 'circle-open', radiusPx: 8.5 } },
};

export function penOf(stroke: Stroke = 'line', scale = 1): Pen {
  const { widthPx, opacity, dashPx, marker } = PENS[stroke];
  return {
    opacity,
    widthPx: widthPx * scale,
    dashPx: dashPx && [dashPx[0] * scale, dashPx[1] * scale],
    marker: marker && { ...marker, radiusPx: marker.radiusPx * scale },
  };
}
