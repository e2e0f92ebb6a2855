import type { Mapping } from '../design/analog';
import { withType } from '../design/edit';
import {
  fieldsInUse,
  FILTER_TYPES,
  hasField,
  isIdle,
  KINDS,
  rawSectionsOf,
  type Field,
} from '../design/kinds';
import { checkFrequency, FIELD_CHECKS } from '../design/limits';
import { withMapping, withMethod } from '../design/method-choice';
import { METHOD_IDS } from '../design/methods/methods';
import { methodOf, usualDefaultFits, type Stage } from '../design/stage';
import { WIDTH_UNITS, type WidthUnit } from '../design/width';
import type { FormulaReader } from '../expression/formula';
import { attempt, InputError } from '../input-error';
import { roundToDigits } from '../math/scalar';
import { readFrequency } from '../text/read-frequency';
import { readNumber, readNumberList } from '../text/read-number';
import { readChoice, readSwitch, type KeyReader } from './key-reader';
import type { Pair } from './query';

export interface StageSource {
  readonly keys: KeyReader;
  readonly sampleRateHz: number;
  /** Needed only if the link has a formula. */
  readonly readFormula?: FormulaReader;
}

interface FieldKeys {
  readonly read: (stage: Stage, source: StageSource) => Stage;
  readonly write: (stage: Stage) => Pair[];
}

const WIDTH_KEYS = Object.keys(WIDTH_UNITS) as WidthUnit[];
export const STAGE_KEYS = [
  'type',
  'f0',
  ...WIDTH_KEYS,
  'gain',
  'order',
  'ripple',
  'atten',
  'f1',
  'f2',
  'hs',
  'sunit',
  'prewarp',
  'method',
  'b',
  'a',
  'bypass',
];

/** Applies one key to a stage, unless the result is beyond the field's limits. */
function apply(
  stage: Stage,
  source: StageSource,
  field: Field,
  key: string,
  parse: (text: string) => Partial<Stage>,
): Stage {
  const kept = FIELD_KEYS[field].write(stage);
  const [keptKey, keptText] = kept.find(([name]) => name === key) ?? kept[0];
  const parseAndCheck = (text: string): Stage => {
    const next = { ...stage, ...parse(text) };
    FIELD_CHECKS[field](next, source.sampleRateHz);
    return next;
  };
  return source.keys.read(key, parseAndCheck, stage, source.keys.spell(keptKey, keptText));
}

const numberKey = (
  field: Field,
  key: string,
  property: 'gainDb' | 'order' | 'rippleDb' | 'attenuationDb',
  unit = '',
): FieldKeys => ({
  read: (stage, source) =>
    apply(stage, source, field, key, (text) => ({ [property]: readNumber(text, unit) })),
  write: (stage) => [[key, String(stage[property])]],
});

function readWidth(stage: Stage, source: StageSource): Stage {
  const [unit, ...others] = source.keys.present(WIDTH_KEYS);
  if (!unit) return stage;
  const next = apply(stage, source, 'width', unit, (text) => ({
    width: { unit, value: readNumber(text, WIDTH_UNITS[unit].symbol) },
  }));
  for (const other of others) {
    source.keys.repair(
      other,
      'The width can be given only one way, and the first holds.',
      source.keys.spell(next.width.unit, next.width.value),
    );
  }
  return next;
}

/** Moves the lower edge if the link left it as it was `before`, and otherwise the upper one. */
function withEdgesApart(given: Stage, before: Stage, sampleRateHz: number): Stage {
  const { lowEdgeHz, highEdgeHz } = given;
  if (lowEdgeHz === before.lowEdgeHz)
    return { ...given, lowEdgeHz: roundToDigits(highEdgeHz * 0.8, 6) };
  const halfwayToNyquistHz = (lowEdgeHz + sampleRateHz / 2) / 2;
  return { ...given, highEdgeHz: roundToDigits(Math.min(lowEdgeHz * 1.25, halfwayToNyquistHz), 6) };
}

