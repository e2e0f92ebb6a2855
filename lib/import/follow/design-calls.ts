// The design functions of SciPy, python-control, MATLAB and Octave, each with its own order of arguments.
import type { Band } from '../../design/bands';
import type { Family } from '../../design/families/families';
import type { Method } from '../../design/methods/methods';
import { attempt, InputError, quote } from '../../input-error';
import { classicalSystem, discretised, resonatorSystem } from '../systems/designs';
import { combine, falling, fromRoots, ratioOf, type System } from '../systems/system';
import { inParallel, inSeries, monomial, over, scaled, type Transfer } from '../systems/transfer';
import { systemBeside } from './arithmetic';
import { orUnknown, type Machine } from './machine';
import {
  complexOf,
  isList,
  itemsOf,
  leavesOf,
  made,
  numberOf,
  numbersOf,
  Spoiled,
  type Arguments,
  type Value,
} from './values';

/** The arguments of one call. */
class Call {
  constructor(
    readonly name: string,
    readonly args: Arguments,
    readonly machine: Machine,
    readonly line: number,
  ) {}

  get isPython(): boolean {
    const { language } = this.machine.listing;
    return language === 'python' || this.args.named.size > 0;
  }

  /** By its place or by one of its names. Python's None counts as absent. */
  at(index: number, ...keys: string[]): Value | undefined {
    const value =
      keys.map((key) => this.args.named.get(key)).find(Boolean) ?? this.args.given[index];
    if (value?.kind === 'unknown') throw new Spoiled(value);
    return value?.kind === 'text' && value.value === 'none' ? undefined : value;
  }

  needed(index: number, ...keys: string[]): Value {
    const value = this.at(index, ...keys);
    if (!value) throw new InputError(`“${this.name}” needs its argument ${keys[0] ?? index + 1}.`);
    for (const leaf of leavesOf(value))
      if (leaf.kind === 'constant') this.machine.usedNumbers.add(Math.abs(leaf.re));
    return value;
  }

  number(index: number, ...keys: string[]): number | undefined {
    const value = this.at(index, ...keys);
    return value && value.kind !== 'text' ? numberOf(value) : undefined;
  }

  /** All that is given as text. */
  get words(): string[] {
    return [...this.args.given, ...this.args.named.values()].flatMap((value) =>
      value.kind === 'text' && value.value !== 'none' ? [value.value.toLowerCase()] : [],
    );
  }

  /** The system whose parts the first `count` arguments are. */
  partsOf(count: number): System | undefined {
    const parts = this.args.given.slice(0, count).flatMap((value) => leavesOf(value));
    const [first] = parts;
    if (!parts.some(({ kind }) => kind === 'system')) return undefined;
    if (
      first.kind === 'system' &&
      parts.every((part) => part.kind === 'system' && part.system === first.system)
    )
      return first.system;
    const spoiled = parts.find((part) => part.kind === 'unknown');
    throw spoiled
      ? new Spoiled(spoiled)
      : new InputError('these coefficients come from different designs.');
  }
}

const BANDS: readonly (readonly [RegExp, Band])[] = [
  [/^(?:l|lp|low|lowpass)$/, 'lowpass'],
  [/^(?:h|hp|high|highpass)$/, 'highpass'],
  [/^(?:bp|band|pass|bandpass)$/, 'bandpass'],
  [/^(?:bs|bands|stop|bandstop)$/, 'bandstop'],
];
const FAMILY_WORDS: readonly (readonly [RegExp, Family])[] = [
  [/^butter/, 'butter'],
  [/^cheby(?:shev)?(?:1|i)$/, 'cheby1'],
  [/^cheby(?:shev)?(?:2|ii)$/, 'cheby2'],
  [/^(?:ellip|cauer)/, 'ellip'],
  [/^bessel/, 'bessel'],
];
const OTHER_WORDS = /^(?:[sz]|ba|sos|zpk|ctf|phase|delay|mag)$/;
const LEVELS: Readonly<Record<Family, readonly string[]>> = {
  butter: [],
  cheby1: ['rp'],
  cheby2: ['rs'],
  ellip: ['rp', 'rs'],
  bessel: [],
};

const among = <T>(
  table: readonly (readonly [RegExp, T])[],
  words: readonly string[],
): T | undefined => table.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];

