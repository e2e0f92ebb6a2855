// The notebook's own Python and MATLAB scripts. Their values are read, since a reader may have changed them.
// The script of that design is then written afresh, and any line that still differs is pointed at.
import { COOKBOOK_TYPES } from '../../design/cookbook';
import { CLASSICAL_TYPES, partsOf } from '../../design/families/families';
import { KINDS } from '../../design/kinds';
import { checkDesign } from '../../design/limits';
import { METHOD_IDS } from '../../design/methods/methods';
import { defaultStage, type FilterType, type Stage } from '../../design/stage';
import type { WidthUnit } from '../../design/width';
import { writeMatlab } from '../../export/script/matlab';
import { METHOD_PIECES } from '../../export/script/methods';
import { writePython } from '../../export/script/python';
import { toPython } from '../../export/script/python-stages';
import { analogRecipe } from '../../export/script/recipe';
import { constantsOnly } from '../../expression/constants';
import { evaluateReal } from '../../expression/expression';
import { readExpression } from '../../expression/read-expression';
import { readFormula } from '../../expression/read-formula';
import { attempt, InputError, quote } from '../../input-error';
import { DOUBLE } from '../../precision/word';
import { checkOnLine, LineError } from '../errors';
import { checkSections } from '../limits';
import { formatLines, type Report } from '../report';
import type { Cascade, ReadStage, Source } from '../source';
import { lineAt } from '../text/tidy';
import { matlabParts, pythonParts, type Part } from './script-parts';

const SOS_COMMENT = /^[^\n]{0,60}[#%] one row for each section: b0, b1, b2, 1, a1, a2/im;
/** A script of 32 stages by the sampled methods is about half as long. */
const MAX_SCRIPT_LENGTH = 250_000;

const SETTINGS: Readonly<Record<string, keyof Stage | undefined>> = {
  f0: 'frequencyHz',
  f1: 'lowEdgeHz',
  f2: 'highEdgeHz',
  order: 'order',
  gain_db: 'gainDb',
  ripple_db: 'rippleDb',
  atten_db: 'attenuationDb',
};
const WIDTHS: Readonly<Record<string, WidthUnit | undefined>> = {
  Q: 'q',
  bw_octaves: 'bw',
  bw_hz: 'bwhz',
  slope: 'slope',
};

const squeezed = (code: string): string =>
  code.replace(/\.\.\.|\s+/g, '').replace(/,(?=[\]}])/g, '');

/** A value may be any constant expression, and may use the sample rate. */
function valueOf(text: string, line: number, sampleRateHz = NaN): number {
  const plain = text.replace(/\bfs\b/g, `(${sampleRateHz})`);
  const value = attempt(() => evaluateReal(readExpression(plain, constantsOnly).tree));
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new LineError(
    line,
    `${quote(text)} is not a number. Give each setting of the script as one.`,
  );
}

/** `[[1, R], [2]]` as a product of polynomials in s. */
function productText(list: string): string {
  const factors = Array.from(list.slice(1, -1).matchAll(/\[([^[\]]*)\]/g), ([, items]) => {
    const terms = items.split(',').map((item, index, all) => {
      const power = ['', 's'][all.length - 1 - index] ?? `s^${all.length - 1 - index}`;
      const factor = power && /.[-+]/.test(item) ? `(${item})` : item;
      return item === '0'
        ? ''
        : [item === '1' && power ? '' : factor, power].filter(Boolean).join('*');
    });
    return `(${terms.filter(Boolean).join('+').replaceAll('+-', '-')})`;
  });
  return factors.length > 1 ? `(${factors.join('*')})` : (factors[0] ?? '');
}

