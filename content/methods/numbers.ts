// Numbers for the prose that <Fixed> cannot give: those of a typed H(s), and of an analog filter.
import { gainDb, phaseDegrees } from '@/lib/analysis/response';
import { filterOf, type Design } from '@/lib/design/design';
import { originalDb, originalDegrees, originalOf, type Original } from '@/lib/design/original';
import { readFormula } from '@/lib/expression/read-formula';
import type { Section } from '@/lib/filter/filter';
import { openingState, patchState } from '@/lib/link/link';
import { formatDegrees, formatGain, formatNumber } from '@/lib/text/format';

export const designOf = (link: string): Design =>
  patchState(openingState('fs=1'), link, readFormula).design;

export function originalFor(link: string): Original {
  const original = originalOf(designOf(link));
  if (!original) throw new Error(`“${link}” has no analog filter.`);
  return original;
}

export const analogGain = (link: string, hz: number): string =>
  formatGain(originalDb(originalFor(link), hz), 1);

export const digitalGain = (link: string, hz: number): string =>
  formatGain(gainDb(filterOf(designOf(link)), hz), 1);

export const analogPhase = (link: string, hz: number): string =>
  formatDegrees(originalDegrees(originalFor(link), hz));

export const digitalPhase = (link: string, hz: number): string =>
  formatDegrees(phaseDegrees(filterOf(designOf(link)), hz));

export const coefficient = (link: string, name: keyof Section): string =>
  formatNumber(filterOf(designOf(link)).sections[0][name]);
