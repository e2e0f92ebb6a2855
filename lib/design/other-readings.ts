// Where a typed H(s) may mean something else than it was taken to mean.
import { readFormula, understand, withValuesFor } from '../expression/read-formula';
import { statementsOf } from '../expression/statements';
import { attempt, InputError, passes, quote } from '../input-error';
import { abs } from '../math/complex';
import { roundToDigits, sum, within, type Range } from '../math/scalar';
import { formatHz, formatNumber } from '../text/format';
import { readSampleRate } from '../text/read-frequency';
import type { Mapping } from './analog';
import { periodOf } from './analog-filter';
import { typedAnalog } from './analog-of';
import { isIdle } from './kinds';
import { METHODS } from './methods/methods';
import { methodOf, type Stage } from './stage';

export interface OtherReading {
  readonly note: string;
  readonly label: string;
  readonly text: string;
  readonly mapping?: Mapping;
  readonly sampleRateHz?: number;
  /** The present reading, spelled so that it has no other. */
  readonly keptText?: string;
}

const replaced = (text: string, [start, end]: Range, part: string): string =>
  text.slice(0, start) + part + text.slice(end);

/** `1/s+1` is an integrator plus one, but is often typed for `1/(s+1)`. */
function unbracketed(text: string): OtherReading[] {
  const { source, formula } = statementsOf(text);
  const [, above, first, rest] =
    /^([^()[\]{}/]+)\/((?:[^()[\]{}/+−-]|(?<=\de|\^)[-+])+)([-+−][^()[\]{}/]+)$/.exec(
      source.slice(...formula.span),
    ) ?? [];
  // Kp + Ki/s + Kd s means what it says.
  if (!rest || (first.trim() !== '1' && /s[^-+−]*$/.test(rest))) return [];
  const other = `${/.[-+−]/.test(above) ? `(${above.trim()})` : above.trim()}/(${(first + rest).trim()})`;
  return [
    {
      note: `Without brackets, only ${quote(first.trim())} is under the slash.`,
      label: `Use ${other}`,
      text: replaced(text, formula.span, other),
    },
  ];
}

/** The readings that the text alone leaves open. */
export function otherReadingsOfText(text: string): OtherReading[] {
  const understood = attempt(() => understand(text));
  if (understood instanceof InputError) return [];
  const readings = understood.doubts.map(({ span, taken, other }): OtherReading => ({
    note: `${quote(text.slice(...span))} is read as ${taken}. It may mean ${other}.`,
    label: `Use ${other}`,
    text: replaced(text, span, other),
    keptText: replaced(text, span, taken),
  }));
  if (understood.tookGain) {
    readings.push({
      note: '“a” is read as A, which the gain slider sets. It may be a value of your own.',
      label: 'Give a its own value',
      text: withValuesFor(['a'], text),
    });
  }
  return [...readings, ...unbracketed(text)];
}

/** A normalised filter has its roots around 1. */
const NORMALISED_ROOTS: Range = [0.2, 5];
/** Names that stand for times, parts of a circuit or a controller's gains come with real units. */
const PHYSICAL_NAME = /^([RLC]_?\d*|K_?[id]|T_?[idf]?|tau|τ)$/;

/** A rate this low comes from a period such as T = 0.1 s, beside an H(s) in rad/s. */
const HOMEWORK_RATE_HZ = 200;

function inRadPerSecond(stage: Stage, sampleRateHz: number): OtherReading[] {
  const { formula, mapping, frequencyHz } = stage;
  if (mapping !== 'normalised') return [];
  const { zeros, poles } = typedAnalog(stage, sampleRateHz);
  const sizes = [...zeros, ...poles].map(abs).filter((size) => size > 0);
  const typical = Math.exp(sum(sizes.map(Math.log)) / Math.max(1, sizes.length));
  // Q and A can move the roots of a normalised filter far from 1.
  const isTuned = !isIdle(stage, 'width') || !isIdle(stage, 'gain');
  const isFar = !within(typical, isTuned ? [1 / 50, 50] : NORMALISED_ROOTS);
  const hasUnits = formula.definitions?.some(({ name }) => PHYSICAL_NAME.test(name));
  if (!isFar && !hasUnits && (isTuned || sampleRateHz > HOMEWORK_RATE_HZ)) return [];
  const size = formatNumber(typical, 3);
  return [
    {
      note: `s is read as normalised, so |s| = ${size} lies at ${formatHz(typical * frequencyHz, 3)}. If s is in rad/s, it lies at ${formatHz(typical / (2 * Math.PI), 3)}.`,
      label: 'Use rad/s',
      text: formula.text,
      mapping: 'plain',
    },
  ];
}

/** The same H(s) behind a low-pass, if it has more zeros than poles. The time constant is two samples. */
export function withPolesAdded(stage: Stage, sampleRateHz: number): InputError['mend'] {
  const analog = typedAnalog(stage, sampleRateHz);
  const excess = analog.zeros.length - analog.poles.length;
  if (excess <= 0) return undefined;
  const { text } = stage.formula;
  const { span } = statementsOf(text).formula;
  const name = ['Tf', 'Tlag'].find((candidate) => !text.includes(candidate)) ?? 'Tadded';
  const filtered = `(${text.slice(...span)})/(${name}*s+1)${excess > 1 ? `^${excess}` : ''}`;
  const value = roundToDigits(2 * periodOf(analog, sampleRateHz), 2);
  const mended = `${name}=${value}; ${replaced(text, span, filtered)}`;
  // A call such as tf() cannot stand in brackets.
  return passes(() => readFormula(mended)) ? { label: 'Add a filter', text: mended } : undefined;
}

function unfilteredDerivative(stage: Stage, sampleRateHz: number): OtherReading[] {
  const mend = METHODS[methodOf(stage)].keepsAxis && withPolesAdded(stage, sampleRateHz);
  return mend
    ? [
        {
          note: 'H(s) has more zeros than poles, so its gain grows without limit. A real derivative is filtered.',
          ...mend,
        },
      ]
    : [];
}

/** Homework states its period beside its H(s), where it is a definition that nothing uses. */
function statedRate({ formula, mapping }: Stage, sampleRateHz: number): OtherReading[] {
  const { source, definitions } = statementsOf(formula.text);
  const stated = definitions.find(
    ({ name }) =>
      /^(T_?s?|dt|h|[fF]_?s)$/.test(name) &&
      !formula.definitions?.some((used) => used.name === name),
  );
  if (!stated) return [];
  const hz = attempt(() => readSampleRate(`${stated.name}=${source.slice(...stated.span)}`).value);
  if (hz instanceof InputError || hz === sampleRateHz) return [];
  return [
    {
      note: `H(s) does not use ${quote(stated.name)}, and the sample rate is still ${formatHz(sampleRateHz)}.`,
      label: `Sample at ${formatHz(hz)}${mapping === 'normalised' ? ', with s in rad/s' : ''}`,
      text: formula.text,
      mapping: mapping === 'normalised' ? 'plain' : mapping,
      sampleRateHz: hz,
    },
  ];
}

export const otherReadingsOf = (stage: Stage, sampleRateHz: number): OtherReading[] => [
  ...otherReadingsOfText(stage.formula.text),
  ...statedRate(stage, sampleRateHz),
  ...inRadPerSecond(stage, sampleRateHz),
  ...unfilteredDerivative(stage, sampleRateHz),
];
