// Equations, formulas, design calls and code. What they leave unread goes to the readers of lists.
import { evaluatePolynomial } from '../../math/polynomial';
import { attempt, InputError } from '../../input-error';
import { abs, complex } from '../../math/complex';
import { productOf } from '../../math/scalar';
import { memoize } from '../../memoize';
import { LineError } from '../errors';
import type { Finding } from '../follow/machine';
import { checkSections } from '../limits';
import { Report } from '../report';
import { toStages } from '../resolve/digits';
import { toRatio, type Cascade, type ReadStage, type Source } from '../source';
import { hasFlatPowers } from '../syntax/notation';
import {
  rootsOfTransfer,
  sectionsOfTransfer,
  stagesOf,
  tidied,
  type System,
} from '../systems/system';
import { scaled, type Transfer } from '../systems/transfer';
import { exact, scaleNumeral, toNumeral, type Numeral } from '../text/numeral';
import { lineAt } from '../text/tidy';
import { ANALOG_NOTE, isAnalog } from './domain';
import { differenceEquations } from './equation';
import { readOwnScript } from './own-script';
import { OPEN_ROOTS, survey, type Survey } from './survey';

type ReadLists = (report: Report) => Cascade;

const surveys = [false, true].map((raisesPowers) =>
  memoize(({ text }: Source) => survey(text, raisesPowers)),
);

const POWERS = [
  { id: 'power', label: 'A power of z' },
  { id: 'difference', label: 'z minus a number' },
];

function surveyFor(source: Source, report: Report): Survey {
  if (!hasFlatPowers(source.code) || surveys[1](source).findings.length === 0)
    return surveys[0](source);
  const [option, other] = / [-+] |z-2/.test(source.code) ? POWERS : POWERS.toReversed();
  const reason = 'A power loses its height when it is copied from a page.';
  const taken = report.choose('powers', '“z-1” is', POWERS, { option, reason, rivals: [other] });
  return surveys[Number(taken === POWERS[0])](source);
}

/** A person who types fewer digits than this has chosen the number, and not rounded it. */
const ROUNDED_DIGITS = 4;

/** Each number of the text by its size, so that a coefficient keeps its digits and what they leave open. */
function printedNumbers(
  { code }: Source,
  line: number,
  isPrintout: boolean,
): (value: number) => Numeral {
  const printed = new Map<number, Numeral>();
  for (const [digits] of code.matchAll(/(?<![\d.])\d{0,20}\.\d{1,30}(?:e[-+]?\d{1,3})?/gi))
    printed.set(tidied(Number(digits)), toNumeral(digits, line));
  return (value) => {
    const numeral = printed.get(tidied(Math.abs(value)));
    if (!numeral) return exact(value + 0, line);
    const signed = scaleNumeral(numeral, Math.sign(value));
    return isPrintout || numeral.digits >= ROUNDED_DIGITS ? signed : exact(signed.value, line);
  };
}

const GAINS = [
  { id: 'applied', label: 'Is divided out' },
  { id: 'ignored', label: 'Is left in' },
];

/** mkfilter prints a recurrence without its gain, and the gain in the pass band beside it. */
function withoutStatedGain(transfer: Transfer, { text }: Source, report: Report): Transfer {
  const stated = Array.from(
    text.matchAll(/gain at (\w{1,8}) {0,8}: {0,8}mag = ([\d.e+-]{1,24})/gi),
    ([, place, gain]) => ({ place, gain: Number(gain) }),
  );
  const gainAt = (z: number): number => {
    const [above, below] = [transfer.above, transfer.below].map((side) =>
      productOf(side.map((factor) => abs(evaluatePolynomial(factor, complex(z))))),
    );
    return (Math.abs(transfer.gain) * above) / below;
  };
  const largest = stated
    .slice(0, 3)
    .reduce((a, b) => (b.gain > a.gain ? b : a), { place: '', gain: 0 });
  const own =
    { dc: gainAt(1), hf: gainAt(-1) }[largest.place] ??
    (transfer.gain === 1 && transfer.above[0]?.[0] === 1 ? largest.gain : NaN);
  if (!(Math.abs(own / largest.gain - 1) < 1e-3)) return transfer;
  const reason =
    'The equation has just that gain, and the code that goes with it divides its input by it.';
  const taken = report.choose('gain', `The stated gain of ${largest.gain}`, GAINS, {
    option: GAINS[0],
    reason,
  });
  return taken === GAINS[0] ? scaled(transfer, 1 / largest.gain) : transfer;
}

function settled({ system }: Finding, source: Source, report: Report): System {
  if (system.domain !== 'z') return system;
  if (system.format !== OPEN_ROOTS)
    return { ...system, transfer: withoutStatedGain(system.transfer, source, report) };
  const { zeros, poles } = rootsOfTransfer(system.transfer);
  const looksAnalog = zeros.length < poles.length || poles.some((pole) => abs(pole) > 1);
  const domain = isAnalog(poles, looksAnalog, source.text, report) ? 's' : 'z';
  return { ...system, format: 'zeros, poles and gain', domain };
}

