import type { Heading } from './header';

export interface Column extends Heading {
  /** How a message names it. */
  readonly label: string;
  readonly samples: Float64Array;
  readonly isClock: boolean;
  /** Its place in a row of the file, counting from 0. */
  readonly position?: number;
  /** Its first cell, as it is written. */
  readonly example?: string;
}

/** Names the rows of the file from which some samples came. */
export type NameRows = (samples: readonly number[]) => string;
