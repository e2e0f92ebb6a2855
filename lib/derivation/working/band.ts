// From any low-pass prototype to the analog filter of a band.
import type { Band } from '../../design/bands';
import type { Expression } from '../../expression/expression';
import { equal, type Line, type WorkedStep } from './board';
import type { AnalogWorking } from './problem';
import { listedRoots } from './root-lines';
import type { Roots } from './shapes';
import { literal, math, symbol } from './terms';

interface Transformation {
  readonly u: (centre: Expression) => Expression;
  readonly reason: string;
}

const SPLITS =
  'Set it equal to a pole of the prototype, and the quadratic has two solutions: every pole becomes two.';

const TRANSFORMATIONS: Readonly<Record<Band, Transformation>> = {
  lowpass: {
    u: (centre) => math`s/${centre}`,
    reason: 'The prototype is a low-pass already, so its poles keep their pattern.',
  },
  highpass: {
    u: (centre) => math`${centre}/s`,
    reason:
      'Turning frequency upside down makes a high-pass. Set $u$ equal to each pole of the prototype, and solve for $s$.',
  },
  bandpass: {
    u: (centre) => math`(s^2 + ${centre}^2)/(B*s)`,
    reason: `This $u$ is 0 at the centre of the band, and $\\mp j$ at its edges. ${SPLITS}`,
  },
  bandstop: {
    u: (centre) => math`(B*s)/(s^2 + ${centre}^2)`,
    reason: `This $u$ is infinite at the centre of the band, and $\\pm j$ at its edges. ${SPLITS}`,
  },
};

export interface BandProblem {
  readonly band: Band;
  /** A corner, or two edges. */
  readonly edgesHz: readonly number[];
  readonly sampleRateHz: number;
  readonly isPrewarped: boolean;
  /** The analog filter: with s = j at the corner or the centre if it is prewarped, else in rad/s. */
  readonly roots: Roots;
}

const CENTRE = symbol('Ω_0');

function prewarpedEdges({ edgesHz, sampleRateHz }: BandProblem): { step: WorkedStep; K: number } {
  const [low, high = low] = edgesHz.map((hz) => Math.tan((Math.PI * hz) / sampleRateHz));
  const K = 1 / Math.sqrt(low * high);
  const step: Omit<WorkedStep, 'id'> =
    edgesHz.length === 1
      ? {
          title: 'Prewarp the corner',
          reason: 'This $K$ will put $s = j$ exactly on your corner frequency.',
          lines: [equal(math`K`, math`1/tan(pi*f0/fs)`, K)],
        }
      : {
          title: 'Prewarp both edges',
          reason:
            'Find where the two edges lie on the analog axis. $K$ puts their geometric mean at $s = j$, and $B$ is their distance apart in that unit.',
          lines: [
            equal(math`t1`, math`tan(pi*f1/fs)`, low),
            equal(math`t2`, math`tan(pi*f2/fs)`, high),
            equal(math`K`, math`1/sqrt(t1*t2)`, K),
            equal(math`B`, math`K*(t2 - t1)`, K * (high - low)),
          ],
        };
  return { step: { id: 'warp-edges', ...step }, K };
}

function trueEdges({ edgesHz }: BandProblem): WorkedStep {
  const [low, high] = edgesHz.map((hz) => 2 * Math.PI * hz);
  const lines: Line[] =
    edgesHz.length === 1
      ? [equal(CENTRE, math`2*pi*f0`, low)]
      : [
          equal(CENTRE, math`2*pi*sqrt(f1*f2)`, Math.sqrt(low * high)),
          equal(math`B`, math`2*pi*(f2 - f1)`, high - low),
        ];
  return {
    id: 'scale',
    title: edgesHz.length === 1 ? 'The corner in rad/s' : 'The band in rad/s',
    reason: `This method does not prewarp, so the analog filter keeps its true frequencies.${edgesHz.length === 1 ? '' : ' $\\Omega_0$ is the geometric mean of the edges, and $B$ their distance apart.'}`,
    lines,
  };
}

export function bandWorking(
  prototypeSteps: readonly WorkedStep[],
  problem: BandProblem,
): AnalogWorking {
  const { band, roots, isPrewarped } = problem;
  const { u, reason } = TRANSFORMATIONS[band];
  const { step: prewarp, K } = prewarpedEdges(problem);
  const [poles, zeros] = [
    listedRoots('s', 'pole', roots.poles),
    listedRoots('s', 'zero', roots.zeros),
  ];
  const transformation: WorkedStep = {
    id: 'band',
    title: 'The band transformation',
    reason: `${reason}${poles.remark}${zeros.remark}`,
    lines: [equal(math`u`, u(isPrewarped ? literal(1) : CENTRE)), ...poles.lines, ...zeros.lines],
  };
  return {
    steps: [...prototypeSteps, isPrewarped ? prewarp : trueEdges(problem), transformation],
    roots,
    prewarping: { K, lines: [] },
    T: math`T`,
    K: math`K`,
  };
}
