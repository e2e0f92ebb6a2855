import { attempt, InputError, quote } from '../input-error';
import type { Pair } from './query';

/** The keys of a link, and a record of each repair that reading them took. */
export class KeyReader {
  constructor(
    private readonly pairs: readonly Pair[],
    readonly repairs: string[] = [],
    /** The full name of a key: `hold.f0.2` for the f₀ of the held design's second stage. */
    private readonly fullName: (key: string) => string = (key) => key,
  ) {}

  scoped(rename: (key: string) => string): KeyReader {
    return new KeyReader(this.pairs, this.repairs, (key) => this.fullName(rename(key)));
  }

  /** The same keys, but their repairs are not reported. */
  quiet(): KeyReader {
    return new KeyReader(this.pairs, [], this.fullName);
  }

  /** Those of `keys` that the link has, in the link's order. */
  present<Key extends string>(keys: readonly Key[]): Key[] {
    return [
      ...new Set(this.pairs.flatMap(([name]) => keys.filter((key) => this.fullName(key) === name))),
    ];
  }

  /** A key and its value as a notice names them: `hold.f0 = 1000`. */
  spell(key: string, value: string | number): string {
    return `${this.fullName(key)} = ${value}`;
  }

  repair(key: string, cause: string, used: string): void {
    const name = this.fullName(key);
    const fault =
      this.present([key]).length > 0
        ? `The link’s ${name} was not used.`
        : `The link gives no ${name}.`;
    this.repairs.push(`${fault} ${cause} Using ${used} instead.`);
  }

  /** The key's value; or else the fallback, with a notice unless the key is simply absent. */
  read<T>(
    key: string,
    parse: (text: string) => T,
    fallback: T,
    shownFallback = String(fallback),
  ): T {
    const [text, ...repeats] = this.pairs
      .filter(([name]) => name === this.fullName(key))
      .map(([, text]) => text);
    if (text === undefined) return fallback;
    if (repeats.some((repeat) => repeat !== text)) {
      this.repairs.push(
        `The link gives ${this.fullName(key)} more than once. The first, ${quote(text)}, holds.`,
      );
    }
    const value = attempt(() => parse(text));
    if (!(value instanceof InputError)) return value;
    this.repair(key, value.message, shownFallback);
    return fallback;
  }
}

export function readChoice<Choice extends string>(
  text: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === text.trim().toLowerCase());
  if (choice === undefined)
    throw new InputError(`${quote(text)} is not one of ${choices.join(', ')}.`);
  return choice;
}

/** A bare key, as in `&bypass`, means on. */
export const readSwitch = (text: string): boolean =>
  text === '' ||
  ['1', 'on', 'true'].includes(readChoice(text, ['1', '0', 'on', 'off', 'true', 'false']));
