// Released from here.
import type { Section } from '../../filter/filter';
import { fitClassical } from './classical';
import type { Fit } from './fit';

export const fitButterworth = (
  sections: readonly Section[],
  sampleRateHz: number,
  uncertainty: number,
): Fit | undefined => fitClassical(sections, sampleRateHz, uncertainty, ['butter']);
