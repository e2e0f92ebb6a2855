export interface Channel {
  readonly name: string;
  readonly samples: Float64Array;
}

export type WavDepth = '8' | '16' | '24' | '32' | '32f' | '64';

export interface Recording {
  readonly channels: readonly Channel[];
  /** Absent if the file does not say. */
  readonly rate?: { readonly hz: number; readonly source: string };
  /** What was skipped, assumed or mended, a sentence each. */
  readonly notes: readonly string[];
  /** Present for audio, which is saved as it came. */
  readonly wavDepth?: WavDepth;
  /** Present for a table. */
  readonly preview?: Preview;
}

export type Role = 'signal' | 'time' | 'counter' | 'ignored';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface PreviewColumn {
  /** Its place in a row of the file, counting from 0. */
  readonly position: number;
  readonly name?: string;
  readonly role: Role;
  /** The first values, as they were understood. */
  readonly cells: readonly string[];
}

/** The top of a table. */
export interface Preview {
  /** The line of the file that each row came from, counting from 1. */
  readonly lines: readonly number[];
  readonly columns: readonly PreviewColumn[];
  /** Present if the dates do not show their own order. */
  readonly dateOrder?: DateOrder;
}

/** The reader's corrections to how a table was understood. */
export interface TableOptions {
  readonly decimalMark?: '.' | ',';
  /** No column is a time or a row counter. */
  readonly allSignals?: boolean;
  /** By the position of the column. Columns that are not listed are guessed. */
  readonly roles?: Readonly<Record<number, Role>>;
  readonly secondsPerUnit?: number;
  readonly dateOrder?: DateOrder;
  /** Whether to put the rows on even steps. Without it, only clearly uneven steps are resampled. */
  readonly resample?: boolean;
}

/** Called now and then with the fraction done. It may wait, or throw to cancel. */
export type Progress = (fraction: number) => void | Promise<void>;

export const MAX_RECORDING_BYTES = 200_000_000;
export const MAX_CHANNELS = 64;
