// Finds the state of the code for one sample: whatever it changes, and reads again the next time.
import { signalOf } from './arithmetic';
import { orUnknown, Pass, type Machine, type Step } from './machine';
import { findingsOf } from './outputs';
import { shifted } from './places';
import { cellOf, isList, itemsOf, leavesOf, listOf, signal, type Value } from './values';

interface State {
  readonly name: string;
  /** What it holds when the step is over. */
  readonly next: () => Value;
}

/** Puts a signal with a name of its own in every cell that the last pass changed. */
function nameStates(machine: Machine, { changed, isEquations, sequences }: Pass): State[] {
  const states: State[] = [];
  function replaced(value: Value, next: () => Value, depth: number): Value {
    machine.spend();
    const holdsSignal = (list: Value): boolean =>
      leavesOf(list).some(({ kind }) => kind !== 'constant');
    if (isList(value) && depth < 3 && (depth > 0 || holdsSignal(value))) {
      const items = itemsOf(value).map((item, index) =>
        replaced(item, () => itemsOf(next())[index] ?? next(), depth + 1),
      );
      return listOf(items, { isPythonList: value.isPythonList, isBounded: value.isBounded });
    }
    if ((value.kind === 'store' && value.cells.size > 0) || value.kind === 'function') return value;
    // A book may give the value of a name below the equation that uses it.
    if (value.kind === 'constant' && isEquations && sequences.size > 0) return value;
    states.push({ name: `#state ${states.length}`, next });
    return signal(states[states.length - 1].name);
  }
  for (const [store, keys] of changed)
    for (const key of keys)
      store.cells.set(
        key,
        replaced(cellOf(store, key), () => cellOf(store, key), 0),
      );
  return states;
}

/** Follows `run` three times: to get past what happens only once, to see what changes, and in earnest. */
function followPasses(machine: Machine, step: Step, run: () => void): Pass | undefined {
  const outer = machine.pass;
  function follow(previous?: Pass): Pass {
    const pass = (machine.pass = new Pass(step, previous));
    run();
    machine.pass = outer;
    for (const routine of pass.called) outer?.called.add(routine);
    return pass;
  }
  const first = follow();
  if (first.holdsLoop) return first;
  const second = follow(first);
  const states = nameStates(machine, second);
  const last = follow(second);

  const define = (name: string, value: Value, shift: number): unknown =>
    last.equations.set(
      name,
      orUnknown(step.line, () => shifted(signalOf(value), shift)),
    );
  for (const { name, next } of states) define(name, next(), -1);
  for (const [name, { value, shift }] of last.sequences) define(name, value, -shift);
  const findings = findingsOf(machine, last);
  machine.findings.push(...findings);
  return findings.length > 0 ? last : undefined;
}

/** Adds the step's filters to the findings, and answers with its last pass if there are any. */
export function followStep(machine: Machine, step: Step, run: () => void): Pass | undefined {
  const outer = machine.journal;
  const journal = (machine.journal = [] as NonNullable<Machine['journal']>);
  const pass = followPasses(machine, step, run);
  machine.journal = outer;
  for (const [store, key, value] of journal.reverse()) {
    if (value) store.cells.set(key, value);
    else store.cells.delete(key);
  }
  return pass;
}
