// CamillaDSP's configuration: `filters` names each filter, and `pipeline` says which of them run.
import { checkPreamp } from '../../design/limits';
import { defaultStage } from '../../design/stage';
import { attempt, InputError, quote } from '../../input-error';
import { sum } from '../../math/scalar';
import { checkOnLine, LineError } from '../errors';
import { checkSections } from '../limits';
import { formatLines, type Report } from '../report';
import type { Cascade, Source } from '../source';
import { parseYaml, type Entry } from '../text/yaml';
import { readFilter, readGain, type Part } from './camilla-filter';

const SIGNATURE =
  /\btype"? {0,8}: {0,8}["']?(?:biquad(?:combo)?|diffeq)\b|^ {0,8}"?pipeline"? {0,8}:/im;
const MOST_CHANNELS = 64;
const MOST_STEPS = 256;

/** What a signal passes through: a filter, a mixer's gain, or something that cannot be followed. */
interface Passage {
  readonly kind: 'filter' | 'gain' | 'other';
  readonly entry: Entry;
}

const isOfType = (step: Entry, type: string): boolean => step.word('type') === type;

/** A step that names no channel works on all of them. */
const channelsOf = (step: Entry): number[] | undefined =>
  (step.get('channels')?.items() ?? step.get('channel')?.items())?.map((item) => item.number());

function definition(config: Entry, group: string, name: Entry): Entry {
  const found = config.get(group)?.get(name.text);
  if (found) return found;
  throw new LineError(
    name.line,
    `${quote(name.text)} is not among the ${group}. Is the text cut off?`,
  );
}

const mappingOf = (config: Entry, step: Entry): Entry[] =>
  definition(config, 'mixers', step.need('name'))
    .need('mapping')
    .items()
    .filter((output) => !output.flag('mute') && sourcesOf(output).length > 0);

const sourcesOf = (output: Entry): Entry[] =>
  (output.get('sources')?.items() ?? []).filter((source) => !source.flag('mute'));

/** Walks back from an output, since a mixer says where each of its outputs comes from. */
function pathTo(output: number, steps: readonly Entry[], config: Entry): Passage[] {
  const path: Passage[] = [];
  let channel = output;
  for (const step of steps.toReversed()) {
    if (isOfType(step, 'mixer')) {
      const mapped = mappingOf(config, step).find((to) => to.need('dest').number() === channel);
      if (!mapped) throw new LineError(step.line, `this mixer leaves channel ${channel} silent.`);
      const [first, ...added] = sourcesOf(mapped);
      path.push({ kind: 'gain', entry: first });
      for (const entry of added) path.push({ kind: 'other', entry });
      channel = first.need('channel').number();
    } else if (!isOfType(step, 'filter')) path.push({ kind: 'other', entry: step });
    else if (channelsOf(step)?.includes(channel) ?? true) {
      const names = step.need('names').items();
      for (const name of names.toReversed())
        path.push({ kind: 'filter', entry: definition(config, 'filters', name) });
    }
    if (path.length > MOST_STEPS) checkSections(path.length, step.line);
  }
  return path.reverse();
}

function outputsOf(steps: readonly Entry[], config: Entry): number[] {
  const mixer = steps.findLast((step) => isOfType(step, 'mixer'));
  const named = mixer
    ? mappingOf(config, mixer).map((to) => to.need('dest').number())
    : steps.flatMap((step) => channelsOf(step) ?? []);
  return named.length > 0 ? [...new Set(named)].sort((a, b) => a - b).slice(0, MOST_CHANNELS) : [0];
}

function choosePath(pipeline: Entry, config: Entry, report: Report): Passage[] {
  const steps = pipeline.items().filter((step) => !step.flag('bypassed'));
  if (steps.length > MOST_STEPS)
    throw new LineError(pipeline.line, `a pipeline may have ${MOST_STEPS} steps.`);
  const options = outputsOf(steps, config).map((channel) => ({
    id: String(channel),
    label: `Channel ${channel}`,
    path: pathTo(channel, steps, config),
  }));
  const keys = options.map(({ path }) => path.map(({ entry }) => entry.offset).join());
  if (new Set(keys).size === 1) return options[0].path;
  const reason = 'The pipeline treats channels separately, and this one comes first.';
  return report.chooseOne('channel', 'Channel', options, reason).path;
}

/** A whole configuration, its filters alone, or just one of them. */
function filtersIn(config: Entry): Entry[] {
  if (config.get('parameters')) return [config];
  return (config.get('filters') ?? config).items().filter((entry) => entry.get('type'));
}

export function readCamilla({ text, sampleRateHz }: Source, report: Report): Cascade | undefined {
  if (!SIGNATURE.test(text) || !/\bparameters"? {0,8}:/i.test(text)) return undefined;
  const config = attempt(() => parseYaml(text));
  if (config instanceof InputError) {
    // Coefficients alone can still be read by their names.
    if (/\b(?:freq|pipeline|gain)\b/i.test(text)) throw config;
    return undefined;
  }
  const rate = config.get('devices')?.get('samplerate');
  const hz = rate ? report.stateRate(rate.number(), rate.line) : sampleRateHz;
  const filters = filtersIn(config);
  if (filters.length === 0) return undefined;
  const pipeline = config.get('pipeline');
  const path: Passage[] = pipeline
    ? choosePath(pipeline, config, report)
    : filters.map((entry) => ({ kind: 'filter', entry }));

  const parts: Part[] = [];
  const leftOut: number[] = [];
  for (const { kind, entry } of path) {
    const part = kind === 'filter' ? readFilter(entry, hz) : kind === 'gain' && readGain(entry, hz);
    if (part) parts.push(part);
    else leftOut.push(entry.line);
    checkSections(sum(parts.map(({ stages }) => stages.length)), entry.line);
  }
  const stages = parts.flatMap((part) => part.stages);
  const preampDb = sum(parts.map(({ gainDb }) => gainDb));
  const line = (pipeline ?? filters[0]).line;
  checkOnLine(line, () => checkPreamp(preampDb));
  // An empty channel is still shown, so that another can be chosen.
  if (parts.length === 0 && !report.choices.some(({ id }) => id === 'channel'))
    throw new LineError(leftOut[0] ?? line, 'no filter that runs here is made of biquads.');

  report.leaveOut(
    leftOut,
    (where) =>
      `Left out ${where}: only biquads, difference equations and gains on one path can be imported, so CamillaDSP will sound different.`,
  );
  const passed = new Set(path.map(({ entry }) => entry.offset));
  const idle = filters.filter(({ offset }) => !passed.has(offset)).map((entry) => entry.line);
  if (idle.length > 0)
    report.notes.push(`Skipped ${formatLines(idle)}: not in the pipeline of this channel.`);
  if (!pipeline && filters.length > 1)
    report.warnings.push(
      'There is no pipeline, so all the filters were chained in the order of the text.',
    );
  return {
    format: 'a CamillaDSP configuration',
    stages: stages.length > 0 ? stages : [{ stage: { ...defaultStage(hz), type: 'custom' }, line }],
    preampDb,
  };
}
