// What the design calls of other tools come to here, in their units and with their conventions.
import { rescale } from '../../design/analog-filter';
import { classicalAnalog } from '../../design/analog-of';
import { BANDS, type Band } from '../../design/bands';
import { FAMILIES, type Family } from '../../design/families/families';
import { checkSampleRate, checkStage, checkWhole } from '../../design/limits';
import type { Method } from '../../design/methods/methods';
import { defaultStage, type Stage } from '../../design/stage';
import { InputError, passes } from '../../input-error';
import { abs, complex, divide, ONE, type Complex } from '../../math/complex';
import { productOf, roundToDigits, sum, times } from '../../math/scalar';
import {
  analogStage,
  falling,
  fromRoots,
  rootsOfTransfer,
  transferOf,
  type System,
} from './system';
import { inSeries, monomial, over, scaled } from './transfer';

export interface Classical {
  readonly family: Family;
  readonly band: Band;
  readonly order: number;
  readonly levels: Partial<Pick<Stage, 'rippleDb' | 'attenuationDb'>>;
  /** In rad/s if it is analog; else in hertz if a rate is given; else as fractions of the Nyquist frequency. */
  readonly edges: readonly number[];
  readonly isAnalog: boolean;
  readonly sampleRateHz?: number;
  /** What the edge of a Bessel filter means, in SciPy's words. */
  readonly norm: string;
}

const FORMAT = 'a design call';
const NYQUIST_NOTE = 'The call gives its frequencies as fractions of half the sample rate.';

const tidyHz = (hz: number): number => roundToDigits(hz, 13);

/** Where a Bessel low-pass is 3 dB down, if its edge under `norm` is at 1. */
function besselEdge(order: number, norm: string): number {
  const { poles } = FAMILIES.bessel.prototype({ ...defaultStage(1), order });
  if (norm === 'delay') return -sum(poles.map((pole) => divide(ONE, pole).re));
  return norm === 'mag' ? 1 : productOf(poles.map(abs)) ** (-1 / order);
}

/** The analog edges at which the low-pass prototype has the frequency `ratio`. */
function edgesAt(ratio: number, band: Band, [low, high]: readonly number[]): number[] {
  const factor = band === 'lowpass' || band === 'bandpass' ? ratio : 1 / ratio;
  if (high === undefined) return [low * factor];
  const half = ((high - low) * factor) / 2;
  const middle = Math.sqrt(half ** 2 + low * high);
  return [middle - half, middle + half];
}

const edgeSettings = ([low, high]: readonly number[]): Partial<Stage> =>
  high === undefined
    ? { frequencyHz: tidyHz(low) }
    : { lowEdgeHz: tidyHz(low), highEdgeHz: tidyHz(high) };

function checkCycles(cycles: readonly number[], sampleRateHz?: number): void {
  if (sampleRateHz !== undefined) checkSampleRate(sampleRateHz);
  if (cycles.every((each) => each > 0 && each < 0.5)) return;
  throw new InputError(
    sampleRateHz === undefined
      ? 'with no fs in the call, a frequency is a fraction of half the sample rate, and must lie between 0 and 1.'
      : `a frequency must lie between 0 and the Nyquist frequency, ${sampleRateHz / 2} Hz.`,
  );
}

export function classicalSystem(design: Classical): System {
  const { family, band, order, levels, edges, isAnalog, sampleRateHz, norm } = design;
  checkWhole('the order', order, FAMILIES[family].orderRange);
  const count = BANDS[band].hasTwoEdges ? 2 : 1;
  if (edges.length !== count)
    throw new InputError(
      `a ${band} filter has ${count === 1 ? 'one edge' : 'two edges'}, not ${edges.length}.`,
    );
  const type = `${family}-${band}` as const;
  const ratio = family === 'bessel' ? besselEdge(order, norm) : 1;
  const notes =
    ratio === 1
      ? []
      : [
          `The call sets the edge of a Bessel filter by its ${norm}. The notebook shows the same filter by its −3 dB point.`,
        ];
  if (isAnalog) {
    const edgesHz = edgesAt(ratio, band, edges).map((edge) => edge / (2 * Math.PI));
    const settings = { type, order, ...levels, ...edgeSettings(edgesHz) };
    // Any rate above the edges will do, since the plain transform leaves the analog filter as it is.
    const rateHz = 4 * Math.max(...edgesHz);
    if (!(rateHz > 0)) throw new InputError('a frequency must be above 0.');
    const stage: Stage = { ...defaultStage(rateHz), ...settings, method: 'bilinear-plain' };
    checkStage(stage, rateHz);
    const analog = classicalAnalog(type, stage, rateHz);
    const { zeros, poles, gain } = rescale(analog, analog.unitRadPerSecond);
    return {
      format: FORMAT,
      notes,
      domain: 's',
      settings,
      transfer: scaled(over(fromRoots(zeros), fromRoots(poles)), gain),
    };
  }
  const given = edges.map((edge) => edge / (sampleRateHz ?? 2));
  checkCycles(given, sampleRateHz);
  const warped = edgesAt(
    ratio,
    band,
    given.map((each) => Math.tan(Math.PI * each)),
  );
  const cycles = ratio === 1 ? given : warped.map((each) => Math.atan(each) / Math.PI);
  return {
    format: FORMAT,
    notes: sampleRateHz === undefined ? [NYQUIST_NOTE, ...notes] : notes,
    sampleRateHz,
    domain: 'design',
    stagesAt: (hz) => [
      {
        ...defaultStage(hz),
        type,
        order,
        ...levels,
        ...edgeSettings(cycles.map((each) => each * hz)),
      },
    ],
  };
}

