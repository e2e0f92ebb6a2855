import type { Reader } from '../source';
import { readApo } from './apo';
import { readCoefficients } from './coefficients';
import { readNumbers } from './numbers';
import { readPolynomials } from './polynomials';
import { readSos } from './sos';
import { readSox } from './sox';

/** Every format. The first that knows the text reads it, so the most distinctive come first. */
export const READERS: readonly Reader[] = [
  readApo,
  readSox,
  readSos,
  readCoefficients,
  readPolynomials,
  readNumbers,
];