function typedSettings({ code, values, derived }: Part, isPrewarped: boolean): Partial<Stage> {
  const [numerator, denominator] = ['numerator', 'denominator'].map((name) =>
    productText(new RegExp(`${name}=([[{]\\[[^=]*?\\][\\]}])`).exec(squeezed(code))?.[1] ?? ''),
  );
  const own = [...values].filter(([name]) => !/^(?:f0|gain_db|Q)$/.test(name));
  const definitions = [...own, ...derived].filter(
    ([name, value]) => name !== 'A' || !value.includes('gain_db'),
  );
  const text = [...definitions.map((pair) => pair.join('=')), `${numerator}/${denominator}`].join(
    '; ',
  );
  const formula = readFormula(text.replaceAll('**', '^').replace(/\blog\(/g, 'ln('));
  if (/period ?= ?1\/fs/.test(code)) return { formula, mapping: 'plain' };
  return {
    formula,
    mapping: isPrewarped && /period ?= ?tan/.test(code) ? 'prewarped' : 'normalised',
  };
}

function typeOf({ label, code }: Part, settings: Stage, sampleRateHz: number): FilterType {
  const hasFactorsOf = (type: FilterType): boolean => {
    const { numerator, denominator } = analogRecipe({ ...settings, type }, sampleRateHz);
    const [top, bottom] = [numerator, denominator].map(([items]) =>
      squeezed(toPython(items.join())),
    );
    return (
      squeezed(code).includes(`numerator=[[${top}]]denominator=[[${bottom}]]`) &&
      /period=2\*(?:tan\()?pi\*f0/.test(code)
    );
  };
  if (label !== undefined)
    return (
      (Object.keys(KINDS) as FilterType[]).find((type) => KINDS[type].label === label) ?? 'custom'
    );
  return (
    CLASSICAL_TYPES.find(
      (type) =>
        code.includes(`signal.${partsOf(type).family}(`) &&
        code.includes(`"${partsOf(type).band}"`),
    ) ??
    COOKBOOK_TYPES.find(
      (type) =>
        new RegExp(`^${type.replace('-', '_')}(?:_by_\\w+)?\\(`).test(code) || hasFactorsOf(type),
    ) ??
    (code.includes('analog_stage') ? 'analog' : 'custom')
  );
}

function stagesOf(part: Part, sampleRateHz: number): Stage[] {
  const { code, values, line } = part;
  let stage = defaultStage(sampleRateHz);
  for (const [name, text] of values) {
    const [key, unit] = [SETTINGS, WIDTHS].map(
      (table) => Object.hasOwn(table, name) && table[name],
    );
    if (key) stage = { ...stage, [key]: valueOf(text, line, sampleRateHz) };
    if (unit)
      stage = {
        ...stage,
        width: { unit: unit as WidthUnit, value: valueOf(text, line, sampleRateHz) },
      };
  }
  const type = typeOf(part, stage, sampleRateHz);
  if (type === 'custom') {
    return Array.from(code.matchAll(/\[([^[\]]*)\]/g), ([, items]) => {
      const row = items.split(',').map((item) => valueOf(item, line));
      if (row.length !== 6) throw new LineError(line, 'a row of sos needs six numbers.');
      return { ...stage, type, b: row.slice(0, 3), a: row.slice(3) };
    });
  }
  const named =
    METHOD_IDS.find((method) => code.includes(METHOD_PIECES[method].comment)) ?? 'bilinear';
  const isPrewarped =
    named === 'bilinear' &&
    (/tan\(pi\*/.test(code) || !code.includes(METHOD_PIECES.bilinear.comment));
  const method = named === 'bilinear' && !isPrewarped ? 'bilinear-plain' : named;
  const typed = type === 'analog' ? typedSettings(part, isPrewarped) : {};
  const isImplied = method === (typed.mapping === 'plain' ? 'bilinear-plain' : 'bilinear');
  return [{ ...stage, type, ...typed, ...(isImplied ? {} : { method }) }];
}

/** Up to the check, after which a script only uses its filter. */
const designPart = (text: string): string =>
  text.split(/^(?:#|%%) (?:Check the gain|Filter a signal)/m)[0];

const bare = (line: string): string =>
  squeezed(line.replace(/[#%].*|""".*/, '')).replace(/[;,]$/, '');

export function readOwnScript(
  { text, sampleRateHz: presentHz }: Source,
  report: Report,
): Cascade | undefined {
  if (text.length > MAX_SCRIPT_LENGTH || !SOS_COMMENT.test(text)) return undefined;
  const script = designPart(text);
  const isPython = /^# One row/m.test(script);
  const { parts, settings, readLines } = (isPython ? pythonParts : matlabParts)(script);
  const setting = (name: string): number | undefined => {
    const given = settings.get(name);
    return given === undefined
      ? undefined
      : valueOf(given, lineAt(script, script.indexOf(`\n${name} `) + 2));
  };
  const statedHz = setting('fs');
  const sampleRateHz =
    statedHz === undefined
      ? presentHz
      : report.stateRate(statedHz, lineAt(script, script.search(/^fs\b/m) + 1));
  checkSections(parts.length, parts.at(-1)?.line ?? 1);
  const stages = parts.flatMap((part): ReadStage[] => {
    const found = attempt(() => stagesOf(part, sampleRateHz));
    if (found instanceof InputError)
      throw found instanceof LineError ? found : new LineError(part.line, found.message);
    return found.map((stage) => ({ stage, line: part.line }));
  });
  if (stages.length === 0) return undefined;

  const preampDb = /\*=? ?10(?:\^|\*\*)\(preamp_db/.test(script) ? (setting('preamp_db') ?? 0) : 0;
  const design = {
    sampleRateHz,
    preampDb,
    stages: stages.map(({ stage }) => stage),
    arithmetic: DOUBLE,
  };
  checkOnLine(stages[0].line, () => checkDesign(design));
  const fresh = (isPython ? writePython : writeMatlab)({ design, address: '' });
  const known = new Set(fresh.code.split('\n').map(bare));
  const changed = script
    .split('\n')
    .flatMap((line, index) =>
      known.has(bare(line)) || readLines.has(index + 1) || /^(?:import|from) /.test(line)
        ? []
        : [index + 1],
    );
  if (changed.length > 0)
    report.warnings.push(
      `The settings of the script were read, but not the changes to its code on ${formatLines(changed)}.`,
    );
  return {
    format: `the notebook’s own ${isPython ? 'Python' : 'MATLAB'} script`,
    stages,
    preampDb,
  };
}
