// The value of an expression of a program.
import type { Expression } from '../../expression/expression';
import { InputError } from '../../input-error';
import { wholeLiterals, type Argument, type Term } from '../syntax/terms';
import { MAX_ORDER, monomial, TOO_MUCH_STATE } from '../systems/transfer';
import { operate, signalOf } from './arithmetic';
import { callLibrary, callMethod, mathematics } from './library';
import { looseValue } from './loose';
import { orUnknown, type Machine } from './machine';
import {
  countFrom,
  keyOf,
  named,
  read,
  scopeOf,
  shiftOf,
  storeAt,
  write,
  type Place,
} from './places';
import {
  blank,
  constant,
  isBlank,
  isList,
  itemsOf,
  listOf,
  made,
  MAX_LIST,
  numberOf,
  Spoiled,
  type Arguments,
  type Store,
  type Value,
} from './values';

type Apply = Extract<Term, { kind: 'apply' }>;

const CONSTANTS = new Map<string, Value>([
  ...['pi', 'PI', 'Pi', 'M_PI', 'π'].map((name) => [name, constant(Math.PI)] as const),
  ...['TWO_PI', 'M_2PI'].map((name) => [name, constant(2 * Math.PI)] as const),
  ...['M_SQRT2', 'SQRT2'].map((name) => [name, constant(Math.SQRT2)] as const),
  ...['M_SQRT1_2', 'SQRT1_2'].map((name) => [name, constant(Math.SQRT1_2)] as const),
  ...['true', 'True'].map((name) => [name, constant(1)] as const),
  ...['false', 'False'].map((name) => [name, constant(0)] as const),
  ...['None', 'null', 'NULL'].map((name) => [name, { kind: 'text', value: 'none' }] as const),
]);
const MODULE =
  /^(?:np|numpy|[mM]ath|cmath|std|sp|scipy|sig|signal|sps|ct|ctl|ctrl|control|co|matlab)$/;

/** "a.b", if that is all there is to the term. */
export function pathOf(term: Term): string | undefined {
  if (term.kind === 'name') return term.name;
  const of = term.kind === 'member' && pathOf(term.of);
  return of ? `${of}.${term.name}` : undefined;
}

/** Works out the terms of one scope. */
export class Evaluator {
  constructor(
    readonly machine: Machine,
    readonly scope: Store,
  ) {}

  value(term: Term): Value {
    const { machine } = this;
    machine.spend();
    const value = machine.nested(() => orUnknown(term.line, () => read(machine, this.place(term))));
    if (value.kind === 'system') machine.usedSystems.add(value.system);
    return value;
  }

  place(term: Term): Place {
    if (term.kind === 'name') return this.variable(term.name);
    if (term.kind === 'member') return this.member(term.of, term.name);
    if (term.kind === 'apply') return this.applied(term);
    return { kind: 'value', name: 'a value', value: this.computed(term) };
  }

  /** A name that nothing has set is global, so that it is the same from one call to the next. */
  private variable(name: string): Place {
    const { globals } = this.machine;
    const store = scopeOf(name, this.scope);
    const known = store ? undefined : (CONSTANTS.get(name) ?? this.transformVariable(name));
    if (known) return { kind: 'value', name, value: known };
    if (!store) globals.cells.set(name, blank(name));
    return { kind: 'cell', name, store: store ?? globals, key: name };
  }

  private transformVariable(name: string): Value | undefined {
    if (name === 'e' && /\be ?\^/.test(this.machine.listing.code)) return constant(Math.E);
    if (name === 'j' && this.machine.listing.language === 'plain') return constant(0, 1);
    if ((name !== 's' && name !== 'z') || this.machine.isAssigned(name)) return undefined;
    return made({ format: `a formula in ${name}`, domain: name, transfer: monomial(1, 1) });
  }

  private member(of: Term, name: string): Place {
    const { machine } = this;
    const known =
      MODULE.test(pathOf(of) ?? '') && (CONSTANTS.get(name) ?? this.transformVariable(name));
    if (known) return { kind: 'value', name, value: known };
    const holder = this.place(of);
    const store = storeAt(machine, holder);
    const path = `${holder.name}.${name}`;
    if (store.kind === 'unknown' || store.kind === 'system' || name === 'T')
      return { kind: 'value', name: path, value: store };
    if (store.kind !== 'store') throw new InputError(`“${holder.name}” has no member “${name}”.`);
    if (isList(store) && /^(?:length|size)$/.test(name))
      return { kind: 'value', name: path, value: constant(store.length) };
    const key =
      isList(store) && !store.cells.has(name)
        ? String(machine.fieldPlaces.get(name) ?? name)
        : name;
    return { kind: 'cell', name: path, store, key };
  }

  argumentsOf(args: readonly Argument[]): Arguments {
    const [given, byKey] = [[] as Value[], new Map<string, Value>()];
    for (const { key, term } of args) {
      const value = named(this.machine, this.value(term));
      if (key) byKey.set(key, value);
      else given.push(value);
    }
    return { given, named: byKey };
  }

