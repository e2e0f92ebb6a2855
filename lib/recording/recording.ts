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
}

/** The reader's corrections to how a table was understood. */
export interface TableOptions {
  readonly decimalMark?: '.' | ',';
  /** No column is a time or a row counter. */
  readonly allSignals?: boolean;
}

/** Called now and then with the fraction done. It may wait, or throw to cancel. */
export type Progress = (fraction: number) => void | Promise<void>;

export const MAX_RECORDING_BYTES = 200_000_000;
export const MAX_CHANNELS = 64;
