// Every filter that a text states as mathematics or as code, and why any other could not be read.
import { attempt, InputError } from '../../input-error';
import { LineError } from '../errors';
import { zpkTransfer } from '../follow/design-calls';
import { follow } from '../follow/follow';
import { orUnknown, Overrun, type Finding, type Machine } from '../follow/machine';
import { constant, isBlank, itemsOf, leavesOf, type Unknown, type Value } from '../follow/values';
import { bareCode, languageOf } from '../syntax/language';
import { Listing } from '../syntax/listing';
import { asProgram, withRaisedPowers } from '../syntax/notation';

export interface Survey {
  readonly findings: readonly Finding[];
  readonly fault?: LineError;
  /** The text could be followed, and is no filter. That is worth saying only if nothing else is found. */
  readonly isIdle?: boolean;
  readonly warnings: readonly string[];
  readonly computedLists?: Finding;
  readonly hasAnalogLists?: boolean;
  readonly usedNumbers: ReadonlySet<number>;
  /** What the code itself makes of its sample rate. */
  readonly sampleRateHz?: number;
}

export const OPEN_ROOTS = 'zeros, poles and gain, with no word on s or z';

/** Not counting white space and comments. A filter of 32 sections takes a twentieth of it. */
const MAX_CODE_LENGTH = 100_000;
const MAY_HOLD_MATHEMATICS =
  /[a-z]\d? ?\(|[ₙₖ]|[\w)\]] ?\*|[a-z)\]] ?[-+/^]|\dz|\d[ij]\b|poles?|^ {0,8}p {0,8}[=:]/im;
const RATE_NAME = /^(?:f_?s|sr|sampl(?:e|ing)_?(?:rate|freq(?:uency)?))(?:_?hz)?$/i;
const PERIOD_NAME = /^(?:t_?s|dt|sampl(?:e|ing)_?(?:time|period))$/i;

const NOTHING: Survey = { findings: [], warnings: [], usedNumbers: new Set() };

function valueNamed({ globals }: Machine, name: RegExp): Value | undefined {
  return [...globals.cells].find(([key, value]) => name.test(key) && !isBlank(value))?.[1];
}

function sampleRateOf(machine: Machine): number | undefined {
  const [rate, period] = [RATE_NAME, PERIOD_NAME].map((name) => valueNamed(machine, name));
  const hz =
    rate?.kind === 'constant' ? rate.re : period?.kind === 'constant' ? 1 / period.re : NaN;
  return hz > 0 && hz < Infinity ? Number(hz.toPrecision(14)) : undefined;
}

/** Lists called z, p and k, or the three in a tuple as SciPy prints them. */
function statedRoots(machine: Machine): Finding | Unknown | undefined {
  const names = [/^(?:z|zeros?)$/i, /^(?:p|poles?)$/i, /^(?:k|g|gain)$/i];
  const tuple = machine.loneValues
    .map(itemsOf)
    .find(
      (items) =>
        items.length === 3 &&
        items[2].kind === 'constant' &&
        items.slice(0, 2).every(({ kind }) => kind === 'store'),
    );
  const [zeros, poles, gain] = tuple ?? names.map((name) => valueNamed(machine, name));
  const isPlain = (value?: Value): value is Value =>
    value !== undefined && leavesOf(value).every(({ kind }) => kind === 'constant');
  if (!isPlain(zeros) || !isPlain(poles) || (zeros.kind !== 'store' && poles.kind !== 'store'))
    return undefined;
  const { listing } = machine;
  const line = listing.lineAt(Math.max(0, listing.code.search(/\d/)));
  return orUnknown(line, () => {
    const transfer = zpkTransfer(zeros, poles, gain ?? constant(1));
    const notes = gain ? [] : ['The text gives no gain, so it is 1.'];
    return { line, system: { format: OPEN_ROOTS, domain: 'z', transfer, notes } };
  });
}

function surveyOf(listing: Listing, text: string): Survey {
  const machine = follow(listing);
  const { findings, faults, idleFaults, usedNumbers } = machine;
  const roots = findings.length === 0 ? statedRoots(machine) : undefined;
  if (roots && 'system' in roots) findings.push(roots);
  else if (roots) faults.push(roots);
  const [fault] = [...faults, ...idleFaults];
  const hasBranches = /^ {0,8}# {0,8}el(?:se|if)/m.test(text);
  return {
    findings,
    fault: fault && new LineError(fault.line, fault.cause),
    isIdle: faults.length === 0,
    warnings: [
      ...machine.warnings,
      ...(hasBranches ? ['Every branch of #if was read, so the last one counts.'] : []),
    ],
    usedNumbers,
    computedLists: machine.computedLists,
    hasAnalogLists: machine.hasAnalogLists,
    sampleRateHz: sampleRateOf(machine),
  };
}

export function listingOf(text: string, raisesPowers = false): Listing {
  const language = languageOf(text);
  const bare = bareCode(text, language);
  if (bare.replace(/\s+/g, '').length > MAX_CODE_LENGTH) throw new Overrun();
  const code =
    language === 'c' ? bare : asProgram(raisesPowers ? withRaisedPowers(bare) : bare, language);
  return new Listing(code, language);
}

export function survey(text: string, raisesPowers: boolean): Survey {
  if (!MAY_HOLD_MATHEMATICS.test(text)) return NOTHING;
  try {
    const result = attempt(() => surveyOf(listingOf(text, raisesPowers), text));
    if (!(result instanceof InputError)) return result;
    return {
      ...NOTHING,
      fault: result instanceof LineError ? result : new LineError(1, result.message),
    };
  } catch (error) {
    if (!(error instanceof Overrun)) throw error;
    const cause =
      'this is too much code to follow, or it keeps more state than 32 sections. Paste only the filter.';
    return { ...NOTHING, fault: new LineError(1, cause), isIdle: true };
  }
}
