// Follows statements: what each does to the names, in terms of the samples that went in.
import type { Operator } from '../../expression/expression';
import type { Term } from '../syntax/terms';
import type { Assignment, Branch, Declaration, Routine, Statement } from '../syntax/tree';
import { added, amplified, operate, signalOf } from './arithmetic';
import { Evaluator, pathOf } from './evaluate';
import { followLoop } from './loops';
import { looseValue } from './loose';
import { orUnknown } from './machine';
import { named, scopeOf, write, type Place } from './places';
import {
  blank,
  cellOf,
  constant,
  isList,
  itemsOf,
  leavesOf,
  listOf,
  numberOf,
  signal,
  type Arguments,
  type Callable,
  type Store,
  type Unknown,
  type Value,
} from './values';

/** Set when a `return` has been met. */
export type Exit = { readonly value?: Value } | undefined;

/** A test that only waits for the next sample. */
const WAITS = /micros|millis|available|ready|elapsed|timer/i;
const CONSTRUCTOR = /^(?:__init__|constructor)$/;
/** These take a filter and leave it as it is. */
const ONLY_LOOKS =
  /freq|bode|step|impulse|impz|plot|print|disp|group_?delay|grpdelay|roots|pole|zero|margin|lsim|zplane|fvtool|_zi\b|stable|damp|output of a design/;

export class Follower extends Evaluator {
  run(statements: readonly Statement[]): Exit {
    // A function may be called above its definition.
    for (const statement of statements) if (statement.kind === 'routine') this.define(statement);
    for (const statement of statements) {
      this.machine.spend();
      const exit = this.machine.nested(() => this.statement(statement));
      if (exit) return exit;
    }
    return undefined;
  }

  inner(): Follower {
    return new Follower(this.machine, blank('', this.scope));
  }

  private statement(statement: Statement): Exit {
    const { machine, scope } = this;
    switch (statement.kind) {
      case 'assign':
        return void this.assignment(statement);
      case 'declare':
        return void this.declaration(statement);
      case 'if':
        return this.branch(statement);
      case 'loop':
        return followLoop(this, statement);
      case 'block':
        return (statement.isScope ? this.inner() : this).run(statement.body);
      case 'class':
        return void this.defineClass(statement.name, statement.body);
      case 'global':
        for (const name of statement.names) scope.cells.set(`global ${name}`, constant(1));
        return undefined;
      case 'return':
        return {
          value: machine.doubt ?? (statement.value && named(machine, this.noted(statement.value))),
        };
      case 'jump':
        // Whatever comes after it may or may not happen.
        machine.doubt ??= {
          kind: 'unknown',
          line: statement.line,
          cause: 'a jump out of a loop is not followed.',
        };
        return undefined;
      default:
        return undefined;
    }
  }

  /** The value of a whole statement. A system that it makes takes the place of those that it is made from. */
  private noted(term: Term, isKept = true): Value {
    const { machine } = this;
    const { usedSystems } = machine;
    usedSystems.clear();
    const value = this.value(term);
    if (machine.pass) return value;
    const system = leavesOf(value).find((leaf) => leaf.kind === 'system')?.system;
    const isUsed = machine.findings.some((finding) => usedSystems.has(finding.system));
    if (system && !/^[sz]$/.test(pathOf(term) ?? '')) {
      const line = machine.findings.find((finding) => finding.system === system)?.line ?? term.line;
      machine.findings = machine.findings.filter((finding) => !usedSystems.has(finding.system));
      machine.findings.push({ system, line });
    } else if (value.kind === 'unknown' && isUsed && isKept && !ONLY_LOOKS.test(value.cause))
      machine.warnings.add(`Line ${value.line} was left out: ${value.cause}`);
    else if (value.kind === 'unknown' && usedSystems.size > 0 && !isUsed)
      machine.faults.push(value);
    return value;
  }

  /** In Python and MATLAB, a function's assignments are its own. */
  private target(term: Term): Place {
    const { scope, machine } = this;
    if (term.kind !== 'name') return this.place(term);
    const { name } = term;
    const holder = scopeOf(name, scope) ?? machine.globals;
    const isOuter =
      machine.listing.language === 'c' ||
      scope.cells.has(`global ${name}`) ||
      machine.isStatic(holder);
    return { kind: 'cell', name, store: isOuter ? holder : scope, key: name };
  }

