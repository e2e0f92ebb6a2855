import { frequencyGridHz } from '../analysis/grid';
import { gainDb } from '../analysis/response';
import { stabilityOf } from '../analysis/roots';
import { filterOf, type Design } from '../design/design';
import { KINDS } from '../design/kinds';
import type { FilterType } from '../design/stage';
import { designFrom } from '../link/design-keys';
import { openingState, type LinkState } from '../link/link';
import type { SettingKey } from '../link/settings';
import { leastBy, times, within } from '../math/scalar';
import { capitalised, formatFixed, formatHz } from '../text/format';
import { measure, QUANTITIES, type Quantity, type QuantityId } from './quantities';

// Released from here.
export { checkNumberExercise } from './number-answer';

/** A physical demand, such as a gain at 50 Hz of at most −40 dB. */
export interface Target {
  readonly of: QuantityId;
  readonly atHz?: number;
  readonly min?: number;
  readonly max?: number;
}

interface Titled {
  /** Progress is stored under it, so it is unique in the book and never changes. */
  readonly id: string;
  readonly title: string;
}

export interface DesignExercise extends Titled {
  /** A whole design, as a link. Its sample rate is part of the task. */
  readonly start: string;
  readonly solution: string;
  readonly type?: FilterType;
  /** Settings that are part of the task, and must stay as `start` has them. */
  readonly keeps?: readonly SettingKey[];
  readonly targets?: readonly Target[];
  /** The solution's curve is drawn as a ghost, to be matched within this. */
  readonly ghostToleranceDb?: number;
}

/** A wrong answer that comes from a known mistake, and what to say to it. */
export interface Slip {
  readonly value: number;
  readonly remark: string;
}

export interface NumberExercise extends Titled {
  readonly answer: number;
  /** The reader is told this. 0 asks for the exact number. */
  readonly tolerance: number;
  readonly unit?: string;
  /** For an answer in hertz. With it, an angle for each sample is recognised too. */
  readonly sampleRateHz?: number;
  readonly slips?: readonly Slip[];
}

export type Exercise = DesignExercise | NumberExercise;

export interface Finding {
  readonly met: boolean;
  readonly text: string;
}

/** Below this, two curves both count as silence. */
const GHOST_FLOOR_DB = -40;

/** A value that misses its limit, with as many more digits as it takes to show that it does. */
function formatMiss(value: number, limit: number, format: Quantity['format']): string {
  const usual = format(value);
  if (usual !== format(limit)) return usual;
  const digits = times(12, (index) => index + 1).find(
    (count) =>
      format(value, count).length > usual.length && format(value, count) !== format(limit, count),
  );
  return digits ? format(value, digits) : `just ${value > limit ? 'over' : 'under'} ${usual}`;
}

function checkTarget(
  { of, atHz, min = -Infinity, max = Infinity }: Target,
  link: LinkState,
): Finding {
  const { name, format } = QUANTITIES[of];
  const subject = capitalised(atHz === undefined ? name : `${name} at ${formatHz(atHz)}`);
  const value = measure(of, link, atHz);
  if (value === undefined)
    return { met: false, text: `${subject} cannot be measured on this design.` };
  if (within(value, [min, max])) return { met: true, text: `${subject} is ${format(value)}.` };
  const [side, limit] = value > max ? ['most', max] : ['least', min];
  return {
    met: false,
    text: `${subject} is ${formatMiss(value, limit, format)}, and must be at ${side} ${format(limit)}.`,
  };
}

function checkGhost(design: Design, ghost: Design, toleranceDb: number): Finding {
  const mine = filterOf(design);
  const theirs = filterOf(ghost);
  const gridHz = [mine, theirs].flatMap((filter) =>
    frequencyGridHz(filter, [ghost.sampleRateHz / 1e4, ghost.sampleRateHz / 2], 'log'),
  );
  const errorDb = (hz: number): number =>
    Math.max(GHOST_FLOOR_DB, gainDb(mine, hz)) - Math.max(GHOST_FLOOR_DB, gainDb(theirs, hz));
  const worstHz = leastBy(gridHz, (hz) => -Math.abs(errorDb(hz)));
  const worstDb = errorDb(worstHz);
  if (Math.abs(worstDb) <= toleranceDb)
    return { met: true, text: `Your curve is within ${toleranceDb} dB of the ghost everywhere.` };
  const gap = formatMiss(Math.abs(worstDb), toleranceDb, (db, decimals = 1) =>
    formatFixed(db, decimals),
  );
  return {
    met: false,
    text: `At ${formatHz(worstHz, 3)} your curve is ${gap} dB ${worstDb > 0 ? 'above' : 'below'} the ghost, and must be within ${toleranceDb} dB.`,
  };
}

export function checkDesignExercise(exercise: DesignExercise, link: LinkState): Finding[] {
  const { design } = link;
  const start = openingState(exercise.start);
  const { sampleRateHz } = start.design;
  const unmet = (text: string): Finding[] => [{ met: false, text }];
  if (design.sampleRateHz !== sampleRateHz) {
    return unmet(
      `The sample rate is ${formatHz(design.sampleRateHz)}, and must be ${formatHz(sampleRateHz)}. “Set up” does that for you.`,
    );
  }
  const { type, keeps = [], targets = [], ghostToleranceDb } = exercise;
  if (keeps.some((key) => link.settings[key] !== start.settings[key])) {
    return unmet('A setting that is part of the task has changed. “Set up” puts it back.');
  }
  if (type && design.stages.some((stage) => stage.type !== type))
    return unmet(`The type must be “${KINDS[type].label}”.`);
  if (stabilityOf(filterOf(design)) !== 'stable')
    return unmet('The filter is not stable. Bring its poles inside the unit circle.');
  return [
    ...targets.map((target) => checkTarget(target, link)),
    ...(ghostToleranceDb
      ? [checkGhost(design, designFrom(exercise.solution), ghostToleranceDb)]
      : []),
  ];
}