/** If the edges clash, the one that the link gave wins. Failing that, both stay as they were. */
function repairEdges(given: Stage, before: Stage, { keys, sampleRateHz }: StageSource): Stage {
  const problemOf = (trial: Stage): unknown =>
    attempt(() => FIELD_CHECKS.edges(trial, sampleRateHz));
  const problem = problemOf(given);
  if (!(problem instanceof InputError)) return given;

  const moved = withEdgesApart(given, before, sampleRateHz);
  const next = problemOf(moved) ? before : moved;
  if (next.lowEdgeHz !== given.lowEdgeHz)
    keys.repair('f1', problem.message, keys.spell('f1', next.lowEdgeHz));
  if (next.highEdgeHz !== given.highEdgeHz)
    keys.repair('f2', problem.message, keys.spell('f2', next.highEdgeHz));
  return next;
}

/** Each edge is judged on its own first, and then the two as a pair. */
function readEdges(stage: Stage, source: StageSource): Stage {
  function readEdgeHz(name: string, text: string): number {
    const hz = readFrequency(text, source.sampleRateHz).value;
    checkFrequency(name, hz, source.sampleRateHz);
    return hz;
  }
  const lowEdgeHz = source.keys.read('f1', (text) => readEdgeHz('f₁', text), stage.lowEdgeHz);
  const highEdgeHz = source.keys.read('f2', (text) => readEdgeHz('f₂', text), stage.highEdgeHz);
  return repairEdges({ ...stage, lowEdgeHz, highEdgeHz }, stage, source);
}

function readMapping(stage: Stage, keys: KeyReader): Mapping {
  const unit = keys.read(
    'sunit',
    (text) => readChoice(text, ['f0', 'rad']),
    stage.mapping === 'normalised' ? 'f0' : 'rad',
  );
  const prewarp = keys.read('prewarp', readSwitch, stage.mapping !== 'plain', 'on');
  if (unit === 'f0' && !prewarp && keys.present(['prewarp']).length > 0) {
    keys.repair('prewarp', 'Prewarping can be dropped only with sunit=rad.', 'on');
  }
  return unit === 'f0' ? 'normalised' : prewarp ? 'prewarped' : 'plain';
}

/** An f₀ that the stage does not use is not on the page, and so a fault in it is no news. */
function readFrequencyKey(stage: Stage, source: StageSource): Stage {
  const keys = isIdle(stage, 'frequency') ? source.keys.quiet() : source.keys;
  return apply(stage, { ...source, keys }, 'frequency', 'f0', (text) => ({
    frequencyHz: readFrequency(text, source.sampleRateHz).value,
  }));
}

function readFormulaKey(stage: Stage, source: StageSource): Stage {
  const { readFormula } = source;
  return apply(stage, source, 'formula', 'hs', (text) => {
    if (!readFormula) throw new InputError('The formula reader could not be loaded.');
    return { formula: readFormula(text) };
  });
}

const FIELD_KEYS: Readonly<Record<Field, FieldKeys>> = {
  frequency: { read: readFrequencyKey, write: (stage) => [['f0', String(stage.frequencyHz)]] },
  gain: numberKey('gain', 'gain', 'gainDb', 'dB'),
  order: numberKey('order', 'order', 'order'),
  ripple: numberKey('ripple', 'ripple', 'rippleDb', 'dB'),
  attenuation: numberKey('attenuation', 'atten', 'attenuationDb', 'dB'),
  width: { read: readWidth, write: ({ width }) => [[width.unit, String(width.value)]] },
  edges: {
    read: readEdges,
    write: (stage) => [
      ['f1', String(stage.lowEdgeHz)],
      ['f2', String(stage.highEdgeHz)],
    ],
  },
  formula: {
    read: readFormulaKey,
    write: ({ formula, mapping, method }) => [
      ['hs', formula.text],
      ...(mapping === 'normalised' ? [] : [['sunit', 'rad'] as const]),
      ...(mapping === 'plain' && !method ? [['prewarp', 'off'] as const] : []),
    ],
  },
  coefficients: {
    read(stage, source) {
      // b is judged against a₀, so a comes first.
      const withA = apply(stage, source, 'coefficients', 'a', (text) => ({
        a: readNumberList(text),
      }));
      return apply(withA, source, 'coefficients', 'b', (text) => ({ b: readNumberList(text) }));
    },
    write: ({ b, a }) => [
      ['b', b.join(',')],
      ['a', a.join(',')],
    ],
  },
};

