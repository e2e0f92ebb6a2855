// Which commands of Equalizer APO apply: those of one device, one branch of each If, and one channel.
import { LineError } from '../errors';
import { labelOf, type Option, type Report } from '../report';

export interface Command {
  readonly name: string;
  /** What follows the colon, as written and in words. */
  readonly text: string;
  readonly words: readonly string[];
  readonly line: number;
}

/** In the order of their numbers, from 1. */
const CHANNELS = ['l', 'r', 'c', 'lfe', 'rl', 'rr', 'sl', 'sr'];
/** Each costs a reading of the whole text for every one of its branches. */
const MOST_IFS = 8;

const channelsOf = ({ text }: Command): Option[] =>
  (text.toLowerCase().match(/\w+/g) ?? []).map((word) => {
    const id = word === 'sub' ? 'lfe' : (CHANNELS[Number(word) - 1] ?? word);
    return { id, label: labelOf(id.toUpperCase()) };
  });

const devicesOf = ({ text }: Command): Option[] =>
  text.split(';').map((name) => ({ id: name.trim().toLowerCase(), label: labelOf(name.trim()) }));

/** A Device or Channel command selects for all that follows, until the next. */
function forOne(
  kind: 'device' | 'channel',
  selectedBy: (command: Command) => Option[],
  commands: readonly Command[],
  report: Report,
): Command[] {
  const options = new Map<string, Option>();
  let selected: Option[] = [];
  for (const command of commands) {
    if (command.name === kind) selected = selectedBy(command);
    else if (command.name === 'filter' || command.name === 'preamp')
      for (const option of selected.splice(0)) options.set(option.id, option);
  }
  options.delete('all');
  const topic = kind === 'device' ? 'Device' : 'Channel';
  const reason = `The text treats ${kind}s separately, and names this one first.`;
  const taken = options.size > 0 && report.chooseOne(kind, topic, [...options.values()], reason);
  if (taken && options.size === 1) report.notes.push(`They are for the ${kind} ${taken.label}.`);
  let applies = true;
  return commands.filter((command) => {
    if (command.name !== kind) return applies;
    applies = selectedBy(command).some(({ id }) => id === 'all' || (taken && id === taken.id));
    return false;
  });
}

interface Branch extends Option {
  readonly condition?: string;
  readonly commands: Command[];
}

const RATE_TEST = /^\(? ?samplerate {0,8}(==|!=|[<>]=?) {0,8}(\d{1,9}) ?\)?$/i;

/** Of all conditions, only a test of the sample rate can be decided here. */
function holds({ condition }: Branch, sampleRateHz: number): boolean | undefined {
  if (condition === undefined) return true;
  const [, operator, hz] = RATE_TEST.exec(condition) ?? [];
  if (!operator) return undefined;
  const relation = ['<', '=', '>'][Math.sign(sampleRateHz - Number(hz)) + 1];
  return operator === '!=' ? relation !== '=' : operator.includes(relation);
}

function chooseBranch(branches: Branch[], line: number, presentHz: number, report: Report): Branch {
  const sampleRateHz = report.sampleRate?.hz ?? presentHz;
  const hasElse = branches.some(({ condition }) => condition === undefined);
  const none: Branch = { id: 'none', label: 'None of these', commands: [] };
  const likely = branches.find((branch) => holds(branch, sampleRateHz) !== false);
  const taken = report.chooseOne(
    `branch-${line}`,
    `Branch of line ${line}`,
    hasElse ? branches : [...branches, none],
    likely && holds(likely, sampleRateHz) === undefined
      ? 'Only Equalizer APO can test the condition, and this branch comes first.'
      : 'That follows from the sample rate.',
    likely ?? none,
  );
  const [, operator, hz] = RATE_TEST.exec(taken.condition ?? '') ?? [];
  if (operator === '==') report.stateRate(Number(hz), Number(taken.id));
  return taken;
}

/** Puts one branch in the place of each If, from the outside in. */
function forOneBranch(commands: readonly Command[], hz: number, report: Report): Command[] {
  const kept: Command[] = [];
  let branches: Branch[] = [];
  let depth = 0;
  const close = (): void => {
    const taken = chooseBranch(branches, Number(branches[0].id), hz, report);
    for (const command of forOneBranch(taken.commands, hz, report)) kept.push(command);
    branches = [];
  };
  for (const command of commands) {
    const { name, text, line } = command;
    if (name === 'if') depth++;
    if (depth === 0 && /^(?:else|elseif|endif)$/.test(name))
      throw new LineError(line, 'this belongs to an If, and none is open. Is the text cut off?');
    if (depth === 0) kept.push(command);
    else if (depth === 1 && name === 'endif') close();
    else if (depth === 1 && /^(?:if|elseif|else)$/.test(name)) {
      const condition = name === 'else' ? undefined : text;
      branches.push({
        id: String(line),
        label: labelOf(condition ?? 'Else'),
        condition,
        commands: [],
      });
    } else branches[branches.length - 1].commands.push(command);
    if (name === 'endif') depth--;
  }
  if (depth > 0) close();
  return kept;
}

export function commandsInForce(all: readonly Command[], hz: number, report: Report): Command[] {
  const ofDevice = forOne('device', devicesOf, all, report);
  const excess = ofDevice.filter(({ name }) => name === 'if').at(MOST_IFS);
  if (excess)
    throw new LineError(
      excess.line,
      `the limit is ${MOST_IFS} Ifs. Paste the branch that you want.`,
    );
  return forOne('channel', channelsOf, forOneBranch(ofDevice, hz, report), report);
}
