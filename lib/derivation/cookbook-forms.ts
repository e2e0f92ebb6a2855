import type { CookbookType } from '../design/cookbook';

type Three = readonly [string, string, string];

/** One polynomial of a prototype, as it is written at each stage of its derivation. */
export interface Written {
  /** In s. */
  readonly analog: string;
  /** The coefficients of s², s and 1. */
  readonly powers: Three;
  /** The coefficients of 1, z⁻¹ and z⁻², simplified. */
  readonly tidy: Three;
  /** The same in terms of α, as the cookbook's table has them. */
  readonly raw: Three;
}

export interface WrittenType {
  readonly numerator: Written;
  readonly denominator: Written;
  /** Why this prototype does what its name says. */
  readonly idea: string;
  /** The factor that `tidy` has over `raw`. */
  readonly common: '1' | '2';
}

/** s² + k·s + 1, where k·sin ω₀ is `width` and half of that is `alpha`. */
const resonance = (analog: string, k: string, width: string, alpha: string): Written => ({
  analog,
  powers: ['1', k, '1'],
  tidy: [`2 + ${width}`, '-4*cos(w0)', `2 - ${width}`],
  raw: [`1 + ${alpha}`, '-2*cos(w0)', `1 - ${alpha}`],
});

const RESONANCE = resonance('s^2 + s/Q + 1', '1/Q', 'sin(w0)/Q', 'alpha');

const overResonance = (numerator: Written, idea: string): WrittenType => ({
  numerator,
  denominator: RESONANCE,
  idea,
  common: '2',
});

/** Half of a shelf. `heavy` says which end of the polynomial carries the factor A. */
function shelf(heavy: 'square' | 'constant', timesA: boolean): Written {
  const sign = heavy === 'square' ? '+' : '-';
  const scaled = (text: string): string => (timesA ? `A*(${text})` : text);
  const row = (width: string): Three => [
    scaled(`(A + 1) ${sign} (A - 1)*cos(w0) + ${width}`),
    `${heavy === 'square' ? '-' : ''}2*${timesA ? 'A*' : ''}((A - 1) ${sign} (A + 1)*cos(w0))`,
    scaled(`(A + 1) ${sign} (A - 1)*cos(w0) - ${width}`),
  ];
  const [light, weighted] = timesA ? ['A', 'A^2'] : ['1', 'A'];
  const middle = timesA ? 'A*sqrt(A)/Q' : 'sqrt(A)/Q';
  return {
    analog: scaled(heavy === 'square' ? 'A*s^2 + sqrt(A)/Q*s + 1' : 's^2 + sqrt(A)/Q*s + A'),
    powers: heavy === 'square' ? [weighted, middle, light] : [light, middle, weighted],
    tidy: row('sqrt(A)/Q*sin(w0)'),
    raw: row('2*sqrt(A)*alpha'),
  };
}

export const WRITTEN: Readonly<Record<CookbookType, WrittenType>> = {
  lowpass: overResonance(
    {
      analog: '1',
      powers: ['0', '0', '1'],
      tidy: ['1 - cos(w0)', '2*(1 - cos(w0))', '1 - cos(w0)'],
      raw: ['(1 - cos(w0))/2', '1 - cos(w0)', '(1 - cos(w0))/2'],
    },
    'The gain is 1 at $s = 0$, and falls as $1/s^2$ far above it.',
  ),
  highpass: overResonance(
    {
      analog: 's^2',
      powers: ['1', '0', '0'],
      tidy: ['1 + cos(w0)', '-2*(1 + cos(w0))', '1 + cos(w0)'],
      raw: ['(1 + cos(w0))/2', '-(1 + cos(w0))', '(1 + cos(w0))/2'],
    },
    'The gain is 0 at $s = 0$, and tends to 1 as $s$ grows.',
  ),
  bandpass: overResonance(
    {
      analog: 's/Q',
      powers: ['0', '1/Q', '0'],
      tidy: ['sin(w0)/Q', '0', '-sin(w0)/Q'],
      raw: ['alpha', '0', '-alpha'],
    },
    'At $s = j$ the terms $s^2$ and 1 cancel, which leaves a gain of exactly 1.',
  ),
  'bandpass-skirt': overResonance(
    {
      analog: 's',
      powers: ['0', '1', '0'],
      tidy: ['sin(w0)', '0', '-sin(w0)'],
      raw: ['Q*alpha', '0', '-Q*alpha'],
    },
    'At $s = j$ the terms $s^2$ and 1 cancel, which leaves a gain of $Q$.',
  ),
  notch: overResonance(
    {
      analog: 's^2 + 1',
      powers: ['1', '0', '1'],
      tidy: ['2', '-4*cos(w0)', '2'],
      raw: ['1', '-2*cos(w0)', '1'],
    },
    'The numerator is zero at $s = j$, and that is the null.',
  ),
  allpass: overResonance(
    {
      analog: 's^2 - s/Q + 1',
      powers: ['1', '-1/Q', '1'],
      tidy: ['2 - sin(w0)/Q', '-4*cos(w0)', '2 + sin(w0)/Q'],
      raw: ['1 - alpha', '-2*cos(w0)', '1 + alpha'],
    },
    'On the frequency axis top and bottom are conjugates, so only the phase changes.',
  ),
  peaking: {
    numerator: resonance('s^2 + A/Q*s + 1', 'A/Q', 'A*sin(w0)/Q', 'alpha*A'),
    denominator: resonance('s^2 + s/(A*Q) + 1', '1/(A*Q)', 'sin(w0)/(A*Q)', 'alpha/A'),
    idea: 'At $s = j$ only the middle terms are left, and their ratio is $A^2$, the gain asked for.',
    common: '2',
  },
  lowshelf: {
    numerator: shelf('constant', true),
    denominator: shelf('square', false),
    idea: 'The gain is $A^2$ at $s = 0$, and tends to 1 as $s$ grows.',
    common: '1',
  },
  highshelf: {
    numerator: shelf('square', true),
    denominator: shelf('constant', false),
    idea: 'The gain is 1 at $s = 0$, and tends to $A^2$ as $s$ grows.',
    common: '1',
  },
};