const readType = ({ keys }: StageSource, fallback: Stage['type']): Stage['type'] =>
  keys.read('type', (text) => readChoice(text, FILTER_TYPES), fallback);

/** The method comes first, since it decides what a width means, and whether f₀ is in use. */
function readMethodKeys(start: Stage, keys: KeyReader): Stage {
  if (!KINDS[start.type].analog) return start;
  const stage = hasField(start, 'formula') ? withMapping(start, readMapping(start, keys)) : start;
  const method = keys.read('method', (text) => readChoice(text, METHOD_IDS), methodOf(stage));
  return withMethod(stage, method);
}

/** If the method cannot take the filter, the filter is kept and the method gives way. */
function readFields(start: Stage, source: StageSource): Stage {
  const readAll = (chosen: Stage, keys: KeyReader): Stage =>
    KINDS[start.type].fields.reduce(
      (next, field) => FIELD_KEYS[field].read(next, { ...source, keys }),
      chosen,
    );
  const { keys, sampleRateHz } = source;
  let chosen = readMethodKeys(start, keys);
  if (chosen.method) {
    const bilinear = { ...chosen, method: undefined };
    const [wanted, fallback] = [chosen, bilinear].map((trial) => readAll(trial, keys.quiet()));
    // A formula that only the method refuses is in `fallback` alone.
    const trial =
      wanted.formula === start.formula ? { ...fallback, method: chosen.method } : wanted;
    const refusal = attempt(() => rawSectionsOf(trial, sampleRateHz));
    if (refusal instanceof InputError) {
      keys.repair('method', refusal.message, keys.spell('method', methodOf(bilinear)));
      chosen = bilinear;
    }
  }
  return {
    ...readAll(chosen, keys),
    bypassed: keys.read('bypass', readSwitch, start.bypassed, 'off'),
  };
}

/** Reads a stage, taking what the link leaves out from `defaults`. */
export function readStage(defaults: Stage, source: StageSource): Stage {
  const stage = readFields({ ...defaults, type: readType(source, defaults.type) }, source);
  const { keys, sampleRateHz } = source;
  if (
    fieldsInUse(stage).includes('frequency') &&
    keys.present(['f0']).length === 0 &&
    !usualDefaultFits(sampleRateHz)
  ) {
    keys.repair(
      'f0',
      'The usual 1000 Hz is too low for this sample rate.',
      keys.spell('f0', stage.frequencyHz),
    );
  }
  return stage;
}

/** Changes a stage as the controls would, by the few keys of a link in prose. */
export function patchStage(stage: Stage, source: StageSource): Stage {
  const type = readType(source, stage.type);
  return readFields(
    type === stage.type ? stage : withType(stage, type, source.sampleRateHz),
    source,
  );
}

/** The keys after `type`, in the order in which people say them. */
export function writeStage(stage: Stage): Pair[] {
  const pairs = KINDS[stage.type].fields.flatMap((field) => FIELD_KEYS[field].write(stage));
  if (stage.method) pairs.push(['method', stage.method]);
  pairs.sort(([a], [b]) => STAGE_KEYS.indexOf(a) - STAGE_KEYS.indexOf(b));
  return [['type', stage.type], ...pairs, ...(stage.bypassed ? [['bypass', '1'] as const] : [])];
}
