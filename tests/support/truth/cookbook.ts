import { complex } from 'mathjs';
import { COOKBOOK } from '@/lib/design/cookbook';
import { rawSectionsOf } from '@/lib/design/kinds';
import {
  cookbookDesign,
  cookbookSection,
  notchEdgesRad,
  onCircle,
  pinning,
  polynomial,
  rawTruth,
  responseAt,
  sAt,
  sectionTruth,
  slopeAtZero,
  squeezeAt,
} from './measure';

/** A is the square root of a peak's gain, and α is what a notch's poles say it is. */
function tuningTruth(point) {
  const { fs, f0, w0, Q, gain } = point;
  const { a2 } = cookbookSection('notch', point);
  const A = Math.sqrt(responseAt([cookbookSection('peaking', point)], onCircle(w0)).abs());
  return { fs, f0, w0, Q, gain, A, alpha: (1 - a2) / (1 + a2) };
}

export function cookbookCase(type, point) {
  const design = cookbookDesign(type, point);
  const section = cookbookSection(type, point);
  const tuning = tuningTruth(point);
  const truth = sectionTruth(section, point);
  const raw = rawTruth(section, rawSectionsOf(design.stages[0], point.fs)[0].a[0]);
  const s = sAt(point.z, pinning(point.w0));
  const { numerator, denominator } = COOKBOOK[type].prototype(point.Q, tuning.A);
  const [N, D] = [polynomial(numerator, s), polynomial(denominator, s)];
  // M turns the prototype into the cookbook's table, which is halved except for the shelves.
  const M = polynomial([raw.a2, raw.a1, raw.a0], point.z.inverse())
    .mul(type.endsWith('shelf') ? 1 : 2)
    .div(D);
  return { design, truth: { ...tuning, ...truth, ...raw, s, Hs: truth.Hz, N, D, M } };
}

export function widthTruth(point) {
  const tuning = tuningTruth(point);
  const [low, high] = notchEdgesRad(point);
  const analogOctaves = Math.log2(pinning(low) / pinning(high));
  const steepness = (Q) => {
    const { numerator, denominator } = COOKBOOK.lowshelf.prototype(Q, tuning.A);
    const gainAt = (s) => polynomial(numerator, s).div(polynomial(denominator, s)).abs();
    return slopeAtZero((h) => Math.log(gainAt(complex(0, Math.exp(h)))));
  };
  return {
    ...tuning,
    df: ((high - low) * point.fs) / (2 * Math.PI),
    analogOctaves,
    BW: analogOctaves / squeezeAt(point.w0),
    S: steepness(point.Q) / steepness(Math.SQRT1_2),
  };
}