function classical(call: Call): Value {
  const { name, words } = call;
  const isGeneral = name === 'iirfilter';
  const family = among(FAMILY_WORDS, isGeneral ? words : [name]) ?? 'butter';
  const strange = words.find(
    (word) => !OTHER_WORDS.test(word) && !among(BANDS, [word]) && !among(FAMILY_WORDS, [word]),
  );
  if (strange) throw new InputError(`${quote(strange)} is no option of “${name}”.`);
  const levels = LEVELS[family];
  const keys = isGeneral
    ? ['N', 'Wn', 'rp', 'rs', 'btype', 'analog', 'ftype', 'output', 'fs']
    : [
        'N',
        ...levels,
        'Wn',
        'btype',
        'analog',
        'output',
        ...(family === 'bessel' ? ['norm'] : []),
        'fs',
      ];
  const needed = (key: string): Value => call.needed(keys.indexOf(key), key);
  const [rippleDb, attenuationDb] = ['rp', 'rs'].map((key) =>
    levels.includes(key) ? numberOf(needed(key)) : undefined,
  );
  const edges = numbersOf(needed('Wn'));
  const isAnalog =
    name === 'besself'
      ? !words.includes('z')
      : words.includes('s') || Boolean(call.number(keys.indexOf('analog'), 'analog'));
  const system = classicalSystem({
    family,
    band: among(BANDS, words) ?? (edges.length > 1 ? 'bandpass' : 'lowpass'),
    order: numberOf(needed('N')),
    levels: {
      ...(rippleDb !== undefined && { rippleDb }),
      ...(attenuationDb !== undefined && { attenuationDb }),
    },
    edges,
    isAnalog,
    sampleRateHz: call.number(keys.indexOf('fs'), 'fs'),
    norm: words.find((word) => /^(?:delay|mag)$/.test(word)) ?? 'phase',
  });
  return made(system, 'part');
}

/** SciPy takes a Q. MATLAB takes the bandwidth, as a fraction of the Nyquist frequency. */
function resonator(call: Call): Value {
  const [centre, width] = [call.needed(0, 'w0'), call.needed(1, 'Q')].map(numberOf);
  const takesQ =
    call.isPython || (call.machine.listing.language !== 'matlab' && (width >= 1 || centre >= 1));
  const type = call.name === 'iirnotch' ? 'notch' : 'bandpass';
  return made(
    takesQ
      ? resonatorSystem(type, centre, centre / width, { sampleRateHz: call.number(2, 'fs') })
      : resonatorSystem(type, centre, width, { levelDb: call.number(2) }),
    'part',
  );
}

const rootsIn = (value: Value): Transfer => fromRoots(leavesOf(value).map(complexOf));

export const zpkTransfer = (zeros: Value, poles: Value, gain: Value): Transfer =>
  scaled(over(rootsIn(zeros), rootsIn(poles)), numberOf(gain));

/** From the first `count` arguments: a numerator and a denominator, or zeros, poles and a gain. */
function transferIn(call: Call, count: number): Transfer {
  if (count === 3)
    return zpkTransfer(
      call.needed(0, 'z', 'zeros'),
      call.needed(1, 'p', 'poles'),
      call.needed(2, 'k', 'gain'),
    );
  const [top, bottom] = [call.needed(0, 'b', 'num'), call.needed(1, 'a', 'den')].map(numbersOf);
  const isRising = call.name === 'filt' || call.words.some((word) => /^[zq]\^-1$/.test(word));
  return isRising ? ratioOf({ b: top, a: bottom }) : over(falling(top), falling(bottom));
}

const rateOf = (periodSeconds: number): number => Number((1 / periodSeconds).toPrecision(14));

/** `tf`, `zpk` and their kin are analog unless they are given a sample time. */
function model(call: Call): Value {
  const { name, words, args } = call;
  const [first] = args.given;
  if (first?.kind === 'system' && first.role === 'whole') return first;
  const isVariable = first?.kind === 'text' && /^[sz]$/.test(first.value);
  const hasRoots = /^(?:zpk|Zeros)/.test(name) || (/lti$/.test(name) && args.given.length === 3);
  const count = isVariable ? 1 : hasRoots ? 3 : 2;
  const option = args.given.findIndex(
    (value) => value.kind === 'text' && /^ts$/i.test(value.value),
  );
  const period = call.number(option < 0 ? count : option + 1, 'dt', 'Ts');
  if (words.some((word) => /delay/.test(word)))
    throw new InputError('a delay in seconds is not a ratio of polynomials.');
  const isDigital = Boolean(period) || /^(?:dlti|filt)$|Discrete/.test(name) || words[0] === 'z';
  // python-control's dt=True, like MATLAB's −1, leaves the sample time open.
  const isOpen =
    !period || period < 0 || (period === 1 && /\bTrue\b/.test(call.machine.listing.code));
  const sampleRateHz = isOpen ? undefined : rateOf(period);
  const whole = call.partsOf(count);
  if (whole && (whole.domain !== 's') !== isDigital)
    throw new InputError(
      `“${name}” takes ${isDigital ? 'an analog design for a digital one' : 'a digital design for an analog one, since it has no sample time'}.`,
    );
  if (whole) return made({ ...whole, sampleRateHz: sampleRateHz ?? whole.sampleRateHz });
  const transfer = isVariable ? monomial(1, 1) : transferIn(call, count);
  return made({
    format: hasRoots ? 'zeros, poles and gain' : 'a transfer function',
    domain: isDigital ? 'z' : 's',
    transfer,
    sampleRateHz,
  });
}

