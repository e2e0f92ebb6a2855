// From the edges of a mask to those of a low-pass, and from its corner back to the reader's band.
import { BANDS, type Band } from '../../../design/bands';
import type { Fit } from '../../../design/specification/fit';
import { passesInside, type Reduction } from '../../../design/specification/reduction';
import {
  EDGE_PROPERTIES,
  otherSide,
  type Side,
  type Specification,
} from '../../../design/specification/specification';
import type { Expression } from '../../../expression/expression';
import { leastBy } from '../../../math/scalar';
import { equal, inline, type Line, type WorkedStep } from '../board';
import { calculated, quantity, stated, type Quantity } from '../quantity';
import { literal, math, symbol } from '../terms';

const SIDES: readonly Side[] = ['pass', 'stop'];

/** Ω_pass, or Ω_pass1 and Ω_pass2. */
const numbered = (name: string, amounts: readonly number[]): Quantity[] =>
  amounts.map((amount, index) => quantity(`${name}${amounts.length > 1 ? index + 1 : ''}`, amount));

const warpedEdges = ({ warpedPass, warpedStop }: Reduction, side: Side): Quantity[] =>
  numbered(`Ω_${side}`, side === 'pass' ? warpedPass : warpedStop);

const anglesOf = (label: string, edgesHz: readonly number[], sampleRateHz: number): Quantity[] =>
  numbered(
    `ω_${label}`,
    edgesHz.map((hz) => (2 * Math.PI * hz) / sampleRateHz),
  );

const rateLetter = (sampleRateHz: number): Quantity => ({ ...math`fs`, amount: sampleRateHz });

const inPi = ({ amount }: Quantity): Expression => math`${amount / Math.PI}*pi`;

export function prewarpStep(
  specification: Specification,
  reduction: Reduction,
  sampleRateHz: number,
): WorkedStep {
  const lines = SIDES.flatMap((side) => {
    const edgesHz = specification[EDGE_PROPERTIES[side]];
    const [angles, warped] = [anglesOf(side, edgesHz, sampleRateHz), warpedEdges(reduction, side)];
    return numbered(`f_${side}`, edgesHz).flatMap((edge, k) => [
      calculated(angles[k], math`(2*pi*${edge})/${rateLetter(sampleRateHz)}`, inPi(angles[k])),
      equal(warped[k], math`tan(${angles[k]}/2)`, warped[k].amount),
    ]);
  });
  return {
    id: 'mask',
    title: 'Prewarp the edges of the mask',
    reason:
      'The bilinear transform bends the frequency axis. So write each edge in rad/sample, as $\\omega$, and find the analog frequency $\\Omega$ that will land on it. Many books multiply $\\Omega$ by $2/T$. That factor cancels, and the filter comes out the same.',
    lines,
  };
}

const innerSide = ({ band }: Reduction): Side => (passesInside(band) ? 'pass' : 'stop');

const centreOf = ({ centre }: Reduction): Quantity => quantity('Ω_mid', centre);

/** The inner two edges share one width, and each outer edge has its own. */
function widthsOf(reduction: Reduction, side: Side): Quantity[] {
  const { centre } = reduction;
  const widths = warpedEdges(reduction, side).map(({ amount }) =>
    Math.abs(amount - centre ** 2 / amount),
  );
  return numbered(`W_${side}`, side === innerSide(reduction) ? widths.slice(1) : widths);
}

/** What stands for the edge of the low-pass: the edge itself, or the width that asks the most. */
const decidingEdge = (reduction: Reduction, side: Side): Quantity =>
  BANDS[reduction.band].hasTwoEdges
    ? leastBy(widthsOf(reduction, side), ({ amount }) => amount)
    : warpedEdges(reduction, side)[0];

function widthLines(reduction: Reduction): Line[] {
  const [inner, centre] = [innerSide(reduction), centreOf(reduction)];
  const [low, high] = warpedEdges(reduction, inner);
  const [below, above] = warpedEdges(reduction, otherSide(inner));
  const [widthBelow, widthAbove] = widthsOf(reduction, otherSide(inner));
  return [
    calculated(centre, math`sqrt(${low}*${high})`),
    calculated(widthsOf(reduction, inner)[0], math`${high} - ${low}`),
    calculated(widthBelow, math`${centre}^2/${below} - ${below}`),
    calculated(widthAbove, math`${above} - ${centre}^2/${above}`),
  ];
}

