// Each method, as a script carries it out.
import type { Method } from '../../design/methods/methods';
import type { MethodPiece } from './piece';
import { sampledPiece } from './sampled';

const substitution = (above: string, below: string, comment: string): MethodPiece => ({
  above,
  below,
  comment,
});

const TUSTIN = ['[2, -2]', '[1, 1]', 'The bilinear transform: s = 2*(1 - 1/z)/(1 + 1/z).'] as const;

/** The roots are in z already, and only have to be written in powers of 1/z. */
const inZ = (comment: string): MethodPiece => substitution('[1, 0]', '[0, 1]', comment);

const PYTHON_MATCHED = `def matched(z, p, k):
    """Sends each root to exp(s), and each zero at infinity to -1. The gain agrees at DC."""
    above, below = (np.prod([r/np.expm1(r) for r in roots if r != 0]) for roots in (z, p))
    extra = len(p) - len(z)
    return np.append(np.exp(z), [-1]*extra), np.exp(p), k*np.real(above/below)/2**extra`;

const MATLAB_MATCHED = `extra = numel(p) - numel(z);
k = k*real(prod(z(z ~= 0)./expm1(z(z ~= 0)))/prod(p(p ~= 0)./expm1(p(p ~= 0))))/2^extra;
z = [exp(z); -ones(extra, 1)];
p = exp(p);`;

export const METHOD_PIECES: Readonly<Record<Method, MethodPiece>> = {
  // Its prewarping is in the analog filter.
  bilinear: substitution(...TUSTIN),
  'bilinear-plain': substitution(...TUSTIN),
  'forward-euler': substitution('[1, -1]', '[0, 1]', 'Forward Euler: s = (1 - 1/z)/(1/z).'),
  'backward-euler': substitution('[1, -1]', '[1, 0]', 'Backward Euler: s = 1 - 1/z.'),
  matched: {
    ...inZ('Matched: each root goes to exp(s), and each zero at infinity to -1.'),
    python: { definitions: [PYTHON_MATCHED], call: (analog) => `matched(*${analog})` },
    matlab: MATLAB_MATCHED,
  },
  impulse: {
    ...inZ('Impulse invariance: h[n] = T*h(n*T).'),
    ...sampledPiece('impulse', 'D = C*B;\nB = Phi*B;'),
  },
  zoh: {
    ...inZ('The zero-order hold, which keeps the step response.'),
    ...sampledPiece('zoh', 'B = held;'),
  },
  foh: {
    ...inZ('The first-order (triangle) hold, which keeps the ramp response.'),
    ...sampledPiece('foh', 'B = held - ramped + Phi*ramped;\nD = D + C*ramped;'),
  },
};
