import type { Step } from './step';

const RATIO = '((1 - z^-1)/(1 + z^-1))';

export const TRAPEZOID: readonly Step[] = [
  {
    id: 'area',
    title: 'Add one trapezoid',
    reason:
      'The area so far is the area one sample ago, plus a strip whose width is the sample period $T$ and whose height is the mean of its two sides.',
    lines: ['T = 1/fs', 'y0 = y1 + mark(T*((x0 + x1)/2))'],
  },
  {
    id: 'delays',
    title: 'Write each delay as z⁻¹',
    reason: 'A delay of one sample multiplies by $z^{-1}$. Then gather the outputs on the left.',
    lines: ['Y = mark(z^-1)*Y + T*((X + mark(z^-1)*X)/2)', '(1 - z^-1)*Y = T/2*(1 + z^-1)*X'],
  },
  {
    id: 'integrator',
    title: 'Let it stand in for 1/s',
    reason:
      'Output over input is this filter’s transfer function. An analog integrator is $1/s$, and we agree to use the one for the other. Turn both sides over, and that is the bilinear transform.',
    lines: ['mark(1/s) = Y/X = T/2*((1 + z^-1)/(1 - z^-1))', `s = mark(2/T)*${RATIO}`],
  },
  {
    id: 'solve-for-z',
    title: 'Solve for z',
    reason:
      'To see where a given $s$ lands, multiply through by $(z + 1)\\,T/2$ and gather the terms in $z$.',
    lines: ['s*T/2*(z + 1) = z - 1', 'mark(z) = (1 + s*T/2)/(1 - s*T/2)'],
  },
];

export const WARPING: readonly Step[] = [
  {
    id: 'circle',
    title: 'Stand on the unit circle',
    reason:
      'A sampled sinusoid of $\\omega$ radians per sample is a point on the circle. Put it into the transform, and write $K$ for the constant in front, which so far is $2/T$.',
    lines: ['z = exp(j*w)', 's = K*((1 - mark(exp(-j*w)))/(1 + mark(exp(-j*w))))'],
  },
  {
    id: 'symmetric',
    title: 'Make the exponents symmetric',
    reason: 'Multiply top and bottom by $e^{j\\omega/2}$.',
    lines: ['s = K*((mark(exp(j*w/2)) - exp(-j*w/2))/(mark(exp(j*w/2)) + exp(-j*w/2)))'],
  },
  {
    id: 'tangent',
    title: 'Use Euler’s formula',
    reason:
      'The top is now a sine and the bottom a cosine. So $s$ is purely imaginary, $s = j\\Omega$: the digital filter does at $\\omega$ exactly what the analog one does at $\\Omega$.',
    lines: ['s = K*(mark(2*j*sin(w/2))/mark(2*cos(w/2))) = j*K*tan(w/2)', 'W = K*tan(w/2)'],
  },
  {
    id: 'prewarp',
    title: 'Choose K to pin one frequency',
    reason:
      'Now measure $\\Omega$ in units of $\\Omega_0$, as a prototype does, which turns $2/T$ into $2/\\omega_0$. But nothing above needed that value of $K$. We want $\\Omega = 1$ to land on $\\omega_0$, and that is one equation for it.',
    lines: ['w0 = 2*pi*f0/fs', 'K*tan(w0/2) = 1', 'K = mark(1/tan(w0/2))'],
  },
];

export const SQUEEZE: readonly Step[] = [
  {
    id: 'octaves',
    title: 'Compare small intervals',
    reason:
      'A small interval in octaves is a relative change. So the analog octaves for each digital octave are $R = (d\\Omega/\\Omega)/(d\\omega/\\omega)$. Differentiate $\\Omega = K\\tan(\\omega/2)$ at $\\omega_0$.',
    lines: ['R = w0/(K*tan(w0/2))*mark(K/(2*cos(w0/2)^2))'],
  },
  {
    id: 'squeeze',
    title: 'Simplify',
    reason:
      '$K$ cancels, so no prewarping can change $R$. What is left below the line is the sine of the double angle.',
    lines: ['R = w0/mark(2*sin(w0/2)*cos(w0/2))', 'R = w0/mark(sin(w0))'],
  },
];
