import { DEFAULT_SAMPLE_RATE_HZ, type Design } from '../design/design';
import {
  checkBits,
  checkFractionBits,
  checkPreamp,
  checkSampleRate,
  checkSectionCount,
} from '../design/limits';
import { defaultStage, type Stage } from '../design/stage';
import type { FormulaReader } from '../expression/formula';
import { attempt, InputError } from '../input-error';
import { readSampleRate } from '../text/read-frequency';
import { readNumber } from '../text/read-number';
import { DOUBLE, type Arithmetic } from '../precision/word';
import { KeyReader, readChoice } from './key-reader';
import { formatQuery, parseQuery, type Pair } from './query';
import { readStage, STAGE_KEYS, writeStage } from './stage-keys';

const stageKey = (key: string, number: number): string => (number === 1 ? key : `${key}.${number}`);

/** The number of the stage that a key belongs to: 2 for `f0.2`. */
function stageNumberOf(key: string): number | undefined {
  const [, name, number = '1'] = /^(\w+)(?:\.([2-9]|[1-9]\d{1,5}))?$/.exec(key) ?? [];
  return STAGE_KEYS.includes(name) ? Number(number) : undefined;
}

/** The keys that belong to no one stage. */
export const WHOLE_DESIGN_KEYS = ['fs', 'preamp', 'arith', 'bits', 'frac'];

export const isDesignKey = (key: string): boolean =>
  WHOLE_DESIGN_KEYS.includes(key) || stageNumberOf(key) !== undefined;

const checked =
  (unit: string, check: (value: number) => void) =>
  (text: string): number => {
    const value = readNumber(text, unit);
    check(value);
    return value;
  };

export function readSampleRateHz(text: string): number {
  const { value } = readSampleRate(text);
  checkSampleRate(value);
  return value;
}

function readArithmetic(keys: KeyReader): Arithmetic {
  const implied = keys.present(['bits', 'frac']).length > 0 ? 'fixed' : 'f64';
  const kind = keys.read<Arithmetic['kind']>(
    'arith',
    (text) => readChoice(text, ['f64', 'f32', 'fixed']),
    implied,
  );
  const bits = keys.read('bits', checked('', checkBits), DOUBLE.bits);
  // Two bits above the point hold a₁, which reaches ±2.
  const fractionBits = keys.read(
    'frac',
    checked('', (value) => checkFractionBits(value, bits)),
    bits - 2,
  );
  return { kind, bits, fractionBits };
}

function writeArithmetic({ kind, bits, fractionBits }: Arithmetic): Pair[] {
  if (kind === 'fixed')
    return [
      ['bits', String(bits)],
      ['frac', String(fractionBits)],
    ];
  return kind === 'f32' ? [['arith', kind]] : [];
}

/** Reads the design whose keys start with `prefix`. Without any such key, there is none. */
export function readDesign(
  pairs: readonly Pair[],
  prefix: string,
  repairs: string[],
  readFormula?: FormulaReader,
): Design | undefined {
  const names = pairs
    .filter(([key]) => key.startsWith(prefix))
    .map(([key]) => key.slice(prefix.length));
  if (!names.some(isDesignKey)) return undefined;

  const keys = new KeyReader(pairs, repairs, (key) => prefix + key);
  const sampleRateHz = keys.read('fs', readSampleRateHz, DEFAULT_SAMPLE_RATE_HZ);
  const preampDb = keys.read('preamp', checked('dB', checkPreamp), 0);
  const numbers = [...new Set([1, ...names.flatMap((name) => stageNumberOf(name) ?? [])])].sort(
    (a, b) => a - b,
  );

  const skipped = numbers.findIndex((number, index) => number !== index + 1);
  if (skipped >= 0)
    repairs.push(`The link has no stage ${skipped + 1}, so the later stages have moved up.`);

  const stages: Stage[] = [];
  for (const number of numbers) {
    const source = { keys: keys.scoped((key) => stageKey(key, number)), sampleRateHz, readFormula };
    const stage = readStage(defaultStage(sampleRateHz), source);
    const problem = attempt(() => checkSectionCount({ sampleRateHz, stages: [...stages, stage] }));
    if (problem instanceof InputError) {
      source.keys.repair(
        source.keys.present(STAGE_KEYS)[0],
        problem.message,
        `the first ${stages.length} stages`,
      );
      break;
    }
    stages.push(stage);
  }
  return { sampleRateHz, preampDb, stages, arithmetic: readArithmetic(keys) };
}

export function writeDesign(
  { sampleRateHz, preampDb, stages, arithmetic }: Design,
  prefix = '',
): Pair[] {
  const [type, ...rest] = stages.flatMap((stage, index) =>
    writeStage(stage).map(([key, text]): Pair => [stageKey(key, index + 1), text]),
  );
  const preamp: Pair[] = preampDb === 0 ? [] : [['preamp', String(preampDb)]];
  const pairs: Pair[] = [
    type,
    ['fs', String(sampleRateHz)],
    ...rest,
    ...preamp,
    ...writeArithmetic(arithmetic),
  ];
  return pairs.map(([key, text]) => [prefix + key, text]);
}

export const designQuery = (design: Design): string => formatQuery(writeDesign(design));

/** For links that we wrote ourselves, in which any fault is a bug. */
export function designFrom(query: string, readFormula?: FormulaReader): Design {
  const repairs: string[] = [];
  const design = readDesign(parseQuery(query), '', repairs, readFormula);
  if (!design || repairs.length > 0) throw new Error(`Bad design “${query}”. ${repairs.join(' ')}`);
  return design;
}