  assign(term: Term, value: Value, line: number): void {
    const { machine } = this;
    if (term.kind === 'list') {
      const isWhole = value.kind !== 'store';
      term.rows
        .flat()
        .forEach((item, index) =>
          this.assign(item.term, isWhole ? value : cellOf(value, String(index)), line),
        );
      return;
    }
    const place = orUnknown(line, () => this.target(term));
    if (place.kind !== 'unknown') return write(machine, place, value, line);
    machine.pass?.written.push({ name: 'an array', value: place, line, role: 'variable' });
    let root: Term = term;
    while (root.kind === 'apply') root = root.of;
    const store = root === term ? undefined : this.value(root);
    if (store?.kind === 'store') store.fault = place;
  }

  private assignment(statement: Assignment): void {
    const { machine } = this;
    const { targets, operator, line } = statement;
    const [first] = targets;
    const { pass } = machine;
    if (pass?.isEquations && first && !operator && this.isEquation(statement)) return;
    const isEcho = statement.value.kind === 'apply' && pathOf(statement.value.of) === 'printout';
    if (
      isEcho &&
      first?.kind === 'name' &&
      machine.globals.cells.get(first.name)?.kind === 'system'
    )
      return;

    let value = this.noted(statement.value, first !== undefined);
    if (operator) {
      const [before, change] = [this.value(first), value];
      if (before.kind === 'system')
        machine.findings = machine.findings.filter(({ system }) => system !== before.system);
      value = orUnknown(line, () =>
        '+-*/'.includes(operator)
          ? operate(machine, operator as Operator, before, change)
          : looseValue(machine, operator, [() => before, () => change]),
      );
      if (before.kind === 'system' && value.kind === 'system')
        machine.findings.push({ system: value.system, line });
      else if (before.kind === 'system' && value.kind === 'unknown') machine.faults.push(value);
    }
    if (!pass && (!first || pathOf(first) === 'zpk') && isList(value))
      machine.loneValues.push(value);
    // A list that is unpacked is read whole before any of it is written.
    const whole =
      first?.kind === 'list' && isList(value) ? listOf(itemsOf(value)) : named(machine, value);
    for (const target of targets) this.assign(target, whole, line);
  }

  /** Takes `y[n] − 0.9 y[n−1] = x[n]`, in which no side need be a lone name. */
  private isEquation({ targets, value, line }: Assignment): boolean {
    const { machine } = this;
    const { pass } = machine;
    const left = targets[targets.length - 1];
    if (!pass || (left.kind !== 'arithmetic' && left.kind !== 'apply')) return false;
    const isSample =
      left.kind === 'apply' && orUnknown(line, () => this.place(left)).kind === 'sample';
    if (left.kind === 'apply' && !isSample) return false;
    const balance = orUnknown(line, () =>
      signalOf(operate(machine, '-', this.value(left), this.value(value))),
    );
    if (balance.kind === 'unknown') {
      if (!isSample) write(machine, { kind: 'sample', name: 'y', shift: 0 }, balance, line);
      return !isSample;
    }
    const names = balance.samples.map(({ name }) => name);
    const isUsual =
      names.includes('y') &&
      names.every((name) => /^[xyu]$/.test(name)) &&
      !pass.sequences.has('y');
    const name = isUsual && !(isSample && names[0] === 'x' && names.includes('u')) ? 'y' : names[0];
    const own = balance.samples.filter((sample) => sample.name === name && sample.weight !== 0);
    if (own.length === 0) return false;
    const newest = own.reduce((a, b) => (b.shift > a.shift ? b : a));
    const rest = added(
      signal(name, newest.shift),
      amplified(balance, (weight) => -weight / newest.weight),
    );
    write(machine, { kind: 'sample', name, shift: newest.shift }, rest, line);
    return true;
  }

