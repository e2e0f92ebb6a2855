/** The steps from a digital filter to its impulse response. */
export const CLOSED_FORM_STEP_IDS = ['factor', 'residues', 'inverse', 'closed-form'] as const;

/** The values of the link key `step`. Links on slides rely on them, so none is ever renamed. */
export const STEP_IDS = [
  'prototype',

  'substitute',
  'half-angle',
  'table',
  'insert',
  'collect',
  'tidy',
  'alpha',
  'raw',
  'normalise',
  'difference-equation',
  'area',
  'delays',
  'integrator',
  'solve-for-z',
  'circle',
  'symmetric',
  'tangent',
  'prewarp',
  'octaves',
  'squeeze',
  'circle-of-poles',
  'warp-edges',
  'band',
  'map',
  'pair',
  'scale',
  'roots',
  'gain',
  'poles',
  'stable-range',
  'hold',
  'fractions',
  'pairs',
  'time',
  'sample',
  'combine',
  'mask',
  'reduce',
  'order',
  'corner',
  'ellipse',
  'degree',
  'polynomial',
  'sections',
  ...CLOSED_FORM_STEP_IDS,
] as const;

export interface Step {
  readonly id: (typeof STEP_IDS)[number];
  readonly title: string;
  /** What was done and why. TeX goes between dollar signs. */
  readonly reason: string;
  /**
   * Equations in plain text, such as `alpha = sin(w0)/(2*Q)`. The page is printed from them,
   * and the tests evaluate every side of each. `mark(…)` goes around what the step changed.
   */
  readonly lines: readonly string[];
  /** Show the reader's numbers here even while the rest is in symbols. */
  readonly alsoNumbers?: true;
}
