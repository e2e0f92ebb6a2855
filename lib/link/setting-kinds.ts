import { checkRange, checkWhole } from '../design/limits';
import { InputError, quote } from '../input-error';
import type { Range } from '../math/scalar';
import { readFrequency } from '../text/read-frequency';
import { readNumber, readNumberList } from '../text/read-number';
import { readChoice, readSwitch } from './key-reader';

/** A link key that is not part of the design. At its fallback value it is left out of the link. */
export interface Setting<Value> {
  readonly fallback: Value;
  readonly read: (text: string, sampleRateHz: number) => Value;
}

export const choice = <const Choice extends string>(...choices: Choice[]): Setting<Choice> => ({
  fallback: choices[0],
  read: (text) => readChoice(text, choices),
});

/** The id of something on the page. Only the page knows which there are. */
export const identifier: Setting<string | undefined> = {
  fallback: undefined,
  read(text) {
    const id = text.trim().toLowerCase();
    if (/^[a-z][a-z\d-]{0,39}$/.test(id)) return id;
    throw new InputError(`${quote(text)} is not a name of letters, digits and hyphens.`);
  },
};

export const toggle = (fallback: boolean): Setting<boolean> => ({ fallback, read: readSwitch });

export interface NumberSetting extends Setting<number> {
  readonly name: string;
  readonly range: Range;
  readonly unit: string;
  readonly whole: boolean;
  readonly read: (text: string) => number;
}

export const number = (
  name: string,
  fallback: number,
  range: Range,
  unit = '',
  whole = false,
): NumberSetting => ({
  name,
  fallback,
  range,
  unit,
  whole,
  read(text) {
    const value = readNumber(text, unit);
    if (whole) checkWhole(name, value, range);
    else checkRange(name, value, range, unit);
    return value;
  },
});

export const integer = (name: string, fallback: number, range: Range): NumberSetting =>
  number(name, fallback, range, '', true);

/** The same, but absent until it is set. */
export const optional = <Value>({ read }: Setting<Value>): Setting<Value | undefined> => ({
  fallback: undefined,
  read,
});

/** None, one or two frequencies. Here commas only separate. */
export const edges: Setting<readonly number[]> = {
  fallback: [],
  read(text, sampleRateHz) {
    const items = text.replace(/[[\]]/g, '').split(/[,;]|(?<=\d)\s+(?=\d)/);
    if (items.length > 2) throw new InputError(`${quote(text)} is more than two edges.`);
    return text.trim() ? items.map((item) => readFrequency(item, sampleRateHz).value) : [];
  },
};

export const point = (fallback: Range): Setting<Range> => ({ fallback, read: readPoint });

function readPoint(text: string): Range {
  const [first, second, ...rest] = readNumberList(text);
  if (!(Math.max(Math.abs(first), Math.abs(second)) < 1e150) || rest.length > 0) {
    throw new InputError(`${quote(text)} is not two numbers with a comma between.`);
  }
  return [first, second];
}

export function readRange(text: string): Range {
  const [low, high] = readPoint(text);
  if (high - low <= 1e-12 * Math.max(1e-30, Math.abs(low)))
    throw new InputError(`${quote(text)} is not a rising range.`);
  return [low, high];
}
