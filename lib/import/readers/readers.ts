import type { Reader } from '../source';
import { readApo } from './apo';
import { readBytes } from './bytes';
import { readCall } from './call';
import { readCamilla } from './camilla';
import { readCoefficients } from './coefficients';
import { readNumbers } from './numbers';
import { readPolynomials } from './polynomials';
import { readSos } from './sos';
import { readSox } from './sox';

/** Every format. The first that knows the text reads it, so the most distinctive come first. */
export const READERS: readonly Reader[] = [
  readCamilla,
  readApo,
  readSox,
  readBytes,
  readSos,
  readCall,
  readCoefficients,
  readPolynomials,
  readNumbers,
];
