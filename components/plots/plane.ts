// What every plot of the complex plane draws.
import { countRepeats } from '@/lib/analysis/roots';
import type { Complex } from '@/lib/math/complex';
import { linearSteps, logSteps } from '@/lib/math/scalar';
import type { Series } from '@/lib/signal/series';
import type { Curve, Note, Point, Tone, Zoom } from './types';

export const toPoint = ({ re, im }: Complex): Point => ({ x: re, y: im });

export const toSeries = (points: readonly Complex[]): Series => ({
  x: points.map(({ re }) => re),
  y: points.map(({ im }) => im),
});

/** Under a zoom, the arc in view gets points of its own, so that it stays round. */
export function unitCircle({ x, y }: Zoom = {}): Curve {
  const anglesRad = linearSteps([-Math.PI, Math.PI], 181);
  if (x && y) {
    const centreRad = Math.atan2(y[0] + y[1], x[0] + x[1]);
    // They thin out slowly, since a drag holds an older and perhaps far wider view in place.
    const offsetsRad = logSteps([Math.min(1, x[1] - x[0]) / 50, 1], 120);
    anglesRad.push(...offsetsRad.flatMap((rad) => [centreRad - rad, centreRad + rad]));
    anglesRad.sort((a, b) => a - b);
  }
  return {
    name: 'Unit circle',
    tone: 'guide',
    stroke: 'thin',
    scenery: true,
    x: anglesRad.map(Math.cos),
    y: anglesRad.map(Math.sin),
  };
}

/** Roots that are drawn beside the design's own differ in size, and not in colour alone. */
const SIZES: Partial<Record<Tone, 'small ' | 'large '>> = { quantized: 'small ', held: 'large ' };

export const rootCurves = (
  { zeros, poles }: Record<'zeros' | 'poles', readonly Complex[]>,
  tone?: Tone,
  owner = '',
): Curve[] => [
  {
    name: owner ? `${owner} zeros` : 'Zeros',
    tone: tone ?? 'zero',
    stroke: `${SIZES[tone ?? 'zero'] ?? ''}rings`,
    ...toSeries(zeros),
  },
  {
    name: owner ? `${owner} poles` : 'Poles',
    tone: tone ?? 'pole',
    stroke: `${SIZES[tone ?? 'pole'] ?? ''}crosses`,
    ...toSeries(poles),
  },
];

export const multiplicityNotes = ({
  zeros,
  poles,
}: Record<'zeros' | 'poles', readonly Complex[]>): Note[] =>
  (
    [
      ['zero', zeros],
      ['pole', poles],
    ] as const
  ).flatMap(([tone, roots]) =>
    countRepeats(roots)
      .filter(({ count }) => count > 1)
      .map(({ root, count }) => ({
        ...toPoint(root),
        tone,
        text: `(${count})`,
        below: tone === 'zero',
      })),
  );