const BY_WIDTHS =
  'A band transformation sees an edge only as a width $W$: the distance to its mirror image about the centre. Centre the band on the two inner edges, which gives the least order. Of the two outer edges, the one with the smaller width asks for more, so it decides.';

const HOW_REDUCED: Readonly<Record<Band, string>> = {
  lowpass: 'Only the ratio of the two edges matters.',
  highpass: 'A high-pass is a low-pass with frequency turned upside down, so its ratio is too.',
  bandpass: BY_WIDTHS,
  bandstop: BY_WIDTHS,
};

export const ratioLetter = ({ ratio }: Reduction): Quantity => quantity('r', ratio);

export function reductionStep(reduction: Reduction): WorkedStep {
  const { band } = reduction;
  const inner = innerSide(reduction);
  const [lesser, greater] = [inner, otherSide(inner)].map((side) => decidingEdge(reduction, side));
  return {
    id: 'reduce',
    title: 'Reduce it to a low-pass',
    reason: `${HOW_REDUCED[band]} What is left to design is a low-pass whose pass band ends at 1, and whose stop band starts at $r$.`,
    lines: [
      ...(BANDS[band].hasTwoEdges ? widthLines(reduction) : []),
      calculated(ratioLetter(reduction), math`${greater}/${lesser}`),
    ],
  };
}

/** Where a prototype has the loss of the edge that is met exactly, unless that is at its own edge. */
export interface Crossing {
  readonly frequency: Quantity;
  /** Absent where the frequency is found numerically. */
  readonly formula?: Expression;
}

const crossingLine = ({ frequency, formula }: Crossing): Line =>
  formula ? calculated(frequency, formula) : stated(frequency);

function cornerLines(fit: Fit, sampleRateHz: number, crossing?: Crossing): Line[] {
  const { reduction, exact, warpedCorners, cornersHz } = fit;
  const [edge, factor] = [decidingEdge(reduction, exact), crossing?.frequency ?? literal(1)];
  const scaled = passesInside(reduction.band) ? math`${edge}/${factor}` : math`${edge}*${factor}`;
  const corners = numbered('Ω_c', warpedCorners);
  const angles = anglesOf('c', cornersHz, sampleRateHz);
  const names = corners.length === 1 ? [math`f0`] : [math`f1`, math`f2`];
  const unwarped = corners.flatMap((corner, k) => [
    equal(angles[k], math`2*atan(${corner})`, inPi(angles[k])),
    equal(names[k], math`(${angles[k]}*fs)/(2*pi)`, cornersHz[k]),
  ]);
  if (corners.length === 1) return [calculated(corners[0], scaled), ...unwarped];

  const [low, high] = corners;
  const [centre, width] = [centreOf(reduction), quantity('W_c', high.amount - low.amount)];
  return [
    calculated(width, scaled),
    equal(high, math`sqrt(${centre}^2 + ${width}^2/4) + ${width}/2`, high.amount),
    calculated(low, math`${high} - ${width}`),
    ...unwarped,
  ];
}

export function cornerStep(fit: Fit, sampleRateHz: number, crossing?: Crossing): WorkedStep {
  const { exact, cornersHz } = fit;
  const loss = inline(symbol(`A_${exact}`));
  const isBand = cornersHz.length > 1;
  const where = crossing
    ? `The prototype has its corner at 1, and is ${loss} dB down at ${inline(crossing.frequency)}${crossing.formula ? '' : ', which is found numerically'}. Scale it so that this point lands on the ${exact} edge`
    : `This family’s corner is the point that is ${loss} dB down, so put it on the ${exact} edge`;
  return {
    id: 'corner',
    title: isBand ? 'Place the corners' : 'Place the corner',
    reason: `Meet the ${exact} edge exactly, and leave what the order has to spare to the ${otherSide(exact)} band. ${where}.${isBand ? ' That gives a width, and the two corners lie that far apart about the centre.' : ''} Then undo the prewarping, which leads back to rad/sample and to hertz.`,
    lines: [
      ...(crossing ? [crossingLine(crossing)] : []),
      ...cornerLines(fit, sampleRateHz, crossing),
    ],
  };
}