  private applied(term: Apply): Place {
    const { machine } = this;
    const { of, args, isRound, line } = term;
    const asPlace = (value: Value): Place => ({ kind: 'value', name: 'a call', value });
    const holder = this.place(of);
    const target = read(machine, holder);
    if (!isRound) return args.reduce((place, { term }) => this.indexed(place, term, false), holder);
    if (target.kind === 'function') {
      const assign = (index: number, value: Value): void =>
        write(machine, this.place(args[index].term), value, line);
      return asPlace(target.call(this.argumentsOf(args), assign));
    }
    if (of.kind === 'member' && !MODULE.test(pathOf(of.of) ?? '')) {
      const owner = this.place(of.of);
      const result = callMethod(machine, owner, of.name, () => this.argumentsOf(args), line);
      if (result) return asPlace(result);
    }
    const isIndex = isList(target) || (isBlank(target) && target.cells.size > 0);
    if (isIndex && args.length > 0) return this.roundIndexed(holder, args);

    const name = of.kind === 'name' || of.kind === 'member' ? of.name : '';
    const values = this.argumentsOf(args);
    const result =
      isBlank(target) || target.kind === 'system'
        ? callLibrary(machine, name, values, line)
        : undefined;
    if (result) return asPlace(result);
    const [first] = values.given;
    const mayIndex = machine.listing.language === 'matlab' || machine.listing.language === 'plain';
    const shift = mayIndex && args.length === 1 && first ? shiftOf(first) : undefined;
    if (shift !== undefined) return { kind: 'sample', name: holder.name, shift };
    if (mayIndex && args.length === 1 && first && target.kind === 'constant') {
      const isFirst = first.kind === 'constant' && first.re === 1;
      return isFirst ? holder : asPlace(operate(machine, '*', target, first));
    }
    const isState =
      mayIndex &&
      name.length < 3 &&
      args.length > 0 &&
      values.given.every(({ kind }) => kind === 'constant');
    if (isState) return this.roundIndexed(holder, args);
    return asPlace(
      target.kind === 'unknown' ? target : this.unknownCall(term, pathOf(of) ?? name, values),
    );
  }

  private roundIndexed(holder: Place, args: readonly Argument[]): Place {
    return args.reduce((place, { term }) => this.indexed(place, term, true), holder);
  }

  /** It may give the input, as `analogRead(0)` does, or take the output, as `print(y)` does. */
  private unknownCall(term: Apply, name: string, { given, named }: Arguments): Value {
    const { machine } = this;
    const { pass, callNames } = machine;
    const { line } = term;
    const values = [...given, ...named.values()];
    const cause = `“${name}()” is not a function that can be followed.`;
    const onlyShows = /print|log|write|plot|disp|send|show/i.test(name);
    term.args.forEach(({ term: argument }) => {
      let root = argument;
      const mayMove = /^(?:std\.)?(?:mem|copy|rotate|swap)/.test(name);
      while (mayMove && (root.kind === 'apply' || root.kind === 'arithmetic'))
        root =
          root.kind === 'apply' ? root.of : (root.operands[0] ?? { kind: 'unread', cause, line });
      const store = pass && !onlyShows && pathOf(root) ? this.value(root) : undefined;
      if (store?.kind === 'store' && store.cells.size > 0)
        store.fault = { kind: 'unknown', line, cause };
    });
    for (const value of values)
      pass?.written.push({ name: `${name}()`, value, line, role: 'sent' });
    const spoiled = values.find((value) => value.kind === 'unknown');
    if (spoiled) return spoiled;
    if (values.some(({ kind }) => kind === 'system')) throw new InputError(cause);
    const signals = values
      .filter((value) => value.kind === 'signal' && shiftOf(value) === undefined)
      .map(signalOf);
    if (signals.length > 0) throw new InputError(cause);
    // Two calls give two signals.
    if (!callNames.has(term)) callNames.set(term, `${name}()#${callNames.size}`);
    return blank(callNames.get(term) ?? name);
  }

  private indexed(holder: Place, term: Term, fromOne: boolean): Place {
    const { machine } = this;
    // `data[n][channel]` is a sequence for each channel.
    if (holder.kind === 'sample')
      return { ...holder, name: `${holder.name}[${keyOf(blank(''), this.value(term), 0)}]` };
    const length = (store: Value): Value => (isList(store) ? constant(store.length) : blank('end'));
    const inner = fromOne ? new Evaluator(machine, blank('', this.scope)) : this;
    if (fromOne) inner.scope.cells.set('end', length(read(machine, holder)));
    const index = term.kind === 'range' ? undefined : inner.value(term);
    const shift = index && (shiftOf(index) ?? this.appendedShift(holder.name, index));
    if (shift !== undefined) return { kind: 'sample', name: holder.name, shift };

    const store = storeAt(machine, holder);
    if (store.kind === 'unknown' || store.kind === 'system')
      return { kind: 'value', name: holder.name, value: store };
    if (store.kind !== 'store') {
      if (fromOne && index?.kind === 'constant' && index.re === 1) return holder;
      throw new InputError(`“${holder.name}” is not a list.`);
    }
    const key = orUnknown(term.line, () =>
      index ? keyOf(store, index, Number(fromOne)) : inner.sliceKeys(store, term, fromOne),
    );
    if (typeof key === 'string')
      return { kind: 'cell', name: `${holder.name}[${key}]`, store, key };
    if (Array.isArray(key)) return { kind: 'slice', name: holder.name, store, keys: key };
    throw new Spoiled(key);
  }

