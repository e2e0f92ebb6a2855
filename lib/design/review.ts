// What the reader should know about a design before trusting it.
import { factoredOf, integratorCount, undampedPoles } from '../analysis/factored';
import { gainDb } from '../analysis/response';
import { stabilityOf } from '../analysis/roots';
import { isSilent, type Filter } from '../filter/filter';
import { memoize } from '../memoize';
import { roundingWarning } from '../precision/review';
import { formatDb, formatGain, formatHz, formatNumber } from '../text/format';
import { isIllConditioned } from './custom';
import { activeStages, filterOf, type Design } from './design';
import { designedOf, driftOf } from './designed';
import { analogOf, stageFilter } from './kinds';
import { METHODS } from './methods/methods';
import { formatRadius } from './readout-words';
import { methodOf, type Stage } from './stage';

// Released from here.
export { edgesOf, type Edges } from './edges';

/** At a pole on the circle, a peak that seems finite is only round-off. */
export const isBoundless = (filter: Filter): boolean =>
  undampedPoles(factoredOf(filter)).length > 0;

/** A null shallower than this is worth a word. */
const SHALLOW_NULL_DB = -80;

const illConditioned = memoize(
  (stage: Stage) => stage.type === 'custom' && isIllConditioned(stage),
);

function stageWarning(stage: Stage, sampleRateHz: number): string[] {
  if (illConditioned(stage)) {
    return [
      'These polynomials are too ill-conditioned to trust: round-off in their last digit moves the roots. Enter the filter as second-order sections, one stage each.',
    ];
  }
  if (stage.type !== 'notch' || methodOf(stage) !== 'bilinear') return [];
  const depthDb = gainDb(stageFilter(stage, sampleRateHz), stage.frequencyHz);
  if (depthDb < SHALLOW_NULL_DB) return [];
  return [
    `Even double precision runs out here: the stored coefficients leave ${formatDb(depthDb, 0)} at f₀ in place of a null. Lower Q, or move f₀ further from 0 and from Nyquist.`,
  ];
}

/** Where the coefficients, even as doubles, are no longer the filter that was designed. */
export function doublesWarning(design: Design): string | undefined {
  const drift = activeStages(design)
    .map((stage) => driftOf(stage, design.sampleRateHz))
    .find(Boolean);
  const { stability } = designedOf(design);
  const storedStability = stabilityOf(filterOf(design));
  const losesStability = stability === 'stable' && storedStability !== 'stable';
  const tipsOver = stability === 'marginal' && storedStability === 'unstable';
  if (!drift && !losesStability && !tipsOver) return undefined;
  const harm = [
    drift &&
      `give a gain at ${drift.hz === 0 ? 'DC' : formatHz(drift.hz, 3)} that is ${formatGain(drift.storedDb)} instead of ${formatGain(drift.designedDb)}`,
    losesStability && 'are not stable, though the design is',
    tipsOver && 'put a pole just outside the unit circle instead of on it',
  ];
  const advice =
    drift || losesStability
      ? "Use a sample rate nearer to the filter's own frequencies, or a lower Q."
      : 'Give each such pole a stage of its own.';
  return `Double precision cannot hold this design: the stored coefficients ${harm.filter(Boolean).join(', and ')}. ${advice}`;
}

/** An integrator is not stable, and is no mistake. */
export function integratorNotice(design: Design): string | undefined {
  const count = integratorCount(designedOf(design));
  if (count === 0) return undefined;
  const poles = count === 1 ? 'a pole' : `${count} poles`;
  return `This filter is an integrator, with ${poles} at s\u00a0=\u00a00, which is z\u00a0=\u00a01 on the unit circle. Its gain at DC is infinite, and a constant input makes its output grow for ever. That is not a fault: an integrator is meant to do so.`;
}

/** Why a filter is not stable, where the cause is the method and not the analog filter. */
function methodWarning(stage: Stage, sampleRateHz: number): string[] {
  const method = methodOf(stage);
  if (stage.type !== 'analog' && method !== 'forward-euler') return [];
  const { zeros = [], poles = [] } = analogOf(stage, sampleRateHz) ?? {};
  if (zeros.length > poles.length && METHODS[method].keepsAxis) {
    return [
      'H(s) has more zeros than poles, as an ideal derivative has. The bilinear transform gives each extra zero a pole at z\u00a0=\u00a0−1, so the output rings at the Nyquist frequency for ever. Filter the derivative, as in Kd·s/(Tf·s\u00a0+\u00a01), or use backward Euler.',
    ];
  }
  const isBroken =
    poles.every(({ re }) => re <= 0) &&
    stabilityOf(stageFilter(stage, sampleRateHz)) === 'unstable';
  return method === 'forward-euler' && isBroken
    ? [
        'The analog filter is not unstable: forward Euler has made it so. Raise the sample rate, or use any other method.',
      ]
    : [];
}

function stabilityWarning(design: Design): string | undefined {
  const designed = designedOf(design);
  if (designed.stability === 'stable' || integratorNotice(design)) return undefined;
  if (designed.stability === 'unstable') {
    const { poleRadius } = designed;
    const radius = poleRadius < 1.0001 ? formatRadius(designed) : formatNumber(poleRadius, 6);
    return `This filter is unstable: a pole lies outside the unit circle, at radius ${radius}. Its output grows without limit, and the frequency plots show only the formula's value.`;
  }
  return undampedPoles(designed).length > 0
    ? 'This filter is not stable: a pole lies on the unit circle, so whatever excites that pole never dies away.'
    : 'This filter is not stable: a pole lies on the unit circle. A zero hides it from the response, but round-off that excites it never dies away.';
}

/** What is wrong with a design. */
export const faultsOf = memoize((design: Design): string[] => {
  const filter = filterOf(design);
  const doubles = doublesWarning(design);
  return [
    stabilityWarning(design),
    ...new Set(activeStages(design).flatMap((stage) => methodWarning(stage, design.sampleRateHz))),
    doubles && `${doubles} The plots and exports use those coefficients; the measured rows do not.`,
    roundingWarning(filter, design.arithmetic),
    isSilent(filter) ? 'This filter is silent: every b of a section is 0.' : undefined,
    ...new Set(activeStages(design).flatMap((stage) => stageWarning(stage, design.sampleRateHz))),
  ].filter((text) => text !== undefined);
});

/** The faults, after the notice if there is one. */
export const warningsOf = memoize((design: Design): string[] =>
  [integratorNotice(design), ...faultsOf(design)].filter((text) => text !== undefined),
);
