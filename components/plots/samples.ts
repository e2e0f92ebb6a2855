import type { Curve } from './types';

const MAX_DOTS = 60;

/** A sampled signal: dots on stems where there are few enough to tell apart, and else a line. */
export function sampledCurves(curve: Curve): Curve[] {
  if (curve.x.length > MAX_DOTS || curve.stroke) return [curve];
  const stems: Curve = {
    name: 'Stems',
    tone: 'guide',
    stroke: 'thin',
    scenery: true,
    x: curve.x.flatMap((x) => [x, x, NaN]),
    y: curve.y.flatMap((y) => [0, y, NaN]),
  };
  return [{ ...curve, stroke: 'dots' }, stems];
}
