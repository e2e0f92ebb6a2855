// A filter as a text states it, and the stages that it comes to at a sample rate.
import { stageFilter } from '../../design/kinds';
import { groupRoots, monic, toSections } from '../../design/pairing';
import { defaultStage, type Stage } from '../../design/stage';
import { readFormula } from '../../expression/read-formula';
import { coefficientsOf, type Coefficients } from '../../filter/filter';
import { InputError } from '../../input-error';
import { abs, conjugate, distance, type Complex } from '../../math/complex';
import { convolve, product, scalePolynomial, type Polynomial } from '../../math/polynomial';
import { polynomialRoots } from '../../math/polynomial-roots';
import { productOf, roundToDigits, times } from '../../math/scalar';
import {
  degreeOf,
  fromCoefficients,
  inSeries,
  MAX_ORDER,
  monomial,
  over,
  TOO_MUCH_STATE,
  type Transfer,
} from './transfer';
import { checkStage, MAX_COEFFICIENTS } from '../../design/limits';

export type System = {
  /** What it was read from, as in "a design call". */
  readonly format: string;
  readonly sampleRateHz?: number;
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
} & (
  | { readonly domain: 'z'; readonly transfer: Transfer }
  /** `settings` are those of the family that it belongs to, if any. */
  | { readonly domain: 's'; readonly transfer: Transfer; readonly settings?: Partial<Stage> }
  | { readonly domain: 'design'; readonly stagesAt: (sampleRateHz: number) => Stage[] }
);

/** Drops what sums and products add to a printed number. */
export const tidied = (value: number): number => roundToDigits(value, 15) + 0;

export const ratioOf = ({ b, a }: Coefficients): Transfer =>
  over(fromCoefficients(b), fromCoefficients(a));

/** A polynomial whose last coefficient goes with v⁰. */
export const falling = (coefficients: Polynomial): Transfer =>
  fromCoefficients(coefficients, coefficients.length - 1);

/** Printed roots of a pair may differ in their last digit. */
const PAIR_TOLERANCE = 1e-6;

export function fromRoots(given: readonly Complex[]): Transfer {
  if (given.length > MAX_ORDER) throw new InputError(TOO_MUCH_STATE);
  const roots = given.map((root) =>
    Math.abs(root.im) < 1e-12 * abs(root) ? { re: root.re, im: 0 } : root,
  );
  const countNear = (place: Complex): number =>
    roots.filter((root) => distance(root, place) <= PAIR_TOLERANCE * abs(place)).length;
  if (roots.some((root) => countNear(root) !== countNear(conjugate(root))))
    throw new InputError(
      'a complex root has no conjugate. A real filter has both, as in 0.8±0.1j.',
    );
  return groupRoots(roots).map(monic).map(falling).reduce(inSeries, monomial(1));
}

export function rootsOfTransfer({ gain, power, above, below }: Transfer): {
  zeros: Complex[];
  poles: Complex[];
  gain: number;
} {
  const atOrigin = power - degreeOf(above) + degreeOf(below);
  const [zeros, poles] = [above, below].map((side, index) => [
    ...side.flatMap(polynomialRoots),
    ...times(Math.max(0, index ? -atOrigin : atOrigin), () => ({ re: 0, im: 0 })),
  ]);
  const leading = (side: readonly Polynomial[]): number => productOf(side.map(([first]) => first));
  return { zeros, poles, gain: (gain * leading(above)) / leading(below) };
}

/** Joins neighbouring factors of the first order. */
function inPairs(factors: readonly Polynomial[]): Polynomial[] {
  const joined: Polynomial[] = [];
  for (const factor of factors) {
    const single = factor.length === 2 ? joined.findIndex(({ length }) => length === 2) : -1;
    if (single < 0) joined.push(factor);
    else joined[single] = convolve(joined[single], factor);
  }
  return joined;
}

