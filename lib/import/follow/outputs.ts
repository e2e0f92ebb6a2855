// Tells the input and the output of a step, and works out the filter between them.
import { MAX_SECTIONS } from '../../design/limits';
import { InputError, quote } from '../../input-error';
import { formatList } from '../../text/format';
import { signalOf } from './arithmetic';
import { delaysByName } from './delays';
import { solve, upstreamOf } from './graph';
import { orUnknown, type Finding, type Machine, type Pass, type Written } from './machine';
import { earlierName } from './places';
import { TIME, type Unknown } from './values';

const OUTPUT_NAME =
  /(?:^|[._])(?:y[nv0]?|out(?:put)?|result|filt\w*|smooth\w*)(?:\b|_|[A-Z])|[a-z](?:Out(?:put)?|Filt\w*)$/;
const MAX_CANDIDATES = 6;

/** From the surest sign of an output to the weakest. */
const SIGNS: readonly ((written: Written) => boolean)[] = [
  ({ role }) => role === 'returned',
  ({ role, name }) => role === 'sequence' && OUTPUT_NAME.test(name),
  ({ role }) => role === 'sequence',
  ({ role, value }) => role === 'sent' && (value.kind !== 'unknown' || /linear/.test(value.cause)),
  ({ role, name }) =>
    role === 'variable' && OUTPUT_NAME.test(name) && !/prev|last|old|_\d$/i.test(name),
  ({ role }) => role === 'variable',
];

const shown = (name: string): string => name.replace(/#\d+| \(.*\)$/, '');

/** Code that can be followed, but is no filter. */
type Idle = Omit<Unknown, 'kind'> & { readonly kind: 'idle' };

function findingAt(machine: Machine, pass: Pass, { name, value, line }: Written): Finding | Idle {
  const output = signalOf(value);
  const equations = new Map(pass.equations);
  machine.spend(equations.size / 8);
  const notes: string[] = [];
  const warnings = [...pass.warnings];
  let { used, free } = upstreamOf(output, equations);
  // `y[n] += …` starts from an array of zeros.
  if (free.length > 1 && free.includes(earlierName(name)))
    equations.set(earlierName(name), { ...output, samples: [], offset: 0 });
  else if (free.length > 1) {
    const delays = delaysByName(free, pass.written) ?? new Map();
    for (const [delayed, source] of delays) equations.set(delayed, source);
    const list = formatList([...delays.keys()].slice(0, 8).map(quote));
    const hasState = [...used.keys()].some((each) => each.startsWith('#state'));
    if (delays.size > 0)
      (hasState ? warnings : notes).push(
        `No line updates ${list}, so the ${delays.size > 1 ? 'names were' : 'name was'} taken to tell the delay.`,
      );
  }
  ({ used, free } = upstreamOf(output, equations));
  if (free.length === 0 || free.includes(TIME))
    return { kind: 'idle', line, cause: `${quote(name)} depends on no input.` };
  if (
    [...pass.sequences.keys()].some((other) => other !== name && free.includes(earlierName(other)))
  )
    throw new InputError(
      `this loop keeps state for each of its turns. Their number must be given, and the limit is ${MAX_SECTIONS} sections.`,
    );
  if (free.length > 1) {
    const list = formatList(free.slice(0, 4).map(shown).map(quote));
    throw new InputError(
      `${list} have no value, and a filter has one input. Give the others a value.`,
    );
  }
  const transfer = solve(machine, used, free[0]);
  if (transfer.power === 0 && transfer.above.length + transfer.below.length === 0)
    return {
      kind: 'idle',
      line,
      cause: `${quote(name)} depends on no earlier sample. State must be updated, and must outlive the call.`,
    };
  if ([...used.values()].some(({ offset }) => offset !== 0))
    notes.push('A constant offset is no part of H(z), and was left out.');
  const format = pass.isEquations && pass.sequences.size > 0 ? 'a difference equation' : 'code';
  // What is returned or printed goes by the name of the variable that held it.
  const origin = pass.written.find((each) => each.role === 'variable' && each.value === value);
  return {
    system: { format, domain: 'z', transfer, notes, warnings },
    line: origin?.line ?? line,
    input: shown(free[0]),
    output: name.endsWith('()') ? (origin?.name ?? name) : name,
  };
}

/** The last value of each name, and each signal once. A plain copy of an earlier sample is state. */
function candidatesAmong(written: readonly Written[]): Written[] {
  const latest = new Map(written.map((each) => [each.role === 'sent' ? each : each.name, each]));
  const seen = new Set<string>();
  return [...latest.values()]
    .filter(({ value, role }) => {
      if (value.kind === 'unknown') return true;
      if (value.kind !== 'signal') return false;
      const key = value.samples.map(({ name, shift }) => `${name} ${shift}`).join();
      const isCopy = role === 'variable' && value.samples.length === 1 && !/^#sum/.test(key);
      return !isCopy && !seen.has(key) && seen.add(key);
    })
    .slice(-MAX_CANDIDATES);
}

/** One for each signal that may be the output. If there is none, the machine is told why. */
export function findingsOf(machine: Machine, pass: Pass): Finding[] {
  for (const [rank, isOutput] of SIGNS.entries()) {
    const candidates = candidatesAmong(pass.written.filter(isOutput));
    const results = candidates.map((each) =>
      orUnknown(each.line, () => findingAt(machine, pass, each)),
    );
    const findings = results.filter((result) => 'system' in result);
    const faults = results.filter((result) => 'cause' in result);
    const fault = faults.findLast(({ kind }) => kind === 'unknown');
    // A later signal that could not be followed may well be the output, so no other is taken for it.
    const isBlocked = fault && (findings.length === 0 || fault === results.at(-1));
    if (findings.length > 0 && !isBlocked) return findings;
    if (
      isBlocked &&
      (rank < SIGNS.length - 1 || findings.length > 0 || /linear|state|index/.test(fault.cause))
    )
      machine.faults.push({ ...fault, kind: 'unknown' });
    else if (isBlocked) machine.idleFaults.push({ ...fault, kind: 'unknown' });
    if (isBlocked) return [];
    if (faults.length > 0 && rank < 2) {
      machine.idleFaults.push({ ...faults[0], kind: 'unknown' });
      return [];
    }
  }
  return [];
}