const METHOD_WORDS: readonly (readonly [RegExp, Method])[] = [
  [/^(?:zoh|std)$/, 'zoh'],
  [/^foh$/, 'foh'],
  [/^(?:tustin|bilin|prewarp$)/, 'bilinear-plain'],
  [/^(?:euler|forward_diff)$/, 'forward-euler'],
  [/^backward_diff$/, 'backward-euler'],
  [/^imp/, 'impulse'],
  [/^matched$/, 'matched'],
];
const BY_ALPHA = new Map<number | undefined, Method>([
  [0, 'forward-euler'],
  [0.5, 'bilinear-plain'],
  [1, 'backward-euler'],
]);

const analogOf = (transfer: Transfer): System => ({
  format: 'a design call',
  domain: 's',
  transfer,
});

function toDiscrete(call: Call): Value {
  const first = call.needed(0, 'sys', 'sysc', 'system');
  const pair = new Call(
    call.name,
    { given: itemsOf(first), named: new Map() },
    call.machine,
    call.line,
  );
  const count = pair.args.given.length;
  if (count === 1 && first.kind !== 'system') numberOf(first);
  if (count > 3)
    throw new InputError('a state-space model is not followed. Give its transfer function.');
  call.machine.hasAnalogLists = true;
  const analog = pair.partsOf(count) ?? analogOf(transferIn(pair, count));
  const option = call.at(2, 'method');
  if (option && option.kind !== 'text') numberOf(option);
  const [word = 'zoh'] = call.words;
  const method =
    word === 'gbt' ? BY_ALPHA.get(call.number(3, 'alpha')) : among(METHOD_WORDS, [word]);
  if (!method) throw new InputError(`the method ${quote(word)} is not one of the notebook’s.`);
  const prewarpRadPerSecond = call.number(word === 'prewarp' ? 3 : 4, 'prewarp_frequency');
  const system = discretised(analog, method, rateOf(numberOf(call.needed(1, 'Ts', 'dt'))), {
    prewarpHz: prewarpRadPerSecond && prewarpRadPerSecond / (2 * Math.PI),
    isPython: call.isPython,
  });
  return made(system, isList(first) ? 'part' : 'whole');
}

/** `bilinear` and `impinvar` take a sample rate. Only Octave's `bilinear` takes a period. */
function byRate(call: Call): Value {
  const { name, args, isPython } = call;
  const { given } = args;
  const isLoneGain =
    given.length > 3 &&
    !isList(given[2]) &&
    (given.length > 4 ||
      given[2].kind === 'system' ||
      /\[\w+, ?\w+, ?\w+\] ?= ?bilinear/.test(call.machine.listing.code));
  const count = name === 'bilinear_zpk' || isLoneGain ? 3 : 2;
  const analog = call.partsOf(count) ?? analogOf(transferIn(call, count));
  call.machine.hasAnalogLists = true;
  const rate = call.number(count, 'fs') ?? 1;
  const isPeriod = name === 'bilinear' && !isPython && rate < 1;
  const system = discretised(
    analog,
    name === 'impinvar' ? 'impulse' : 'bilinear-plain',
    isPeriod ? rateOf(rate) : rate,
    {
      prewarpHz: name === 'bilinear' ? call.number(count + 1) : undefined,
      isPython,
    },
  );
  const warnings = isPeriod
    ? [
        `${rate} was taken as the sampling period, as Octave takes it. MATLAB would take it as the sample rate.`,
      ]
    : [];
  return made({ ...system, warnings }, 'part');
}