  /** `y[-1]`, in a loop that appends to y and takes nothing off. */
  private appendedShift(name: string, index: Value): number | undefined {
    const { pass } = this.machine;
    if (!pass || index.kind !== 'constant' || index.re >= 0 || !pass.previous?.sequences.has(name))
      return undefined;
    if (index.re < -MAX_ORDER) throw new InputError(TOO_MUCH_STATE);
    return Math.round(index.re) + Number(pass.sequences.has(name));
  }

  /** The numbers of MATLAB's `first:step:last`. */
  private steps(parts: readonly (Term | undefined)[]): number[] | undefined {
    const values = parts.map((part) => (part ? this.value(part) : blank('the end of a range')));
    if (values.some((value) => value.kind !== 'constant')) return undefined;
    const [first, step, last] = (
      values.length === 2 ? [values[0], constant(1), values[1]] : values
    ).map(numberOf);
    return countFrom(first, last + step / 1e9, step, MAX_LIST);
  }

  private sliceKeys(store: Store, term: Term, fromOne: boolean): number[] {
    const parts = term.kind === 'range' ? term.parts : [];
    const size = (): number => store.length ?? numberOf(blank(`the length of ${store.name}`));
    let keys: number[] | undefined;
    if (fromOne && parts.some(Boolean)) keys = this.steps(parts)?.map((key) => key - 1);
    else {
      const [first, end, step = 1] = parts.map((part) => part && numberOf(this.value(part)));
      const wrap = (key: number): number =>
        key < 0 ? key + size() : Math.min(key, store.length ?? key);
      const [low, high] = step > 0 ? [0, end === undefined ? size() : 0] : [size() - 1, -1];
      keys = countFrom(
        first === undefined ? low : wrap(first),
        end === undefined ? high : wrap(end),
        step,
        MAX_LIST,
      );
    }
    if (!keys) throw new InputError('the ends of this range are not given.');
    this.machine.spend(keys.length);
    return keys;
  }

  private list(rows: readonly (readonly Argument[])[]): Value {
    const { language } = this.machine.listing;
    const joins = language === 'matlab';
    const lists = rows.map((row) => {
      const items = row.map(({ term }) => this.value(term));
      const list = listOf(joins ? items.flatMap(itemsOf) : items, {
        isPythonList: language === 'python',
      });
      row.forEach(({ key }, index) => key && list.cells.set(key, items[index]));
      return row.some(({ key }) => key) ? { ...list, name: 'the struct', length: undefined } : list;
    });
    if (lists.length === 1) return lists[0];
    return listOf(lists.map((row) => (row.length === 1 ? itemsOf(row)[0] : row)));
  }

  private arithmetic(tree: Expression, operands: readonly Term[]): Value {
    const { machine } = this;
    const of = (node: Expression): Value => this.arithmetic(node, operands);
    switch (tree.kind) {
      case 'number':
        return constant(tree.value);
      case 'symbol':
        return tree.name === 'pi' ? constant(Math.PI) : this.value(operands[Number(tree.name)]);
      case 'call':
        return mathematics(machine, tree.name, of(tree.inner));
      case 'negate':
        return operate(machine, '*', constant(-1), this.asArray(of(tree.inner)));
      case 'binary':
        break;
      default:
        return of(tree.inner);
    }
    // A long sum leans to the left, and is walked without recursion.
    const chain = [];
    let first: Expression = tree;
    for (; first.kind === 'binary'; first = first.left) chain.push(first);
    return chain.reduceRight((total, { operator, left, right }) => {
      const isWhole = operator === '/' && wholeLiterals.has(left) && wholeLiterals.has(right);
      const value = operate(machine, operator, total, of(right));
      if (isWhole && machine.isC && !Number.isInteger(numberOf(value)))
        throw new InputError(
          'C divides whole numbers without their remainder. Write 1.0/4 for 1/4.',
        );
      return value;
    }, of(first));
  }

  private asArray(value: Value): Value {
    return isList(value) ? listOf(itemsOf(value)) : value;
  }

  private computed(term: Exclude<Term, { kind: 'name' | 'member' | 'apply' }>): Value {
    switch (term.kind) {
      case 'imaginary':
        return constant(0, term.value);
      case 'text':
        return { kind: 'text', value: term.value };
      case 'list':
        return this.list(term.rows);
      case 'range': {
        const steps = this.steps(term.parts);
        return steps ? listOf(steps.map((value) => constant(value))) : blank('a range');
      }
      case 'loose':
        return looseValue(
          this.machine,
          term.operator,
          term.sides.map((side) => () => this.value(side)),
        );
      case 'arithmetic':
        return this.arithmetic(term.tree, term.operands);
      default:
        return { kind: 'unknown', line: term.line, cause: term.cause };
    }
  }
}
