// Finds every filter that a program holds: in its calls, its loops, its functions and its loose lines.
import type { Listing } from '../syntax/listing';
import { statementsIn } from '../syntax/statements';
import type { Term } from '../syntax/terms';
import type { Routine, Statement } from '../syntax/tree';
import { combine } from '../systems/system';
import { inSeries } from '../systems/transfer';
import { pathOf } from './evaluate';
import { Follower } from './execute';
import { Machine, orUnknown, type Finding } from './machine';
import { followStep } from './step';
import { blank, isList, itemsOf, type Store, type Unknown, type Value } from './values';

const SETS_UP = /^(?:setup|begin|\w*init\w*)$/i;
const NO_ARGUMENTS = { given: [], named: new Map() };

function rootName(term?: Term): string | undefined {
  if (term?.kind === 'apply' || term?.kind === 'member') return rootName(term.of);
  return term?.kind === 'name' ? term.name : undefined;
}

const targetsOf = (statement: Statement): (string | undefined)[] => {
  if (statement.kind === 'declare') return [statement.name];
  if (statement.kind === 'assign')
    return statement.targets
      .flatMap((term) =>
        term.kind === 'list' ? term.rows.flat().map((item) => item.term) : [term],
      )
      .map(rootName);
  return 'body' in statement && statement.kind !== 'routine'
    ? statement.body.flatMap(targetsOf)
    : [];
};

/** Made of numbers alone, as `0`, `{0, 0}` and `zeros(2)` are. */
function isLiteral(term: Term): boolean {
  if (term.kind === 'arithmetic') return term.operands.every(isLiteral);
  if (term.kind === 'list') return term.rows.flat().every((item) => isLiteral(item.term));
  if (term.kind !== 'apply') return false;
  const name = pathOf(term.of) ?? '';
  return /zeros|deque/.test(name) || (/(?:[aA]rray|^[A-Z]\w+)$/.test(name) && term.isRound);
}

/** Loose lines are the body of a loop that was not pasted. Those that give the state its first value are not. */
function looseLines(machine: Machine, statements: readonly Statement[]): Statement[] {
  const isFixed = (statement: Statement): boolean =>
    (statement.kind === 'declare' ||
      (statement.kind === 'assign' &&
        !statement.operator &&
        statement.targets[0]?.kind !== 'arithmetic')) &&
    (!statement.value || isLiteral(statement.value));
  const lines = statements.filter(
    (each) =>
      each.kind !== 'class' &&
      each.kind !== 'routine' &&
      !(each.kind === 'loop' && machine.sampleLoops.has(each)),
  );
  const changed = new Set(lines.filter((each) => !isFixed(each)).flatMap(targetsOf));
  return lines.filter((statement) => {
    const [name = ''] = targetsOf(statement);
    if (!isFixed(statement)) return true;
    const value = machine.globals.cells.get(name);
    // A list or an object is made once, since a call may change it.
    if (value?.kind === 'store') return false;
    return (!changed.has(name) && value?.kind === 'constant') || isAccumulator(name, machine);
  });
}

/** It starts from zero for each sample, and terms are then added to it. */
function isAccumulator(name: string, machine: Machine): boolean {
  const { code } = machine.listing;
  machine.spend(code.length / 100);
  const additions =
    code.match(
      new RegExp(
        String.raw`\b${name} *(?:[-+]=|= *${name} *[-+])(?![^;\n]{0,200}\b${name}\b)`,
        'g',
      ),
    ) ?? [];
  return additions.length > 1 || (additions.length === 1 && /\bfor\b/.test(code));
}

/** A parameter takes the list or the struct that has its name, or the only one of its type. */
function argumentsFor({ globals, types }: Machine, { parameters }: Routine): Map<string, Value> {
  return new Map(
    parameters.flatMap(({ name, type = '', fallback }): [string, Value][] => {
      const ofType = /^(?:float|double|int|long|short|const|\w*\d_t)$/.test(type)
        ? []
        : [...types].filter(([, each]) => each === type);
      const value = globals.cells.get(ofType.length === 1 ? ofType[0][0] : name);
      const isSetting =
        value?.kind === 'store'
          ? value.cells.size > 0
          : value?.kind === 'constant' && value.re !== 0 && name !== parameters[0].name;
      if (value && isSetting) return [[name, value]];
      return fallback ? [] : [[name, blank(name)]];
    }),
  );
}

function followRoutine(machine: Machine, routine: Routine, scope: Store): Set<Routine> | undefined {
  const named = argumentsFor(machine, routine);
  const { line, name, parameters } = routine;
  const carried = blank('');
  return followStep(machine, { text: routine.text, line }, () => {
    for (const [key, value] of carried.cells) named.set(key, value);
    const result = new Follower(machine, scope).call(routine, { given: [], named });
    const values = isList(result) ? itemsOf(result) : [result];
    values.forEach((value, index) => {
      // State that is handed back, as in `[y, z] = step(x, z)`, comes in again with the next sample.
      const own = routine.results[index] ?? '';
      if (parameters.some((parameter) => parameter.name === own) && values.length > 1)
        machine.write(carried, own, value);
      else machine.pass?.written.push({ name: own || `${name}()`, value, line, role: 'returned' });
    });
  })?.called;
}

/** Loops that follow one another, each on the output of the last, are a cascade. */
function chained(findings: readonly Finding[]): Finding[] {
  const chain: Finding[] = [];
  for (const finding of findings) {
    const last = chain.at(-1);
    const system =
      last?.output &&
      last.output === finding.input &&
      orUnknown(finding.line, () => combine(last.system, finding.system, inSeries));
    if (system && 'domain' in system)
      chain[chain.length - 1] = { ...finding, input: last.input, system };
    else chain.push(finding);
  }
  return chain;
}

export function follow(listing: Listing): Machine {
  const machine = new Machine(listing);
  const statements = statementsIn(listing);
  const top = new Follower(machine, machine.globals);
  top.run(statements);
  for (const make of [...machine.objectMakers.values()]) make(NO_ARGUMENTS);
  for (const [routine, scope] of [...machine.routines]) {
    if (
      SETS_UP.test(routine.name) &&
      routine.parameters.length === 0 &&
      !machine.calledOutside.has(routine)
    )
      new Follower(machine, scope).call(routine, NO_ARGUMENTS);
  }
  machine.findings = chained(machine.findings);
  if (machine.findings.some(({ output }) => output)) return machine;

  const lines = looseLines(machine, statements);
  const line = lines[0]?.line ?? 1;
  if (
    followStep(machine, { text: listing.code, line, isEquations: true }, () => void top.run(lines))
  )
    return machine;

  // A function that another one calls is only a part of that one's filter.
  const found = new Map<Routine, { findings: Finding[]; faults: Unknown[] }>();
  const parts = new Set<Routine>();
  // This also meets the functions that are defined on the way.
  for (const [routine, scope] of machine.routines) {
    if (
      machine.calledOutside.has(routine) &&
      (SETS_UP.test(routine.name) || machine.findings.length > 0)
    )
      continue;
    const [findingCount, faultCount] = [machine.findings.length, machine.faults.length];
    for (const each of followRoutine(machine, routine, scope) ?? [])
      if (each !== routine) parts.add(each);
    found.set(routine, {
      findings: chained(machine.findings.splice(findingCount)),
      faults: machine.faults.splice(faultCount),
    });
  }
  for (const [routine, { findings, faults }] of found) {
    if (parts.has(routine)) continue;
    machine.findings.push(...findings);
    machine.faults.push(...faults);
  }
  return machine;
}
