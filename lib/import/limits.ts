import { MAX_COEFFICIENTS, MAX_SECTIONS } from '../design/limits';
import { InputError } from '../input-error';
import { LineError } from './errors';

export const MAX_TEXT_BYTES = 1_000_000;

export function checkSize(bytes: number): void {
  if (bytes <= MAX_TEXT_BYTES) return;
  throw new InputError('This is more than the limit of 1 MB. Give just the coefficients.');
}

export function checkSections(count: number, line: number): void {
  if (count <= MAX_SECTIONS) return;
  throw new LineError(
    line,
    `this goes past the limit of ${MAX_SECTIONS} sections. Import a part of the cascade.`,
  );
}

export function checkLength(count: number, line: number): void {
  if (count <= MAX_COEFFICIENTS) return;
  throw new LineError(
    line,
    `b and a may have ${MAX_COEFFICIENTS} coefficients each, not ${count}. Give the filter as second-order sections.`,
  );
}
