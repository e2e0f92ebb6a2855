// The two Chebyshev prototypes, which both start from an ellipse.
import { FAMILIES } from '../../../design/families/families';
import type { Shape } from '../../../design/families/family';
import { evaluateReal, type Expression } from '../../../expression/expression';
import type { Line, WorkedStep } from '../board';
import { epsilon, epsilonLine, orderLetter } from '../levels';
import { calculated, inNumbers, quantity } from '../quantity';
import { math } from '../terms';
import { ANGLE, PAIRS, prototypeLine, rootsByAngle } from './roots';

const HALF_AXES = 'Its half-axes are $a$ across and $b$ upright.';

function ellipseLines(order: number, height: Expression): Line[] {
  const formula = math`(1/${orderLetter(order)})*asinh(${height})`;
  const spread = quantity('μ', evaluateReal(inNumbers(formula)));
  return [
    calculated(spread, formula),
    calculated(quantity('a', Math.sinh(spread.amount)), math`sinh(${spread})`),
    calculated(quantity('b', Math.cosh(spread.amount)), math`cosh(${spread})`),
  ];
}

export function chebyshev1Steps(shape: Shape): WorkedStep[] {
  const { order } = shape;
  const roots = FAMILIES.cheby1.prototype(shape);
  const ripple = epsilon(shape, 'pass');
  const atDc = order % 2 ? 'An odd order starts at the top' : 'An even order starts at the bottom';
  return [
    {
      id: 'ellipse',
      title: 'The ellipse',
      reason: `The power gain of the low-pass prototype is $1/(1 + \\varepsilon_{\\mathrm{pass}}^2 T_N^2)$. The Chebyshev polynomial $T_N$ swings between $\\pm 1$ in the pass band, which makes a ripple of $A_{\\mathrm{pass}}$ dB. The poles then lie on an ellipse. ${HALF_AXES}`,
      lines: [epsilonLine(shape, 'pass'), ...ellipseLines(order, math`1/${ripple}`)],
    },
    {
      id: 'prototype',
      title: 'The prototype: poles on the ellipse',
      reason: `Take Butterworth’s poles, at the angles ${ANGLE}, and scale their real parts by $a$ and their imaginary parts by $b$. We call the prototype’s variable $u$. Its factor $g_p$ puts the peaks of the ripple at 0 dB. ${atDc} of the ripple. ${PAIRS}`,
      lines: [
        ...rootsByAngle(
          'pole',
          roots.poles,
          order,
          (angle, sign) => math`-a*sin(${angle}) + ${sign}*j*b*cos(${angle})`,
        ),
        calculated(quantity('g_p', roots.gain), math`1/(2^(${orderLetter(order)} - 1)*${ripple})`),
        prototypeLine(roots),
      ],
    },
  ];
}

export function chebyshev2Steps(shape: Shape): WorkedStep[] {
  const { order } = shape;
  const roots = FAMILIES.cheby2.prototype(shape);
  return [
    {
      id: 'ellipse',
      title: 'The ellipse',
      reason: `Chebyshev II is Chebyshev I with frequency turned upside down, and with the roles of the two bands exchanged. So its ripple is in the stop band, which is at least $A_{\\mathrm{stop}}$ dB down, and the reciprocals of its poles lie on an ellipse. ${HALF_AXES}`,
      lines: [epsilonLine(shape, 'stop'), ...ellipseLines(order, epsilon(shape, 'stop'))],
    },
    {
      id: 'prototype',
      title: 'The prototype: the ellipse turned inside out',
      reason: `Take the points of the ellipse at Butterworth’s angles, ${ANGLE}, and invert them. The same angles give the zeros, which are the nulls of the stop band.${order % 2 ? ' An odd order leaves one zero at infinity.' : ''} We call the prototype’s variable $u$, and choose the factor in front for a gain of 1 at DC. ${PAIRS}`,
      lines: [
        ...rootsByAngle(
          'pole',
          roots.poles,
          order,
          (angle, sign) => math`1/(-a*sin(${angle}) - ${sign}*j*b*cos(${angle}))`,
        ),
        ...rootsByAngle(
          'zero',
          roots.zeros,
          order,
          (angle, sign) => math`${sign}*(j/cos(${angle}))`,
        ),
        prototypeLine(roots),
      ],
    },
  ];
}
