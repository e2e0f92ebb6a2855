import { BAND_IDS, type Band } from '../bands';
import { bessel } from './bessel';
import { butterworth } from './butterworth';
import { chebyshev1 } from './chebyshev1';
import { chebyshev2 } from './chebyshev2';
import { elliptic } from './elliptic';
import type { FamilyRow } from './family';

const rows = {
  butter: butterworth,
  cheby1: chebyshev1,
  cheby2: chebyshev2,
  ellip: elliptic,
  bessel,
};

/** Named as in a link. */
export type Family = keyof typeof rows;

export const FAMILIES: Readonly<Record<Family, FamilyRow>> = rows;

export const FAMILY_IDS = Object.keys(rows) as Family[];

/** A link names a family and a band in one word. */
export type ClassicalType = `${Family}-${Band}`;

export const CLASSICAL_TYPES = FAMILY_IDS.flatMap((family) =>
  BAND_IDS.map((band): ClassicalType => `${family}-${band}`),
);

export const isClassicalType = (type: string): type is ClassicalType =>
  (CLASSICAL_TYPES as string[]).includes(type);

export function partsOf(type: ClassicalType): { family: Family; band: Band } {
  const [family, band] = type.split('-') as [Family, Band];
  return { family, band };
}

export const familyOf = (type: ClassicalType): FamilyRow => FAMILIES[partsOf(type).family];
