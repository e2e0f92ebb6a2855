// The nine filters of Robert Bristow-Johnson's Audio EQ Cookbook.
import { toRadPerSample, type Coefficients } from '../filter/filter';
import type { Polynomial } from '../math/polynomial';
import type { WidthUnit } from './width';

/** H(s), from the highest power of s down. */
export interface Prototype {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

export interface Tuning {
  readonly frequencyHz: number;
  readonly q: number;
  readonly gainDb: number;
}

interface Terms {
  readonly sin: number;
  readonly cos: number;
  /** 1 − cos ω₀ and 1 + cos ω₀, computed from the half angle so that they keep their digits. */
  readonly oneMinusCos: number;
  readonly onePlusCos: number;
  readonly alpha: number;
  readonly A: number;
}

interface Recipe {
  readonly label: string;
  readonly widthUnits: readonly WidthUnit[];
  readonly usesGain?: true;
  /** What the height of the magnitude curve at f₀ depends on, if anything. */
  readonly height?: 'q' | 'gain' | 'half-gain';
  readonly prototype: (Q: number, A: number) => Prototype;
  readonly raw: (terms: Terms) => Coefficients;
}

const overResonance = (numerator: Polynomial, Q: number): Prototype => ({
  numerator,
  denominator: [1, 1 / Q, 1],
});

const withFeedback = (b: Polynomial, { cos, alpha }: Terms): Coefficients => ({
  b,
  a: [1 + alpha, -2 * cos, 1 - alpha],
});

/** The transform of up·s² + s√A/Q + down, which is each half of each shelf. */
function shelfRow(
  up: number,
  down: number,
  { onePlusCos, oneMinusCos, alpha, A }: Terms,
): number[] {
  const high = up * onePlusCos;
  const low = down * oneMinusCos;
  const width = 2 * Math.sqrt(A) * alpha;
  return [high + low + width, 2 * (low - high), high + low - width];
}

const recipes = {
  lowpass: {
    label: 'Low-pass',
    widthUnits: ['q'],
    height: 'q',
    prototype: (Q) => overResonance([0, 0, 1], Q),
    raw: (t) => withFeedback([t.oneMinusCos / 2, t.oneMinusCos, t.oneMinusCos / 2], t),
  },
  highpass: {
    label: 'High-pass',
    widthUnits: ['q'],
    height: 'q',
    prototype: (Q) => overResonance([1, 0, 0], Q),
    raw: (t) => withFeedback([t.onePlusCos / 2, -t.onePlusCos, t.onePlusCos / 2], t),
  },
  bandpass: {
    label: 'Band-pass, 0 dB peak',
    widthUnits: ['q', 'bw', 'bwhz'],
    prototype: (Q) => overResonance([0, 1 / Q, 0], Q),
    raw: (t) => withFeedback([t.alpha, 0, -t.alpha], t),
  },
  'bandpass-skirt': {
    label: 'Band-pass, peak gain Q',
    widthUnits: ['q', 'bw', 'bwhz'],
    height: 'q',
    prototype: (Q) => overResonance([0, 1, 0], Q),
    raw: (t) => withFeedback([t.sin / 2, 0, -t.sin / 2], t),
  },
  notch: {
    label: 'Notch',
    widthUnits: ['q', 'bw', 'bwhz'],
    prototype: (Q) => overResonance([1, 0, 1], Q),
    raw: (t) => withFeedback([1, -2 * t.cos, 1], t),
  },
  allpass: {
    label: 'All-pass',
    widthUnits: ['q'],
    prototype: (Q) => overResonance([1, -1 / Q, 1], Q),
    raw: (t) => withFeedback([1 - t.alpha, -2 * t.cos, 1 + t.alpha], t),
  },
  peaking: {
    label: 'Peaking',
    widthUnits: ['q', 'bw'],
    usesGain: true,
    height: 'gain',
    prototype: (Q, A) => overResonance([1, A / Q, 1], A * Q),
    raw: ({ cos, alpha, A }) => ({
      b: [1 + alpha * A, -2 * cos, 1 - alpha * A],
      a: [1 + alpha / A, -2 * cos, 1 - alpha / A],
    }),
  },
  lowshelf: {
    label: 'Low shelf',
    widthUnits: ['q', 'slope'],
    usesGain: true,
    height: 'half-gain',
    prototype: (Q, A) => ({
      numerator: [A, (A * Math.sqrt(A)) / Q, A * A],
      denominator: [A, Math.sqrt(A) / Q, 1],
    }),
    raw: (t) => ({ b: shelfRow(1, t.A, t).map((value) => t.A * value), a: shelfRow(t.A, 1, t) }),
  },
  highshelf: {
    label: 'High shelf',
    widthUnits: ['q', 'slope'],
    usesGain: true,
    height: 'half-gain',
    prototype: (Q, A) => ({
      numerator: [A * A, (A * Math.sqrt(A)) / Q, A],
      denominator: [1, Math.sqrt(A) / Q, A],
    }),
    raw: (t) => ({ b: shelfRow(t.A, 1, t).map((value) => t.A * value), a: shelfRow(1, t.A, t) }),
  },
} satisfies Record<string, Recipe>;

export type CookbookType = keyof typeof recipes;
export const COOKBOOK: Readonly<Record<CookbookType, Recipe>> = recipes;
export const COOKBOOK_TYPES = Object.keys(recipes) as CookbookType[];
export const isCookbookType = (type: string): type is CookbookType => Object.hasOwn(recipes, type);

/** The cookbook's A: the square root of the gain as a ratio. */
export const amplitudeOf = (gainDb: number): number => 10 ** (gainDb / 40);

export function cookbookTerms({ frequencyHz, q, gainDb }: Tuning, sampleRateHz: number): Terms {
  const omega = toRadPerSample(frequencyHz, sampleRateHz);
  return {
    sin: Math.sin(omega),
    cos: Math.cos(omega),
    oneMinusCos: 2 * Math.sin(omega / 2) ** 2,
    onePlusCos: 2 * Math.cos(omega / 2) ** 2,
    alpha: Math.sin(omega) / (2 * q),
    A: amplitudeOf(gainDb),
  };
}

/** The six numbers of the cookbook's table, before dividing by a₀. */
export const rawCoefficients = (
  type: CookbookType,
  tuning: Tuning,
  sampleRateHz: number,
): Coefficients => COOKBOOK[type].raw(cookbookTerms(tuning, sampleRateHz));
