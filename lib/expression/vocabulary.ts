// The names in a typed H(s). People leave out the stars, so `2ζω0s` has to be taken apart.
import { InputError, quote } from '../input-error';
import { builtIn, PREFIXES } from './constants';
import type { Expression } from './expression';
import { isSpellable, nameKey, nameTex } from './names';
import type { Doubt } from './read-expression';
import type { Meaning, Vocabulary, Word } from './tokens';

export interface DefinedName {
  /** It was defined as `G(s)`, and may be used so. */
  readonly takesS: boolean;
  readonly node: () => Expression;
}

/** What was noticed while reading. */
export interface Remarks {
  /** The names that have no value. */
  readonly missing: string[];
  readonly doubts: Doubt[];
  /** A small `a` was taken for the gain A. */
  tookGain?: true;
}

export const ownSymbol = (name: string): Expression => ({
  kind: 'symbol',
  name,
  tex: nameTex(name),
});

/** After a number in a formula, a K or a T is far more often a gain or a time than a prefix. */
const FORMULA_PREFIXES = /^[pnuµμmkMG]/;
const GAIN_AND_Q = /^([qa]|(s|π|pi|sqrt)\d*)+$/i;
const LONGEST_NAME = 40;
/** A guess at the first name in a word: it ends before a Greek letter, or after its digits. */
const LIKELY_NAME = /^(?:s(?=[^\P{L}a-z])|\\?\p{L}(?:[a-z]*_\{.*?\}|[a-zA-Z_ₐ-ₜ]*[\d₀-₉]*))/u;

const HINTS: Readonly<Record<string, string>> = {
  z: 'This is a formula in z, and so already digital. Give its coefficients to Import, or to the type Custom coefficients.',
  j: 'H(s) must have real numbers in it. Multiply each complex factor by its conjugate: (s+1+2j)(s+1−2j) is s^2+2s+5.',
  dB: 'A gain in H(s) is a ratio. For 6 dB, write 10^(6/20).',
};

export function formulaVocabulary(
  source: string,
  defined: ReadonlyMap<string, DefinedName>,
  remarks: Remarks,
): Vocabulary {
  const isDefined = (letters: string): boolean => defined.has(nameKey(letters));

  /** Whether these very letters are one name, with `rest` of the word still to come. */
  function isName(letters: string, rest: string, word: string): boolean {
    if (letters.endsWith('_') || letters.split('{').length !== letters.split('}').length)
      return false;
    const meaning = builtIn(letters);
    // R2 and a1 are names, but s2 and sqrt2 are not.
    if (/^\d/.test(rest)) return /^(s|pi|π|\\?sqrt)$/i.test(letters);
    if (isDefined(letters) || /^[sSQA]$/.test(letters)) return true;
    if (letters === 'q') return GAIN_AND_Q.test(word);
    if (letters === 'a') return GAIN_AND_Q.test(word) && defined.size === 0;
    if (letters === 'e') return word === 'e';
    return meaning !== undefined && ('node' in meaning || rest === '');
  }

  /** The length of the first name, if the whole word is made of names. Longer names go first. */
  function firstNameLength(word: string): number {
    const lengths: number[] = [];
    for (let start = word.length - 1; start >= 0; start--) {
      lengths[start] = 0;
      for (let end = Math.min(word.length, start + LONGEST_NAME); end > start; end--) {
        const rest = word.slice(end);
        if (rest !== '' && lengths[end] === 0) continue;
        const letters = word.slice(start, end);
        if (!/^\d+$/.test(letters) && !isName(letters, rest, word)) continue;
        lengths[start] = end - start;
        break;
      }
    }
    return lengths[0];
  }

  function prefixOf({ letters, start, after }: Word): Meaning | undefined {
    const [prefix] = FORMULA_PREFIXES.exec(letters) ?? [];
    const powerOfTen = prefix && PREFIXES[prefix];
    if (!powerOfTen || after?.end !== start || after.end - after.start > after.text.length) return;
    if (letters === prefix && isDefined(prefix)) {
      const [taken, other] = [`${after.text}*${prefix}`, `${after.text}e${powerOfTen}`];
      remarks.doubts.push({ span: [after.start, start + 1], taken, other });
    }
    if (firstNameLength(letters) > 0 || !/^.s?$/.test(letters)) return;
    return { length: 1, powerOfTen };
  }

  function known({ letters, start }: Word, length: number): Meaning {
    const name = letters.slice(0, length);
    const following = source.slice(start + length);
    const own = defined.get(nameKey(name));
    if (own) {
      const [argument = ''] = (own.takesS && /^\s*\(\s*s\s*\)/.exec(following)) || [];
      return { length: length + argument.length, node: own.node() };
    }
    const [digits] = /^ ?(?:1[0-6]|[2-9])(?![\d.,e])/.exec(following) ?? [];
    if (digits && /s/i.test(name) && length === 1) {
      const [taken, other] = ['*', '^'].map((sign) => `${name}${sign}${digits.trim()}`);
      remarks.doubts.push({ span: [start, start + 1 + digits.length], taken, other });
    }
    if (name === 'a') remarks.tookGain = true;
    const symbol = /s/i.test(name) ? 's' : name.toUpperCase();
    return builtIn(name) ?? { length, node: { kind: 'symbol', name: symbol } };
  }

  function unknown(word: Word): Meaning {
    const { letters, start } = word;
    if (Object.hasOwn(HINTS, letters)) throw new InputError(HINTS[letters]);
    let [name] = LIKELY_NAME.exec(letters) ?? [letters];
    if (/^[sπ]$/.test(name) || name[0] === 'π') return known(word, 1);
    // With R defined, RC is R and C. The s of Ts is the variable, unless another s follows.
    const [head] = /^.[a-z]*(?=[A-Z])/.exec(name) ?? [];
    if (head && isDefined(head)) return known(word, head.length);
    const following = source.slice(start + name.length);
    if (/.(?<!_)s$/.test(name) && !/^\s*\*?\s*s\b/.test(following)) name = name.slice(0, -1);
    if (/.e$/.test(name) && following[0] === '^') name = name.slice(0, -1);
    if (isDefined(name)) return known(word, name.length);

    if (!isSpellable(name) || name.length > LONGEST_NAME)
      throw new InputError(
        `${quote(name)} cannot be a name. Use up to ${LONGEST_NAME} Latin or Greek letters and digits.`,
      );
    if (
      name.length > 2 &&
      /^[({]/.test(following) &&
      /^\\?[a-z]+$/.test(name) &&
      !nameTex(name).match(/^\\[a-z]+$/)
    )
      throw new InputError(`${quote(name)} is an unknown name, and no function that H(s) may use.`);
    if (!remarks.missing.some((other) => nameKey(other) === nameKey(name)))
      remarks.missing.push(name);
    return { length: name.length, node: ownSymbol(name) };
  }

  return (word) => {
    if (word.letters.length > 2 * LONGEST_NAME)
      throw new InputError(`${quote(word.letters)} is too long for a name.`);
    const length = firstNameLength(word.letters);
    return prefixOf(word) ?? (length > 0 ? known(word, length) : unknown(word));
  };
}
