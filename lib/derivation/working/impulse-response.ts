// Partial fractions of any digital filter, and its impulse response in closed form.
import { rootsOf } from '../../analysis/roots';
import type { Expression } from '../../expression/expression';
import { coefficientsOf, expand, normalise, type Filter } from '../../filter/filter';
import {
  abs,
  add,
  angleRad,
  complex,
  conjugate,
  multiply,
  power,
  scale,
  type Complex,
} from '../../math/complex';
import type { PoleFractions } from '../../math/partial-fractions';
import { product } from '../../math/polynomial';
import { times } from '../../math/scalar';
import { equal, result, type Line, type WorkedStep } from './board';
import { sample, withGainInFront } from './closing';
import {
  cancellationWarning,
  digitsLost,
  fractionsOf,
  MAX_DIGITS_LOST,
  modeExpression,
  momentsOf,
  type Mode,
} from './modes';
import { listedRoots } from './root-lines';
import {
  angleTimes,
  complexValue,
  delay,
  distinctRoots,
  numbersInDelays,
  ratioInDelays,
  tidied,
  withoutNoise,
  type Roots,
} from './shapes';
import { conjugatePair, factorial, geometricPair, pulse, pulsePair } from './table-pairs';
import { math, PLUS_MINUS, productOf, raised, sumOf, value } from './terms';
import { degreeOf, MAX_EXPANDED_DEGREE } from './written';

/** A coefficient that is only round-off would count as a pole next to the origin. */
const withoutNoiseIn = ({ sampleRateHz, sections }: Filter): Filter => ({
  sampleRateHz,
  sections: sections
    .map(coefficientsOf)
    .map(({ b, a }) => normalise({ b: withoutNoise(b), a: withoutNoise(a) })),
});

const radiusOf = (pole: Complex): number => tidied(complex(abs(pole))).re;

const inPolarForm = (pole: Complex, sign: Expression): Expression =>
  pole.im === 0
    ? value(pole.re)
    : math`${radiusOf(pole)}*exp(${sign}*j*${angleTimes(angleRad(pole), value(1))})`;

function poleLines({ poles }: Roots): { lines: Line[]; remark: string } {
  const away = poles.filter((pole) => abs(pole) > 0);
  const { lines, remark } = listedRoots('z', 'pole', away);
  const polar = distinctRoots(away).map(({ root }) => inPolarForm(root, PLUS_MINUS));
  return { lines: lines.map(({ sides }, k) => equal(...sides, polar[k])), remark };
}

function fractionsInZ({ pole, residues }: PoleFractions): Expression[] {
  const each = (r: Complex, k: number, sign: number): Expression =>
    math`(${complexValue(r)}*${delay(k)})/${raised(math`1 - ${inPolarForm(pole, value(sign))}*z^-1`, k + 1)}`;
  return residues.flatMap((r, k) => [
    each(r, k, 1),
    ...(pole.im === 0 ? [] : [each(conjugate(r), k, -1)]),
  ]);
}

/** Gathers the powers of n in Σ residue · n(n − 1)…(n − k + 1)/k! · pole^(n − k). */
function modeOf({ pole, residues }: PoleFractions): Mode {
  const rows = residues.map((r, k) => {
    const weight = scale(multiply(r, power(pole, -k)), 1 / factorial(k));
    return product(times(k, (i) => [1, -i]))
      .toReversed()
      .map((count) => scale(weight, count));
  });
  const weights = residues.map((_r, k) => {
    const parts = rows.map((row) => row[k] ?? complex(0));
    const total = parts.reduce(add);
    return abs(total) < 1e-12 * Math.max(...parts.map(abs)) ? complex(0) : tidied(total);
  });
  return { pole, rate: complex(Math.log(abs(pole)), angleRad(pole)), weights };
}

