// Connects a stage to its derivation: which one it is, and the numbers that fill it.
import type { Mapping } from '../design/analog';
import { prewarpFactor, warp } from '../design/bilinear';
import { isButterworthType, warpedBand, type ButterworthType } from '../design/butterworth';
import { cookbookTerms, isCookbookType, type CookbookType } from '../design/cookbook';
import { rawSectionsOf } from '../design/kinds';
import { methodOf, tuningOf, typedDesign, type Stage } from '../design/stage';
import { normalise, toRadPerSample, type Coefficients } from '../filter/filter';
import { padEnd, padStart } from '../math/polynomial';

export type Numbers = Readonly<Record<string, number>>;

/** A typed H(s) is derived by order and mapping, and a named type has one derivation. */
export type StageDerivationId = CookbookType | ButterworthType | `typed-${1 | 2}-${Mapping}`;

/** Nothing for bare coefficients, a constant, or a family that the book does not derive. */
export function derivationIdOf(
  stage: Stage,
  sampleRateHz: number,
  section: number,
): StageDerivationId | undefined {
  if (isCookbookType(stage.type) || isButterworthType(stage.type)) return stage.type;
  if (stage.type !== 'analog') return undefined;
  const order = (rawSectionsOf(stage, sampleRateHz)[section].a.length - 1) as 0 | 1 | 2;
  return order === 0 ? undefined : `typed-${order}-${stage.mapping}`;
}

/** Whether the book derives this stage in general terms. */
export const hasBookSteps = (stage: Stage): boolean =>
  methodOf(stage) === 'bilinear' && (isCookbookType(stage.type) || isButterworthType(stage.type));

/** The cookbook's own derivation is the book's. Every other is worked out for the filter at hand. */
export const isWorked = (stage: Stage): boolean =>
  stage.type !== 'custom' && !(isCookbookType(stage.type) && methodOf(stage) === 'bilinear');

export function coefficientNumbers(raw: Coefficients): Numbers {
  const [b0, b1, b2] = padEnd(raw.b, 3);
  const [a0, a1, a2] = padEnd(raw.a, 3);
  const { b0: b0n, b1: b1n, b2: b2n, a1: a1n, a2: a2n } = normalise(raw);
  return { b0, b1, b2, a0, a1, a2, b0n, b1n, b2n, a1n, a2n };
}

function typedNumbers(stage: Stage, sampleRateHz: number, section: number): Numbers {
  const { prototypes, K } = typedDesign(stage, sampleRateHz);
  const [n2, n1, n0] = padStart(prototypes[section].numerator, 3);
  const [d2, d1, d0] = padStart(prototypes[section].denominator, 3);
  return { K, n2, n1, n0, d2, d1, d0 };
}

function butterworthNumbers(type: ButterworthType, stage: Stage, sampleRateHz: number): Numbers {
  const { K, B } = warpedBand(type, stage, sampleRateHz);
  const [f1, f2] = [stage.lowEdgeHz, stage.highEdgeHz];
  const [t1, t2] = [f1, f2].map((hz) => warp(hz, sampleRateHz));
  return { order: stage.order, K, B, f1, f2, t1, t2 };
}

/** The value of each symbol, for one section of a stage. */
export function numbersOf(stage: Stage, sampleRateHz: number, section = 0): Numbers {
  const tuning = tuningOf(stage, sampleRateHz);
  const { alpha, A } = cookbookTerms(tuning, sampleRateHz);
  return {
    fs: sampleRateHz,
    T: 1 / sampleRateHz,
    K: prewarpFactor(tuning.frequencyHz, sampleRateHz),
    f0: tuning.frequencyHz,
    w0: toRadPerSample(tuning.frequencyHz, sampleRateHz),
    Q: tuning.q,
    gain: tuning.gainDb,
    alpha,
    A,
    ...coefficientNumbers(rawSectionsOf(stage, sampleRateHz)[section]),
    ...(isButterworthType(stage.type) && butterworthNumbers(stage.type, stage, sampleRateHz)),
    ...(stage.type === 'analog' && typedNumbers(stage, sampleRateHz, section)),
  };
}
