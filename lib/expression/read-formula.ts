import { InputError, quote } from '../input-error';
import type { Range } from '../math/scalar';
import { constantsOnly } from './constants';
import { symbolsIn, type Expression } from './expression';
import type { Definition, Formula } from './formula';
import { isSpellable, nameKey } from './names';
import { isList, readNotation, type Context } from './notations';
import { readExpression } from './read-expression';
import { statementsOf, type Statements } from './statements';
import { formulaVocabulary, ownSymbol, type DefinedName, type Remarks } from './vocabulary';

export const MAX_FORMULA_LENGTH = 2000;
/** Definitions that use each other twice over could make a tree of any size. */
const MAX_SYMBOLS = 2000;
/** A definition that is one number may carry a unit, as in `C=100 nF`. */
const QUANTITY =
  /^([-+−]?[\d.,]+(?:[eE][-+]?\d+)?\s*[pnuµμmkKMG]??)\s*(Ω|Ω|[oO]hms?|F|H|Hz|s|rad\/s)?$/;

export interface Understanding extends Readonly<Remarks> {
  readonly formula: Formula;
}

function checkName(name: string, defined: ReadonlyMap<string, unknown>): void {
  if (!isSpellable(name))
    throw new InputError(`${quote(name)} cannot be a name. Use Latin or Greek letters and digits.`);
  if (/^(s|pi)$/.test(name)) throw new InputError(`${name} cannot be given a value.`);
  if (defined.has(nameKey(name)))
    throw new InputError(`${quote(name)} is defined twice. Keep one of its values.`);
}

/** Reads each definition when it is first used, so that they may come in any order. */
class FormulaReading {
  readonly remarks: Remarks = { missing: [], doubts: [] };
  readonly definitions: Definition[] = [];
  private readonly defined = new Map<string, DefinedName>();
  private readonly context: Context;

  constructor({ source, definitions }: Statements) {
    const vocabulary = formulaVocabulary(source, this.defined, this.remarks);
    const lists = new Map<string, Range>();
    for (const { name, span, takesS } of definitions) {
      checkName(name, this.defined);
      if (isList(source.slice(...span))) lists.set(name, span);
      else this.defined.set(nameKey(name), { takesS, node: this.once(name, span, takesS) });
    }
    this.context = {
      source,
      listNamed: (name) => lists.get(name),
      read: (span) => {
        const { tree, doubts } = readExpression(source, vocabulary, span);
        this.remarks.doubts.push(...doubts);
        return tree;
      },
    };
  }

  read(span: Range): Expression {
    const tree = readNotation(span, this.context);
    if (symbolsIn(tree).length > MAX_SYMBOLS)
      throw new InputError(`Written out, H(s) has more than ${MAX_SYMBOLS} names in it.`);
    return tree;
  }

  private once(name: string, span: Range, takesS: boolean): () => Expression {
    let node: Expression | 'reading' | undefined;
    return () => {
      if (node === 'reading') throw new InputError(`${quote(name)} is defined by itself.`);
      if (node) return node;
      node = 'reading';
      return (node = this.define(name, span, takesS));
    };
  }

  /** A value stays a name in the tree. A function of s is written out in its place. */
  private define(name: string, [start, end]: Range, takesS: boolean): Expression {
    const { source } = this.context;
    const [, number, unit = ''] = QUANTITY.exec(source.slice(start, end)) ?? [];
    const endsInName = [number?.at(-1), unit].some(
      (last) => last && last !== name && this.defined.has(last),
    );
    // In `Z=2s` and in `G(s)=2s` the s is the variable. In `T=2s` it is seconds.
    const isVariable = unit === 's' && (takesS || /^[ZYX]/.test(name));
    const isQuantity = number !== undefined && !endsInName && !isVariable;
    if (isQuantity && unit === 's' && /[\d.]\s*$/.test(number) && !/^(T|t|τ|\\tau)/.test(name))
      this.remarks.doubts.push({
        span: [start, end],
        taken: number.trim(),
        other: `${number.trim()}*s`,
      });
    const span: Range = [start, isQuantity ? start + number.trimEnd().length : end];
    const tree = isQuantity ? readExpression(source, constantsOnly, span).tree : this.read(span);
    if (symbolsIn(tree).includes('s')) return { kind: 'group', inner: tree };
    this.definitions.push({ name, tree, span, unit: isQuantity ? unit : '' });
    return ownSymbol(name);
  }
}

/** Reads as far as the text allows, even where a name has no value yet. */
export function understand(text: string): Understanding {
  if (text.length > MAX_FORMULA_LENGTH) {
    throw new InputError(
      `H(s) has ${text.length} characters, and the limit is ${MAX_FORMULA_LENGTH}.`,
    );
  }
  const statements = statementsOf(text);
  const reading = new FormulaReading(statements);
  const tree = reading.read(statements.formula.span);
  return { formula: { text, tree, definitions: reading.definitions }, ...reading.remarks };
}

/** Different values, so that no factors cancel by chance. */
export const withValuesFor = (names: readonly string[], text: string): string =>
  names.map((name, index) => `${name}=${index + 1};`).join(' ') +
  (text.includes('\n') ? '\n' : ' ') +
  text;

/** Reads H(s) as people write it, in which `s(s+1)`, `2s` and `sRC` are products. */
export function readFormula(text: string): Formula {
  const { formula, missing, tookGain } = understand(text);
  if (missing.length === 0) return formula;
  const names = tookGain ? [...missing, 'a'] : missing;
  const isOne = names.length === 1;
  const list = new Intl.ListFormat('en-GB').format(names.slice(0, 8).map(quote));
  throw new InputError(
    `${list} ${isOne ? 'is an unknown name' : 'are unknown names'}. Give ${isOne ? 'it a value' : 'them values'} first, as in ${names[0]}=1; and each gets a slider.`,
    {
      label: isOne ? `Give ${names[0]} a value` : 'Give them values',
      text: withValuesFor(names, text),
    },
  );
}
