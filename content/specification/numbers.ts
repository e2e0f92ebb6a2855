// The numbers of the prose that belong to a mask, and not to a design.
import type { Family } from '@/lib/design/families/families';
import { estimateFir, type FirEstimate } from '@/lib/design/specification/fir-estimate';
import { fitFamily, type Fit } from '@/lib/design/specification/fit';
import type { Side } from '@/lib/design/specification/specification';
import { openingState } from '@/lib/link/link';
import { specificationOf } from '@/lib/link/specification-keys';

export function fitOf(family: Exclude<Family, 'bessel'>, query: string, exact?: Side): Fit {
  const { settings, design } = openingState(query);
  return fitFamily(family, specificationOf(settings), design.sampleRateHz, exact) as Fit;
}

export function firOf(query: string): FirEstimate {
  const { settings, design } = openingState(query);
  return estimateFir(specificationOf(settings), design.sampleRateHz);
}