/** `levelDb` is how far down the edges of the bandwidth lie, if not at half power. */
export function resonatorSystem(
  type: 'notch' | 'bandpass',
  centre: number,
  width: number,
  { sampleRateHz, levelDb }: { sampleRateHz?: number; levelDb?: number },
): System {
  const [cycles, given] = [centre, width].map((each) => each / (sampleRateHz ?? 2));
  checkCycles([cycles, given], sampleRateHz);
  const slope = levelDb === undefined ? 1 : Math.sqrt(10 ** (Math.abs(levelDb) / 10) - 1);
  const widthCycles =
    Math.atan(Math.tan(Math.PI * given) * (type === 'notch' ? slope : 1 / slope)) / Math.PI;
  return {
    format: FORMAT,
    notes: sampleRateHz === undefined ? [NYQUIST_NOTE] : [],
    sampleRateHz,
    domain: 'design',
    stagesAt: (hz) => [
      {
        ...defaultStage(hz),
        type,
        frequencyHz: tidyHz(cycles * hz),
        width: { unit: 'bwhz', value: tidyHz(widthCycles * hz) },
      },
    ],
  };
}

/** MATLAB leaves one zero at infinity and python-control all of them, where the notebook moves each to −1. */
function withZerosAtInfinity(ours: System, excess: number, isPython: boolean): System {
  const count = isPython ? excess : 1;
  const delay = times(count, () => over(monomial(2), falling([1, 1]))).reduce(inSeries);
  const { zeros, poles, gain } = rootsOfTransfer(inSeries(transferOf(ours), delay));
  const isAtNyquist = (root: Complex): boolean => abs(complex(root.re + 1, root.im)) < 1e-6;
  const [kept, moved] = [
    zeros.filter((zero) => !isAtNyquist(zero)),
    times(excess - count, () => complex(-1)),
  ];
  return {
    ...ours,
    domain: 'z',
    transfer: scaled(
      over(fromRoots([...kept, ...moved]), fromRoots(poles.filter((pole) => !isAtNyquist(pole)))),
      gain,
    ),
    notes: [
      `${isPython ? 'python-control leaves every' : 'MATLAB leaves one'} zero at infinity, where the notebook’s matched method moves it to z = −1. So this comes in as coefficients.`,
    ],
  };
}

export function discretised(
  analog: System,
  method: Method,
  sampleRateHz: number,
  { prewarpHz, isPython }: { prewarpHz?: number; isPython: boolean },
): System {
  if (analog.domain !== 's') throw new InputError('this filter is digital already.');
  checkSampleRate(sampleRateHz);
  function stageAt(hz: number, { transfer, settings }: Extract<System, { domain: 's' }>): Stage {
    const own: Stage = { ...defaultStage(hz), ...settings, method };
    if (settings && !prewarpHz && passes(() => checkStage(own, hz))) return own;
    const typed = analogStage(transfer, hz);
    if (method !== 'bilinear-plain') return { ...typed, method };
    return prewarpHz ? { ...typed, mapping: 'prewarped', frequencyHz: tidyHz(prewarpHz) } : typed;
  }
  const { notes } = analog;
  const ours: System = {
    format: FORMAT,
    notes,
    sampleRateHz,
    domain: 'design',
    stagesAt: (hz) => [stageAt(hz, analog)],
  };
  if (method !== 'matched') return ours;
  const { zeros, poles } = rootsOfTransfer(analog.transfer);
  const excess = poles.length - zeros.length;
  const warnings = [...zeros, ...poles].some((root) => abs(root) === 0)
    ? [
        'With a root at s = 0, tools match the gain at different frequencies. Here s counts as (z − 1)/T, so the gain may differ a little.',
      ]
    : [];
  return { ...(excess > 0 ? withZerosAtInfinity(ours, excess, isPython) : ours), warnings };
}