const inSamples = (mode: Mode, { pole } = mode): Expression =>
  modeExpression(
    mode,
    math`n`,
    math`${pole.im === 0 ? pole.re : radiusOf(pole)}^n`,
    angleTimes(angleRad(pole), math`n`),
  );

export function impulseResponseWorking(given: Filter, digits: number): WorkedStep[] {
  const filter = withoutNoiseIn(given);
  const roots = rootsOf(filter);
  // H(z)/z has fewer zeros than poles. Its fractions at the origin are the pulses.
  const all = fractionsOf({ ...roots, poles: [complex(0), ...roots.poles] });
  const pulses = all.find(({ pole }) => abs(pole) === 0)?.residues.map(({ re }) => re) ?? [];
  const fractions = all.filter(({ pole }) => abs(pole) > 0);
  const modes = fractions.map(modeOf);
  const moments = [...times(roots.poles.length + 2, (n) => n), ...momentsOf(modes).map(Math.round)];
  const lost = digitsLost(modes, moments, pulses);
  const isShort = degreeOf(roots) <= MAX_EXPANDED_DEGREE || fractions.length === 0;
  const poles = poleLines(roots);
  const longest = Math.max(0, ...fractions.map(({ residues }) => residues.length));
  const hasPairs = fractions.some(({ pole }) => pole.im !== 0);
  const hasPulses = pulses.length > 0;
  const needsGeometric = longest > 1 || fractions.some(({ pole }) => pole.im === 0);

  const factoring: WorkedStep = {
    id: 'factor',
    title: 'Find the poles',
    reason:
      fractions.length === 0
        ? 'Nothing is left below the line, so the response ends after a few samples.'
        : `They are the values of $z$ that make the bottom 0.${poles.remark}`,
    lines: [
      equal(
        math`Hz`,
        isShort
          ? ratioInDelays(expand(filter.sections))
          : productOf(filter.sections.map(coefficientsOf).map(withGainInFront)),
      ),
      ...poles.lines,
    ],
  };
  const splitting: WorkedStep = {
    id: 'residues',
    title: 'Split into partial fractions',
    reason: `Each pole $p$ gets a term. To find the number on top, cover up the factor $1 - p\\,z^{-1}$ and put $z = p$ into what is left.${longest > 1 ? ' A repeated pole gets a term for each power, from the derivatives of what is left.' : ''}${hasPulses ? ' The top is not of lower degree than the bottom, so long division leaves terms with no pole as well.' : ''}`,
    lines: [],
    warning: cancellationWarning(lost, digits),
  };
  if (!(lost <= MAX_DIGITS_LOST)) return [factoring, splitting];

  const split = equal(
    math`Hz`,
    sumOf([numbersInDelays(pulses), ...fractions.flatMap(fractionsInZ)]),
  );
  const impulses = withoutNoise(pulses).map((size, k) => math`${size}*${pulse(k)}`);
  return [
    factoring,
    ...(fractions.length > 0 ? [{ ...splitting, lines: [split] }] : []),
    {
      id: 'inverse',
      title: 'Look up each term',
      reason: `Each row gives a term in $z$, and its signal from $n = 0$ on.${hasPulses ? ' The pulse $\\delta[n - k]$ is 1 at $n = k$, and 0 elsewhere.' : ''}${hasPairs ? ' The imaginary parts of a conjugate pair cancel, and leave a cosine and a sine.' : ''}`,
      lines: [
        ...(hasPulses ? [pulsePair()] : []),
        ...(needsGeometric ? times(longest, geometricPair) : []),
        ...(hasPairs ? [conjugatePair()] : []),
      ],
    },
    {
      id: 'closed-form',
      title: 'The impulse response',
      reason:
        'Add the signals of all the terms. This holds from $n = 0$ on, and before that $h[n]$ is 0.',
      lines: [
        result(sample('h', 0), sumOf([...impulses, ...modes.map((mode) => inSamples(mode))])),
      ],
      warning: splitting.warning,
    },
  ];
}
