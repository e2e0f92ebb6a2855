import fc from 'fast-check';
import { COOKBOOK, COOKBOOK_TYPES } from '@/lib/design/cookbook';
import { filterOf } from '@/lib/design/design';
import { checkDesign } from '@/lib/design/limits';
import { defaultStage } from '@/lib/design/stage';
import { readFormula } from '@/lib/expression/read-formula';
import { attempt } from '@/lib/input-error';
import { designFrom } from '@/lib/link/design-keys';

import { DOUBLE } from '@/lib/precision/word';

export const WORKED_NOTCH = 'type=notch&fs=44100&f0=1000&q=1/sqrt(2)';

export const queryOf = (keys) =>
  Object.entries(keys)
    .map(([key, value]) => `${key}=${value}`)
    .join('&');
export const design = (query) => designFrom(query, readFormula);
export const filter = (query) => filterOf(design(query));

/** fc.double favours tiny values. This is even, with the two ends thrown in often. */
export const between = (low, high) =>
  fc.oneof(
    {
      weight: 8,
      arbitrary: fc
        .noBias(fc.integer({ min: 0, max: 1e9 }))
        .map((n) => low + ((high - low) * n) / 1e9),
    },
    { weight: 1, arbitrary: fc.constantFrom(low, high) },
  );

export const logBetween = (low, high) =>
  between(0, 1).map((t) => Math.min(high, Math.max(low, low * (high / low) ** t)));

export const oneStage = (sampleRateHz, settings) => ({
  sampleRateHz,
  preampDb: 0,
  arithmetic: DOUBLE,
  stages: [{ ...defaultStage(sampleRateHz), ...settings }],
});

const cookbookDesigns = (rate, cycles, q, gainDb) =>
  fc
    .tuple(fc.constantFrom(...COOKBOOK_TYPES), rate, cycles, q, gainDb)
    .map(([type, sampleRateHz, fraction, value, gain]) =>
      oneStage(sampleRateHz, {
        type,
        frequencyHz: fraction * sampleRateHz,
        width: { unit: 'q', value },
        ...(COOKBOOK[type].usesGain && { gainDb: gain }),
      }),
    );

/** Out to every limit. */
export const anyCookbookDesign = cookbookDesigns(
  logBetween(0.001, 1e12),
  fc.oneof(
    logBetween(1e-6, 0.25),
    logBetween(1e-6, 0.25).map((gap) => 0.5 - gap),
  ),
  logBetween(0.001, 10_000),
  between(-60, 60),
);

/** What people really use, where round-off is far away. */
export const usualCookbookDesign = cookbookDesigns(
  logBetween(100, 200_000),
  logBetween(0.002, 0.45),
  logBetween(0.2, 30),
  between(-24, 24),
);

export const isAllowed = (candidate) => attempt(() => checkDesign(candidate)) === undefined;
