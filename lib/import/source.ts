import type { Stage } from '../design/stage';
import type { InputError } from '../input-error';
import type { Followed } from './mathematics/equation';
import type { Report } from './report';
import type { List } from './text/list';
import { exact, type Numeral } from './text/numeral';
import type { Scan } from './text/scan';

/** Words that say what the numbers on their line, and below it, are for. One without a label ends a block. */
export interface Tag {
  readonly label?: string;
  readonly line: number;
  readonly hz?: number;
}

/** The text, in the shapes that readers need. */
export interface Source extends Scan {
  /** With its comments, which may say where it comes from. */
  readonly text: string;
  readonly code: string;
  /** Why its lists could not be found. That matters only if it is no code or mathematics either. */
  readonly listsFault?: InputError;
  /** From a sheet's column of sample rates, channels or devices. */
  readonly tags?: readonly Tag[];
  readonly sampleRateHz: number;
}

/** One stage as it was printed, before its signs and its scale are settled. */
export interface Ratio {
  readonly b: readonly Numeral[];
  readonly a0?: Numeral;
  /** a₁ and onwards. */
  readonly feedback: readonly Numeral[];
}

/** What a format says about the sign of its feedback. */
export interface Convention {
  readonly feedback: 'subtracted' | 'added';
  readonly reason: string;
}

/** Coefficients as a reader found them. */
export interface Table {
  readonly format: string;
  readonly ratios: readonly Ratio[];
  readonly convention?: Convention;
  readonly used: readonly List[];
  /** Each list is a filter of its own, so the lists are chained only if that is chosen. */
  readonly areSeparate?: boolean;
}

export interface ReadStage {
  readonly stage: Stage;
  readonly line: number;
  /** For a stage of coefficients: how far rounding may have moved those of b and of a, summed. */
  readonly errors?: { readonly b: number; readonly a: number };
}

export interface Cascade {
  readonly format: string;
  readonly stages: readonly ReadStage[];
  readonly preampDb: number;
  /** Stored words are the filter itself, where printed digits only describe it. */
  readonly isFixedPoint?: boolean;
  readonly followed?: Followed;
}

/** Answers with nothing if the text is not in its format, and throws if it is but is faulty. */
export type Reader = (source: Source, report: Report) => Table | Cascade | undefined;

export const toRatio = (b: readonly Numeral[], [a0, ...feedback]: readonly Numeral[]): Ratio => ({
  b,
  a0,
  feedback,
});

export const toFir = (b: readonly Numeral[]): Ratio => toRatio(b, [exact(1, b[0].line)]);

export const numeralsIn = (ratios: readonly Ratio[]): Numeral[] =>
  ratios.flatMap(({ b, a0, feedback }) => [...b, ...(a0 ? [a0] : []), ...feedback]);