  private declaration(statement: Declaration): void {
    const { machine } = this;
    const { name, type, isStatic, line } = statement;
    const isLocalStatic = isStatic && this.scope !== machine.globals;
    const known = machine.statics.get(statement);
    const store = isLocalStatic ? (known ?? blank('static')) : this.scope;
    // A static name lives in a scope of its own, just outside the one that declares it.
    if (isLocalStatic) this.scope.outer = { ...store, outer: this.scope.outer };
    if (isLocalStatic && known) return;
    if (isLocalStatic) machine.statics.set(statement, store);
    if (store === machine.globals) machine.types.set(name, type);

    const maker = scopeOf(type, this.scope)?.cells.get(type);
    const empty = (): Value =>
      maker?.kind === 'function' ? maker.call({ given: [], named: new Map() }) : blank(name);
    if (!statement.value && store.cells.has(name) && machine.pass) return;
    const value = statement.value ? this.noted(statement.value) : empty();
    if (statement.value && !isLocalStatic)
      write(machine, { kind: 'cell', name, store, key: name }, value, line);
    else store.cells.set(name, value);
  }

  private branch({ condition, text, yes, no, line }: Branch): Exit {
    const { machine } = this;
    const inner = (): Follower => (machine.listing.language === 'c' ? this.inner() : this);
    const test = orUnknown(line, () => numberOf(this.value(condition)));
    if (typeof test === 'number') return inner().run(test === 0 ? no : yes);
    if (no.length === 0 && (WAITS.test(text) || /__name__/.test(text))) return inner().run(yes);
    const isGuard =
      no.length === 0 &&
      yes.every(({ kind }) => kind === 'return') &&
      /NULL|null|None|^!\w+$/.test(text);
    if (isGuard) return undefined;
    const before = machine.doubt;
    machine.doubt ??= test;
    const exits = [yes, no].map((statements) => inner().run(statements));
    const doubt: Unknown = machine.doubt;
    machine.doubt = before;
    return exits.some(Boolean) ? { value: doubt } : undefined;
  }

  private define(routine: Routine): void {
    const { machine, scope } = this;
    const known = scope.cells.get(routine.name);
    if (known?.kind === 'function' && machine.routines.get(routine) === scope) return;
    machine.routines.set(routine, scope);
    scope.cells.set(routine.name, {
      kind: 'function',
      call: (args, assign) => this.call(routine, args, assign),
    });
  }

  call(
    routine: Routine,
    { given, named: byKey }: Arguments,
    assign?: Parameters<Callable['call']>[1],
  ): Value {
    const { machine } = this;
    const callee = this.inner();
    const { cells } = callee.scope;
    (machine.pass?.called ?? machine.calledOutside).add(routine);
    routine.parameters.forEach(({ name, fallback }, index) =>
      cells.set(
        name,
        given[index] ?? byKey.get(name) ?? (fallback ? this.value(fallback) : blank(name)),
      ),
    );
    const exit = callee.run(routine.body);
    routine.parameters.forEach(({ name, isReference }, index) => {
      if (isReference && given[index]) assign?.(index, cellOf(callee.scope, name));
    });
    const results = routine.results.map((name) => cellOf(callee.scope, name));
    if (results.length > 1) return listOf(results);
    return results[0] ?? exit?.value ?? { kind: 'text', value: 'none' };
  }

  /** An object is the scope in which the body of its class was followed. */
  private defineClass(name: string, body: readonly Statement[]): void {
    const { machine } = this;
    if (!body.some(({ kind }) => kind === 'routine')) {
      const fields = body.filter((statement) => statement.kind === 'declare');
      fields.forEach((field, index) => machine.fieldPlaces.set(field.name, index));
      if (fields.every(({ value }) => !value)) return;
    }
    const call = (args: Arguments): Store => {
      const object = new Follower(machine, blank(name, this.scope));
      for (const self of ['self', 'this']) object.scope.cells.set(self, object.scope);
      object.run(body);
      const maker = body.find(
        (each) => each.kind === 'routine' && (CONSTRUCTOR.test(each.name) || each.name === name),
      );
      if (maker?.kind === 'routine') object.call(maker, args);
      machine.objectMakers.delete(name);
      return object.scope;
    };
    machine.objectMakers.set(name, call);
    this.scope.cells.set(name, { kind: 'function', call });
  }
}
