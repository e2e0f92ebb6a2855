// Wording that the rows, the plots' descriptions and the warnings share.
import { integratorCount, type Factored } from '../analysis/factored';
import { formatCount, formatFixed, formatNumber, formatPercent } from '../text/format';

/** A small overshoot keeps two digits, so that it does not read as none. */
export const formatOvershoot = (fraction: number): string =>
  fraction > 0 && fraction < 0.01 ? `${formatNumber(100 * fraction, 2)}%` : formatPercent(fraction);

/** The last digits of a longer count would be round-off. */
export const formatSamples = (count: number): string =>
  formatCount(count < 1e7 ? count : Number(count.toPrecision(5)), 'sample');

/** With enough decimals to show which side of 1 it is on. */
export function formatRadius({ poleRadius }: Factored): string {
  const gap = Math.abs(1 - poleRadius);
  return formatFixed(poleRadius, gap === 0 || gap >= 1e-5 ? 6 : gap >= 1e-11 ? 12 : 16);
}

export function verdictOf(factored: Factored): string {
  if (factored.stability !== 'marginal') return factored.stability;
  return integratorCount(factored) > 0 ? 'an integrator' : 'not stable';
}
