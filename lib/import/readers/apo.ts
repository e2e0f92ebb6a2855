// Equalizer APO's configuration, which REW and AutoEq write too.
import { checkPreamp } from '../../design/limits';
import { defaultStage } from '../../design/stage';
import { quote } from '../../input-error';
import { checkOnLine, LineError } from '../errors';
import { checkSections } from '../limits';
import { formatLines, type Report } from '../report';
import type { Cascade, ReadStage, Source } from '../source';
import { isNumber } from '../text/numeral';
import { readFilterLine, wordsOf, type Context } from './apo-filter';
import { commandsInForce, type Command } from './apo-scope';

/** Whatever stands between “Filter” and its colon is a name. */
const COMMAND = /^(?:(filter)[^:]{0,60}|([a-z]{1,20}) {0,20}\d{0,6} {0,20}):/i;
const SIGNATURE =
  /^[ "]{0,40}(?:filter[^:\n]{0,60}: {0,40}(?:on|off|[a-z]{1,8} {1,20}fc)\b|preamp {0,8}:|graphiceq:)/im;
/** These change the sound in ways that no cascade of biquads holds. */
const UNSUPPORTED =
  /^(?:graphiceq|convolution|include|copy|delay|vstplugin|loudnesscorrection|stage|eval)$/;

function commandsIn(code: string): Command[] {
  return code.split('\n').flatMap((row, index) => {
    const content = row.replaceAll('"', '').trim();
    if (content === '') return [];
    const [head = '', filter, other = ''] = COMMAND.exec(content) ?? [];
    const text = content.slice(head.length).trim();
    const words = wordsOf(text);
    // REW has headings such as “Filter settings: …”.
    const isHeading = /^filter ?[a-z]/i.test(head) && !/^(?:on|off) |\bfc\b/i.test(text);
    return [
      { name: isHeading ? '' : (filter ?? other).toLowerCase(), text, words, line: index + 1 },
    ];
  });
}

const THOUSANDS = [
  { id: 'thousands', label: 'Thousands' },
  { id: 'decimals', label: 'Decimals' },
];

function contextOf(sampleRateHz: number, report: Report): Context {
  let taken: string | undefined;
  const choose = (printed: string): string =>
    report.choose('thousands', `The mark in Fc ${printed}`, THOUSANDS, {
      option: THOUSANDS[0],
      reason: 'Equalizer APO reads exactly three digits after the mark as thousands.',
    }).id;
  return {
    sampleRateHz,
    meansThousands: (printed) => (taken ??= choose(printed)) === 'thousands',
    ignore: (setting, line) =>
      report.leaveOut(
        [line],
        (where) => `Left out ${setting}, on ${where}: Equalizer APO ignores it.`,
      ),
  };
}

function preampDbOf({ words: [level = '', ...rest], line }: Command): number {
  if (isNumber(level) && rest.every((word) => word === 'db')) return Number(level);
  throw new LineError(
    line,
    `Preamp needs a gain such as -6 dB, not ${quote([level, ...rest].join(' '))}.`,
  );
}

export function readApo({ code, sampleRateHz }: Source, report: Report): Cascade | undefined {
  if (!SIGNATURE.test(code)) return undefined;
  const commands = commandsInForce(commandsIn(code), sampleRateHz, report);
  const context = contextOf(report.sampleRate?.hz ?? sampleRateHz, report);
  const stages: ReadStage[] = [];
  const lines: Record<'off' | 'unsupported' | 'other' | 'preamp', number[]> = {
    off: [],
    unsupported: [],
    other: [],
    preamp: [],
  };
  let preampDb = 0;

  for (const command of commands) {
    const { name, words, line } = command;
    if (name === 'preamp') {
      preampDb += preampDbOf(command);
      lines.preamp.push(line);
    } else if (name === 'filter') {
      if (words[0] === 'off' || words[0] === 'none' || words[1] === 'none') lines.off.push(line);
      else if (words[0] !== 'on') throw new LineError(line, 'a filter starts with ON or OFF.');
      else stages.push(readFilterLine({ words: words.slice(1), line }, context));
      checkSections(stages.length, line);
    } else if (name !== 'notes' && (words.includes('fc') || words[0] === 'preamp')) {
      throw new LineError(
        line,
        'this looks like a setting, but does not start with “Filter:” or “Preamp:”.',
      );
    } else lines[UNSUPPORTED.test(name) ? 'unsupported' : 'other'].push(line);
  }

  // An empty branch is still shown, so that another can be chosen.
  const hasBranches = report.choices.some(({ id }) => id.startsWith('branch'));
  if (
    stages.length === 0 &&
    !hasBranches &&
    (lines.unsupported.length > 0 || lines.preamp.length === 0)
  ) {
    throw new LineError(
      lines.unsupported[0] ?? lines.off[0] ?? 1,
      'no parametric filter is switched on. Only lines such as “Filter: ON PK Fc 50 Hz Gain -3 dB Q 10” are made of biquads.',
    );
  }
  checkOnLine(lines.preamp.at(-1) ?? 1, () => checkPreamp(preampDb));
  if (lines.off.length > 0)
    report.notes.push(`Skipped ${formatLines(lines.off)}: switched off or empty.`);
  if (lines.other.length > 0)
    report.notes.push(`Skipped ${formatLines(lines.other)}: no filter there.`);
  report.leaveOut(
    lines.unsupported,
    (where) =>
      `Left out ${where}: only filters and preamps can be imported, so Equalizer APO will sound different.`,
  );
  const wire: ReadStage = { stage: { ...defaultStage(sampleRateHz), type: 'custom' }, line: 1 };
  return {
    format: 'Equalizer APO, REW or AutoEq filters',
    stages: stages.length > 0 ? stages : [wire],
    preampDb,
  };
}
