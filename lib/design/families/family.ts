import type { ZerosPolesGain } from '../../analysis/roots';
import { conjugate, scale, type Complex } from '../../math/complex';
import { fromDb, type Range } from '../../math/scalar';
import { gainRatio } from '../digital-roots';

/** What shapes a prototype. */
export interface Shape {
  readonly order: number;
  /** The most that the pass band loses. */
  readonly rippleDb: number;
  /** The least that the stop band loses. */
  readonly attenuationDb: number;
}

/** A loss that the reader sets. */
export type Level = 'ripple' | 'attenuation';

export const LEVEL_PROPERTIES = { ripple: 'rippleDb', attenuation: 'attenuationDb' } as const;

/** A kind of low-pass prototype. Any band can be made of it, and any method can take that. */
export interface FamilyRow {
  readonly label: string;
  readonly orderRange: Range;
  /** Those that it takes. The first is the loss at its edge, which is 3 dB if it takes none. */
  readonly levels: readonly Level[];
  /** Printed links rely on its coefficients, so its sections are not arranged for headroom. */
  readonly hasFrozenSections?: boolean;
  /** With its edge at s = j. It throws an InputError for a shape that cannot be computed. */
  readonly prototype: (shape: Shape) => ZerosPolesGain;
}

/** The ε for which a power gain of 1/(1 + ε²) is the given loss. */
export const epsilonOf = (lossDb: number): number =>
  Math.sqrt(Math.expm1((lossDb * Math.LN10) / 10));

/** An equal ripple starts from its top at an odd order, and from its bottom at an even one. */
export const rippleDcGain = ({ order, rippleDb }: Shape): number =>
  order % 2 === 1 ? 1 : fromDb(-rippleDb);

export const withConjugates = (upper: readonly Complex[]): Complex[] => [
  ...upper,
  ...upper.map(conjugate),
];

export function withDcGain(zeros: Complex[], poles: Complex[], dcGain: number): ZerosPolesGain {
  const [below, above] = [zeros, poles].map((roots) => roots.map((root) => scale(root, -1)));
  return { zeros, poles, gain: dcGain * gainRatio(above, below) };
}