function rateLine({ text }: Source, fallback: number): number {
  const place = text.search(
    /\b(?:f_?s|sr|t_?s|dt) {0,8}[=:]|sampl(?:e|ing)[ _]?(?:rate|freq|time|period)/i,
  );
  return place < 0 ? fallback : lineAt(text, place + 1);
}

function cascadeOf(finding: Finding, found: Survey, source: Source, report: Report): Cascade {
  const { line, input, output } = finding;
  const system = settled(finding, source, report);
  const statedHz = system.sampleRateHz ?? found.sampleRateHz;
  const sampleRateHz = statedHz
    ? report.stateRate(statedHz, rateLine(source, line))
    : source.sampleRateHz;
  const stages = attempt((): ReadStage[] => {
    if (system.domain !== 'z')
      return stagesOf(system, sampleRateHz).map((stage) => ({ stage, line }));
    const numeral = printedNumbers(source, line, system.format.includes('printout'));
    const ratios = sectionsOfTransfer(system.transfer).map(({ b, a }) =>
      toRatio(b.map(numeral), a.map(numeral)),
    );
    return toStages(ratios, sampleRateHz);
  });
  if (stages instanceof InputError) throw new LineError(line, stages.message);
  checkSections(stages.length, line);
  report.notes.push(...(system.domain === 's' ? [ANALOG_NOTE] : []), ...(system.notes ?? []));
  report.warnings.push(...(system.warnings ?? []), ...found.warnings);
  if (found.fault && !found.isIdle && found.warnings.length === 0)
    report.warnings.push(`Not all of the text could be followed. ${found.fault.message}`);
  const followed =
    input && output
      ? { input, output, line, equations: differenceEquations(stages.map(({ stage }) => stage)) }
      : undefined;
  return { format: system.format, stages, preampDb: 0, followed };
}

/** Two channels of one filter, or a call and its printout, are no choice. */
function distinct(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ system }: Finding): unknown =>
    system.domain === 'design' ? system : JSON.stringify([system.domain, system.transfer]);
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()];
}

const MAX_OFFERED = 6;
const LISTS = { id: 'lists', label: 'The lists of numbers' };
const COEFFICIENT_NAME = /^(?:[ab]_?\d?|sos|num|den)$|coef/i;

/** Whether the text also has coefficients by name, of which the mathematics used none. */
function hasOtherLists({ lists }: Source, { usedNumbers }: Survey): boolean {
  const values = lists
    .filter(({ name, fault }) => COEFFICIENT_NAME.test(name) && !fault)
    .flatMap(({ rows }) => rows.flat().map(({ value }) => Math.abs(value)))
    .filter((value) => value !== 0 && value !== 1);
  return values.length > 0 && !values.some((value) => usedNumbers.has(value));
}

export function readMathematics(source: Source, report: Report, readLists: ReadLists): Cascade {
  const own = readOwnScript(source, report);
  if (own) return own;
  // The notebook's other exports state their numbers exactly, in a table.
  if (
    source.text.includes('Made with Biquad Notebook') &&
    !/^ {0,8}(?:import|%%)/m.test(source.text)
  )
    return readLists(report);
  const found = surveyFor(source, report);
  const { fault, isIdle } = found;
  const findings = distinct(found.findings).slice(-MAX_OFFERED);
  const last = findings.at(-1);
  if (!last) {
    if (fault && found.hasAnalogLists && !hasOtherLists(source, found)) throw fault;
    const cascade = attempt(() => readLists(report));
    if (cascade instanceof InputError && found.computedLists)
      return cascadeOf(found.computedLists, found, source, report);
    if (cascade instanceof InputError)
      throw fault && (!isIdle || /no filter was found/.test(cascade.message)) ? fault : cascade;
    // A log can look like faulty code, but it multiplies nothing.
    if (fault && !isIdle && /\*|[a-z]\d?\(/.test(source.code))
      report.warnings.push(
        `Only the lists of numbers were read, since the code could not be followed. ${fault.message}`,
      );
    return cascade;
  }

  const options = findings.map(({ line, output }, index) => ({
    id: String(index),
    label: output ? `${output.slice(0, 16)}, line ${line}` : `Line ${line}`,
  }));
  const mayBeLists =
    last.system.domain !== 's' &&
    hasOtherLists(source, found) &&
    !(attempt(() => readLists(new Report({}))) instanceof InputError);
  const taken = report.choose(
    'filter',
    'The filter to read',
    mayBeLists ? [...options, LISTS] : options,
    mayBeLists
      ? {
          option: LISTS,
          reason: `The text also states a filter on line ${last.line}, which uses none of these numbers.`,
        }
      : {
          option: options[options.length - 1],
          reason: 'The text has several, and does not join them. This is the last.',
          rivals: options.slice(0, -1),
        },
  );
  return taken === LISTS
    ? readLists(report)
    : cascadeOf(findings[Number(taken.id)], found, source, report);
}