/** Section by section, as it was written, where the factors allow that. */
export function sectionsOfTransfer(transfer: Transfer): Coefficients[] {
  const { gain, power, above, below } = transfer;
  if (power > 0)
    throw new InputError(
      'the output would need inputs that have not come yet, so this filter is not causal.',
    );
  if (gain === 0) throw new InputError('this filter is zero at every frequency.');
  if (Math.max(degreeOf(above) - power, degreeOf(below)) > MAX_ORDER)
    throw new InputError(TOO_MUCH_STATE);
  if (![gain, ...above.flat(), ...below.flat()].every((value) => Math.abs(value) < 1e100))
    throw new InputError('the numbers are too large to compute with.');
  const delays = times(-power, () => [0, 1]);
  const longest = Math.max(...[...above, ...below].map(({ length }) => length));
  let [tops, bottoms] = [inPairs([...above, ...delays]), inPairs(below)];
  if (longest > 3 && below.length <= 1 && degreeOf(tops) < MAX_COEFFICIENTS) tops = [product(tops)];
  else if (longest > 3) {
    const { zeros, poles, gain: whole } = rootsOfTransfer(transfer);
    return toSections({ zeros, poles, gain: whole }).map(coefficientsOf);
  }
  if (longest > MAX_COEFFICIENTS)
    throw new InputError(`b and a may have ${MAX_COEFFICIENTS} coefficients each, not ${longest}.`);
  [tops, bottoms] = [tops, bottoms].map((side) => (side.length > 0 ? side : [[1]]));
  return times(Math.max(tops.length, bottoms.length), (index) => {
    const [b, a] = [tops[index] ?? [1], bottoms[index] ?? [1]];
    return { b: scalePolynomial(b, (index === 0 ? gain : 1) / a[0]), a: a.map((c) => c / a[0]) };
  });
}

function polynomialText(factor: Polynomial): string {
  const terms = factor.flatMap((value, index) => {
    const degree = factor.length - 1 - index;
    const variable = ['', 's'][degree] ?? `s^${degree}`;
    const size = Math.abs(tidied(value));
    const term = [size === 1 && variable ? '' : String(size), variable].filter(Boolean).join('*');
    return value === 0 ? [] : [`${value < 0 ? '-' : '+'}${term}`];
  });
  return `(${terms.join('').replace(/^\+/, '')})`;
}

/** As a reader would type it. */
function formulaText({ gain, power, above, below }: Transfer): string {
  const atOrigin = power - degreeOf(above) + degreeOf(below);
  const [top, bottom] = [above, below].map((side, index) => {
    const degree = index ? -atOrigin : atOrigin;
    return [...(degree > 0 ? [degree > 1 ? `s^${degree}` : 's'] : []), ...side.map(polynomialText)];
  });
  const numerator = [...(gain === 1 && top.length > 0 ? [] : [tidied(gain)]), ...top].join('*');
  if (bottom.length === 0) return numerator;
  return `${numerator}/${bottom.length > 1 ? `(${bottom.join('*')})` : bottom[0]}`;
}

/** A typed H(s) in rad/s, by the plain bilinear transform. */
export const analogStage = (transfer: Transfer, sampleRateHz: number): Stage => ({
  ...defaultStage(sampleRateHz),
  type: 'analog',
  mapping: 'plain',
  formula: readFormula(formulaText(transfer)),
});

export function stagesOf(system: System, sampleRateHz: number): Stage[] {
  if (system.domain === 'design') return system.stagesAt(sampleRateHz);
  if (system.domain === 's') return [analogStage(system.transfer, sampleRateHz)];
  return sectionsOfTransfer(system.transfer).map((coefficients) => ({
    ...defaultStage(sampleRateHz),
    type: 'custom',
    ...coefficients,
  }));
}

export function transferOf(system: System): Transfer {
  if (system.domain !== 'design') return system.transfer;
  const rateHz = system.sampleRateHz ?? 2;
  return system
    .stagesAt(rateHz)
    .flatMap((stage) => (checkStage(stage, rateHz), stageFilter(stage, rateHz).sections))
    .map((section) => ratioOf(coefficientsOf(section)))
    .reduce(inSeries, monomial(1));
}

/** Joins two systems by `operation`. Designs in series stay designs. */
export function combine(
  a: System,
  b: System,
  operation: (a: Transfer, b: Transfer) => Transfer,
): System {
  if ((a.domain === 's') !== (b.domain === 's'))
    throw new InputError('this mixes an analog filter with a digital one.');
  const [sampleRateHz, otherHz = sampleRateHz] = [a, b].flatMap((each) => each.sampleRateHz ?? []);
  if (sampleRateHz !== otherHz) throw new InputError('these filters have different sample rates.');
  const both = (key: 'notes' | 'warnings'): string[] => [
    ...new Set([...(a[key] ?? []), ...(b[key] ?? [])]),
  ];
  const common = {
    format: a.format,
    sampleRateHz,
    notes: both('notes'),
    warnings: both('warnings'),
  };
  const transfer = operation(transferOf(a), transferOf(b));
  if (operation === inSeries && [a, b].some(({ domain }) => domain === 'design'))
    return {
      ...common,
      domain: 'design',
      stagesAt: (hz) => [a, b].flatMap((each) => stagesOf(each, hz)),
    };
  return { ...common, domain: a.domain === 's' ? 's' : 'z', transfer };
}