function noteLists({ args, machine, line }: Call): undefined {
  const lists = args.given.slice(0, 2);
  if (
    lists.length < 2 ||
    !lists.flatMap((list) => leavesOf(list)).every(({ kind }) => kind === 'constant')
  )
    return;
  const [b, a] = lists.map(numbersOf);
  const transfer = attempt(() => ratioOf({ b, a }));
  if (!(transfer instanceof InputError))
    machine.computedLists = {
      system: { format: 'formulas for b and a', domain: 'z', transfer },
      line,
    };
}

/** A signal that goes through one design and then another has met a cascade. */
function applied(call: Call): Value | undefined {
  const count = call.name.startsWith('sos') ? 1 : 2;
  const own = call.partsOf(count);
  if (!own) return count === 2 ? noteLists(call) : undefined;
  if (own.domain === 's')
    throw new InputError(
      `“${call.name}” is given an analog design, and would take it for a digital one.`,
    );
  const twice = `“${call.name}” runs the filter forwards and backwards, which doubles every gain in dB and cancels the phase. One pass is shown.`;
  const system = call.name.endsWith('filtfilt') ? { ...own, warnings: [twice] } : own;
  const input = call.args.given[count];
  const isCascade = input?.kind === 'system' && input.role === 'output';
  return made(isCascade ? combine(input.system, system, inSeries) : system, 'output');
}

function joined(call: Call): Value | undefined {
  const [a, b, sign] = call.args.given;
  if (a?.kind !== 'system') return undefined;
  const [first, second] = [a, b ?? { kind: 'constant', re: 1, im: 0 }].map((each) =>
    systemBeside(a.system, each),
  );
  const closed = (forward: Transfer, back: Transfer): Transfer =>
    over(
      forward,
      inParallel(
        monomial(1),
        scaled(inSeries(forward, back), -(sign ? numberOf(sign) : (call.number(2, 'sign') ?? -1))),
      ),
    );
  return made(
    combine(first, second, { series: inSeries, parallel: inParallel }[call.name] ?? closed),
  );
}

/** Another form of the same filter. */
function converted(call: Call): Value | undefined {
  const count = /^zpk?2/.test(call.name) ? 3 : /^tf2/.test(call.name) ? 2 : 1;
  const system = call.partsOf(count);
  return system && made(system, /^(?:minreal|simplify|expand)$/.test(call.name) ? 'whole' : 'part');
}

function stacked(call: Call): Value | undefined {
  const parts = call.args.given.flatMap(itemsOf);
  const systems = parts.flatMap((part) => (part.kind === 'system' ? [part.system] : []));
  if (systems.length === 0 || systems.length < parts.length) return undefined;
  return made(
    systems.reduce((a, b) => combine(a, b, inSeries)),
    'part',
  );
}

function printout({
  args: {
    given: [value],
  },
}: Call): Value {
  return value?.kind === 'system'
    ? made({ ...value.system, format: 'a console’s printout' })
    : value;
}

const CALLS: readonly (readonly [RegExp, (call: Call) => Value | undefined])[] = [
  [/^(?:butter|cheby[12]|ellip|besself?|iirfilter)$/, classical],
  [/^iir(?:notch|peak)$/, resonator],
  [/^(?:tf|zpk|filt|d?lti|(?:TransferFunction|ZerosPolesGain)(?:Continuous|Discrete)?)$/, model],
  [/^(?:c2d|cont2discrete|sample_system|sample|to_discrete)$/, toDiscrete],
  [/^(?:bilinear(?:_zpk)?|impinvar)$/, byRate],
  [/^(?:l?filter|filtfilt|sosfilt(?:filt)?)$/, applied],
  [/^(?:series|parallel|feedback)$/, joined],
  [/^(?:(?:zpk?|tf|sos)2(?:zpk?|tf|sos)|(?:tf|zpk)data|minreal|simplify|expand)$/, converted],
  [/^(?:vstack|concatenate)$/, stacked],
  [/^freqz$/, noteLists],
  [/^printout$/, printout],
];

export function callDesign(
  machine: Machine,
  name: string,
  args: Arguments,
  line: number,
): Value | undefined {
  const read = among(CALLS, [name]);
  if (!read || args.given.length + args.named.size === 0) return undefined;
  machine.spend(200);
  const value = orUnknown(line, () => read(new Call(name, args, machine, line)));
  if (value?.kind === 'unknown' && !machine.pass) machine.faults.push(value);
  return value;
}
