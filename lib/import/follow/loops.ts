// A loop over sections or taps is unrolled. A loop over samples is followed once, for any sample.
import { times } from '../../math/scalar';
import type { Term } from '../syntax/terms';
import type { Loop } from '../syntax/tree';
import { MAX_ORDER } from '../systems/transfer';
import { pathOf } from './evaluate';
import type { Exit, Follower } from './execute';
import { orUnknown } from './machine';
import { followStep } from './step';
import { blank, isList, itemsOf, listOf, numberOf, signal, TIME, type Value } from './values';

/** One more than a filter can have taps, so that a loop just past the limit is refused for its state. */
const MAX_TURNS = 2 * MAX_ORDER + 2;

/** Whether it computes `y[n]` from a `y[n-1]` or an `x[n-1]`, which no loop over taps does. */
function looksBack({ variable, text }: Loop): boolean {
  const index = variable && pathOf(variable)?.replace(/\W/g, '');
  const pattern = String.raw`\w[[(]${index}[\])] *=[^;\n]{0,400}?(?:\* *\(?[\w.]+[[(]${index} ?- ?\w|[[(]${index} ?- ?\w[\])] *[-+*)])`;
  return index !== undefined && new RegExp(pattern).test(text);
}

/** The values that a counter takes, if they are few and known. */
function countOut(
  follower: Follower,
  { variable, test, next = [], line }: Loop,
): Value[] | undefined {
  if (!variable || !test) return undefined;
  const values: Value[] = [];
  while (values.length <= MAX_TURNS) {
    const holds = orUnknown(line, () => numberOf(follower.value(test)));
    if (typeof holds !== 'number') return undefined;
    if (holds === 0) return values;
    values.push(follower.value(variable));
    follower.run(next);
  }
  return undefined;
}

function turnsOf(follower: Follower, loop: Loop): Value[] | undefined {
  const { pass } = follower.machine;
  if (follower.machine.sampleLoops.has(loop) || (looksBack(loop) && !pass?.isInLoop))
    return undefined;
  if (!loop.items) return countOut(follower, loop);
  const list = follower.value(loop.items);
  if (!isList(list) || list.length > MAX_TURNS) return undefined;
  const items = itemsOf(list);
  // Outside a step, plain numbers that are taken one by one are a recording.
  const takesSamples = /\.(?:append|push)\(|print/.test(loop.text) && loop.items.kind === 'name';
  return !pass && takesSamples && items.every(({ kind }) => kind === 'constant')
    ? undefined
    : items;
}

/** How far the counter moves for each sample. */
function strideOf(follower: Follower, { items, next = [] }: Loop): number {
  const [counting] = next;
  let stride: Term | undefined;
  if (counting?.kind === 'assign' && counting.operator) stride = counting.value;
  if (items?.kind === 'apply') stride = items.args[2]?.term;
  if (items?.kind === 'range' && items.parts.length > 2) stride = items.parts[1];
  const value = stride && follower.value(stride);
  const size = value ? (value.kind === 'constant' ? value.re : NaN) : 1;
  return counting?.kind === 'assign' && counting.operator === '-' ? -size : size;
}

/** What the loop's variable is at any one sample. */
function itemAtAnyTime(follower: Follower, loop: Loop): Value {
  const { items } = loop;
  const time: Value = {
    ...signal(TIME),
    samples: [{ name: TIME, shift: 0, weight: strideOf(follower, loop) }],
  };
  const sample = (term?: Term): Value => signal((term && pathOf(term)) ?? 'the samples');
  if (!items || items.kind === 'range') return time;
  if (items.kind !== 'apply') return sample(items);
  const name = pathOf(items.of) ?? '';
  if (/range$/.test(name)) return time;
  if (name === 'enumerate') return listOf([signal(TIME), sample(items.args[0]?.term)]);
  return name === 'zip'
    ? listOf(times(items.args.length, (index) => sample(items.args[index].term)))
    : blank(`${name}()`);
}

/** In `while (i < n) { …; i++; }` it is i. */
function counterOf({ variable, test, body }: Loop): Term | undefined {
  const name = !variable && test?.kind === 'loose' && pathOf(test.sides[0]);
  const isCounted = body.some(
    (each) => each.kind === 'assign' && each.targets[0] && pathOf(each.targets[0]) === name,
  );
  return test?.kind === 'loose' && isCounted ? test.sides[0] : variable;
}

export function followLoop(outer: Follower, loop: Loop): Exit {
  const { machine } = outer;
  const { variable, body, line, text } = loop;
  const isC = machine.listing.language === 'c';
  const follower = isC ? outer.inner() : outer;
  const turn = (target: Term | undefined, value: Value): Exit => {
    if (target) follower.assign(target, value, line);
    return (isC ? follower.inner() : follower).run(body);
  };
  follower.run(loop.start ?? []);
  const before = machine.doubt;
  const turns = turnsOf(follower, loop);
  let exit: Exit;
  if (turns) for (const value of turns) exit ??= turn(variable, value);
  else {
    machine.sampleLoops.add(loop);
    machine.doubt = undefined;
    if (machine.pass) machine.pass.holdsLoop = true;
    const item = itemAtAnyTime(follower, loop);
    followStep(machine, { text, line, isLoop: true }, () => {
      machine.doubt = undefined;
      turn(counterOf(loop), item);
    });
  }
  // A jump in a loop over sections spoils what follows from it.
  if (!turns || !machine.pass) machine.doubt = before;
  return exit;
}
