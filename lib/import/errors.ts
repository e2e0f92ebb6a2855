import { attempt, InputError } from '../input-error';

export class LineError extends InputError {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(`Line ${line}: ${cause}`);
  }
}

/** The text is good, but not at this sample rate. */
export class SampleRateError extends LineError {}

/** Runs one of the design's own checks, and adds the line to its refusal. */
export function checkOnLine(line: number, check: () => void, Refusal = LineError): void {
  const result = attempt(check);
  if (result instanceof InputError) throw new Refusal(line, result.message);
}
