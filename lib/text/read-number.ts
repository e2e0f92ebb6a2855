import { constantsOnly } from '../expression/constants';
import { evaluateReal } from '../expression/expression';
import { readExpression, type Doubt } from '../expression/read-expression';
import { AmbiguousNumber } from '../expression/tokens';
import { attempt, InputError, quote } from '../input-error';
import { formatNumber } from './format';

const MAX_LENGTH = 200;
const RAD_PER_SECOND = /rad\s*\/\s*s(ec)?$/i;

/** Undoes what word processors and PDFs do to arithmetic. */
export const plainSigns = (text: string): string =>
  text.replace(/[−–]/g, '-').replace(/[×·⋅]/g, '*').replace(/π/g, 'pi');

export interface NumberReading {
  readonly value: number;
  /** Says how the text was taken, where that is not plain. */
  readonly note?: string;
  /** What the text may have meant instead. */
  readonly other?: { readonly label: string; readonly value: number };
}

/** `Q = 5;` is 5. */
export const rightSide = (text: string): string => text.replace(/^[^]*[=≈]|[;,]\s*$/g, '').trim();

const spelled = (text: string, { span }: Doubt, reading: string): string =>
  text.slice(0, span[0]) + reading + text.slice(span[1]);

/** Reads a constant expression with no unit. `typed` is the whole text, for a message. */
export function readConstant(text: string, typed = text): NumberReading {
  if (text.length > MAX_LENGTH)
    throw new InputError(`That has ${text.length} characters, and the limit is ${MAX_LENGTH}.`);
  const reading = attempt(() => readExpression(text, constantsOnly));
  if (reading instanceof AmbiguousNumber) throw reading;
  const value = reading instanceof InputError ? NaN : evaluateReal(reading.tree);
  if (reading instanceof InputError || !Number.isFinite(value)) {
    const cause = typed.trim() === '' ? 'The value is empty' : `${quote(typed)} is not a number`;
    throw new InputError(`${cause}. Write it like 1000, 1k, 0.707 or 1/sqrt(2).`);
  }
  const division = reading.doubts.find(({ taken }) => !taken.startsWith('ln'));
  if (division) {
    throw new AmbiguousNumber(
      `${quote(typed)} has two readings. Write ${division.taken} or ${division.other}.`,
    );
  }
  const [log] = reading.doubts;
  if (!log) return { value };
  const common = readExpression(text.replace(/\\?log(?![_\d])/gi, 'log10'), constantsOnly);
  return {
    value,
    note: `log is taken as the natural logarithm, so ${spelled(text, log, log.taken)} is ${formatNumber(value)}.`,
    other: { label: 'Use log10', value: evaluateReal(common.tree) },
  };
}

/** Reads `1k`, `44.1 kHz`, `0,707`, `Q=5` or `2*cos(pi/4)`. Hertz may also be given in rad/s. */
export function readQuantity(text: string, unit = ''): NumberReading {
  if (/mhz\s*$/.test(text)) {
    throw new InputError(`${quote(text)} could be millihertz or megahertz. Write mHz or MHz.`);
  }
  const given = rightSide(text);
  if (unit === 'Hz' && RAD_PER_SECOND.test(given))
    return { value: readConstant(given.replace(RAD_PER_SECOND, ''), text).value / (2 * Math.PI) };
  const hasUnit = unit !== '' && given.toLowerCase().endsWith(unit.toLowerCase());
  return readConstant(hasUnit ? given.slice(0, -unit.length) : given, text);
}

export const readNumber = (text: string, unit = ''): number => readQuantity(text, unit).value;

/** Reads a list such as `1, -1.8, 0.81`. Here commas only separate. */
export function readNumberList(text: string): number[] {
  const items = text
    .replace(/^\s*\[|\]\s*$/g, '')
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (/^\s*\[?\s*,|,\s*,/.test(text))
    throw new InputError('The list has an empty place between commas. Write a 0 there.');
  if (items.length === 0) throw new InputError('The list is empty. Write it like 1, -1.8, 0.81.');
  return items.map((item) => readConstant(item).value);
}
