// text → tidy → a reader → settle what is ambiguous → Design → recognise
import type { Design } from '../design/design';
import { checkDesign, checkSampleRate, checkStage } from '../design/limits';
import { warningsOf } from '../design/review';
import { attempt, InputError, quote } from '../input-error';
import { sum } from '../math/scalar';
import { DOUBLE } from '../precision/word';
import { checkOnLine, LineError } from './errors';
import { analogTable } from './mathematics/domain';
import type { Followed } from './mathematics/equation';
import { readMathematics } from './mathematics/read-mathematics';
import { READERS } from './readers/readers';
import { describeRecognition, outlineOf, type Name } from './recognise/describe';
import { recognise } from './recognise/recognise';
import { Report, type Answers, type Choice, type Option } from './report';
import { digitsWarning, uncertaintyOf } from './resolve/digits';
import { statedSampleRate, type SampleRate } from './resolve/sample-rate';
import { float32Warning } from './resolve/float32';
import { unusedLinesOf, type UnusedLine } from './resolve/unused';
import { resolveTable } from './resolve/table';
import type { Cascade, Source } from './source';
import { listsIn } from './text/lists';
import { tidyKeepingTabs, withDecimalPoints, withNegatives, withoutComments } from './text/tidy';

/** A choice that the evidence leaves open, with the filter that each option would give. */
export interface Doubt extends Choice {
  readonly readings: readonly (Option & { readonly outline: string })[];
}

export interface Reading {
  /** The filter just as the text gives it. */
  readonly design: Design;
  readonly format: string;
  readonly sampleRate: SampleRate;
  readonly notes: readonly string[];
  readonly choices: readonly Choice[];
  readonly doubts: readonly Doubt[];
  readonly warnings: readonly string[];
  /** The lines behind the warnings on what was not used. */
  readonly unused: readonly UnusedLine[];
  readonly name: Name;
  /** The design behind the coefficients, where there is one to offer. */
  readonly named?: Design;
  /** For code or an equation: the difference equation that it comes to. */
  readonly followed?: Followed;
}

/** What an import keeps of the design that it replaces. */
export type Present = Pick<Design, 'sampleRateHz' | 'arithmetic'>;

function refuse({ text, lists }: Source): never {
  const example =
    'Expected coefficients such as b = [1, 2, 1] and a = [1, -1.8, 0.81], five numbers a section, or a line such as “Filter: ON PK Fc 50 Hz Gain -3 dB Q 10”.';
  const rows = text.split('\n');
  const first = rows.findIndex((row) => row.trim() !== '');
  if (first < 0) throw new InputError(`There is no text to read. ${example}`);
  const fault = lists.find((list) => list.fault && /^(?:[ab]\d?|sos)$/i.test(list.name))?.fault;
  if (fault) throw new LineError(fault.line, fault.cause);
  throw new LineError(
    first + 1,
    `no filter was found in ${quote(rows[first].trim())} or after it. ${example}`,
  );
}

function readLists(source: Source, report: Report): Cascade {
  if (source.listsFault) throw source.listsFault;
  for (const read of READERS) {
    const found = read(source, report);
    if (!found) continue;
    if (!('ratios' in found)) return found;
    return analogTable(found, source, report) ?? resolveTable(found, source, report);
  }
  return refuse(source);
}

const readCascade = (source: Source, report: Report): Cascade =>
  readMathematics(source, report, (own) => readLists(source, own));

function sampleRateOf(code: string, text: string, present: Present, answers: Answers): SampleRate {
  if (answers.sampleRateHz === undefined)
    return statedSampleRate(code, text) ?? { hz: present.sampleRateHz, from: 'present' };
  checkSampleRate(answers.sampleRateHz);
  return { hz: answers.sampleRateHz, from: 'answer' };
}

function designOf({ stages, preampDb }: Cascade, sampleRateHz: number, present: Present): Design {
  for (const { stage, line } of stages) checkOnLine(line, () => checkStage(stage, sampleRateHz));
  const design: Design = {
    sampleRateHz,
    preampDb,
    stages: stages.map(({ stage }) => stage),
    arithmetic: present.arithmetic,
  };
  checkOnLine(stages[stages.length - 1].line, () => checkDesign(design));
  return design;
}

/** Reads the text again for each undecided option, just as a press on it would. */
function doubtsIn(choice: Choice, source: Source, present: Present, answers: Answers): Doubt[] {
  const readings = choice.options.flatMap((option) => {
    if (!choice.undecided.includes(option.id)) return [];
    const outline = attempt(() => {
      const report = new Report({ ...answers, [choice.id]: option.id });
      const cascade = readCascade(source, report);
      const design = designOf(cascade, report.sampleRate?.hz ?? source.sampleRateHz, present);
      const recognition = recognise(design, cascade.stages.map(uncertaintyOf));
      if (design.stages.every(({ type }) => type === 'custom'))
        return outlineOf(design, recognition);
      const rate = { hz: design.sampleRateHz, from: 'text' } as const;
      return describeRecognition(design, recognition, rate).headline;
    });
    return outline instanceof InputError ? [] : [{ ...option, outline }];
  });
  return readings.length > 1 ? [{ ...choice, readings }] : [];
}

/** Reads a filter from any text, or throws an InputError that names the line and the cause. */
export function importFilter(pasted: string, present: Present, answers: Answers = {}): Reading {
  const report = new Report(answers);
  const tabbed = withNegatives(tidyKeepingTabs(pasted), report);
  const text = tabbed.replaceAll('\t', ' ');
  const code = withDecimalPoints(withoutComments(text), report);
  const firstRate = sampleRateOf(code, text, present, answers);
  const found = attempt(() => listsIn(code, tabbed));
  const lists =
    found instanceof InputError ? { lists: [], wordyLines: [], listsFault: found } : found;
  const source = { ...lists, text, code, sampleRateHz: firstRate.hz };
  const cascade = readCascade(source, report);
  const sampleRate = report.sampleRate ?? firstRate;
  const { format, stages, isFixedPoint } = cascade;
  const design = designOf(cascade, sampleRate.hz, present);

  const uncertainties = stages.map(uncertaintyOf);
  const recognition = recognise(design, uncertainties);
  return {
    design,
    format,
    sampleRate,
    notes: report.notes,
    choices: report.choices,
    doubts: report.choices.flatMap((choice) => doubtsIn(choice, source, present, answers)),
    warnings: [
      ...report.warnings,
      ...digitsWarning(sum(uncertainties), isFixedPoint),
      ...stages.flatMap(float32Warning),
      ...warningsOf({ ...design, arithmetic: DOUBLE }),
    ],
    unused: unusedLinesOf(text, report),
    name: describeRecognition(design, recognition, sampleRate),
    named: recognition.named,
    followed: cascade.followed,
  };
}
