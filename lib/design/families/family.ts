import type { ZerosPolesGain } from '../../analysis/roots';
import type { Range } from '../../math/scalar';

/** What shapes a prototype. */
export interface Shape {
  readonly order: number;
}

/** A kind of low-pass prototype. Any band can be made of it, and any method can take that. */
export interface FamilyRow {
  readonly label: string;
  readonly orderRange: Range;
  /** With its edge at s = j. */
  readonly prototype: (shape: Shape) => ZerosPolesGain;
}
