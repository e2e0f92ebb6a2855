import { NOISE_FLOOR_DB } from '../math/scalar';
import { formatDb, formatFixed, formatHz } from '../text/format';
import type { LargestError } from './method-error';

/** Less than this prints as nothing, and where it lies is round-off. */
const NEGLIGIBLE_DB = 0.005;

const decimalsFor = (db: number): number => (Math.abs(db) < 1 ? 2 : 1);

/** The size of the error, without its unit. */
export function formatError({ db, isCutOff }: LargestError): string {
  const size = formatFixed(Math.abs(db), decimalsFor(db));
  return isCutOff && Math.abs(db) >= NEGLIGIBLE_DB ? `≥\u00a0${size}` : size;
}

export function describeError(error: LargestError): string {
  const { db, hz, digitalDb, analogDb } = error;
  if (Math.abs(db) < NEGLIGIBLE_DB) return 'less than 0.01\u00a0dB.';
  const [digital, analog] = [digitalDb, analogDb].map((gainDb) => {
    if (Math.abs(gainDb) < -NOISE_FLOOR_DB) return formatDb(gainDb, decimalsFor(db));
    return gainDb < 0 ? 'a null' : 'a pole';
  });
  return `${formatError(error)}\u00a0dB at ${formatHz(hz, 4)} (digital ${digital}, analog ${analog}).`;
}
