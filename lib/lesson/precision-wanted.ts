// Apart from the checks, since a page shows this before it has fetched them.
import { formatNumber } from '../text/format';
import type { NumberExercise } from './exercise';

export const withUnit = (value: number, unit = ''): string =>
  `${formatNumber(value, 6)}${unit === '' || unit === '°' ? '' : '\u00a0'}${unit}`;

export const precisionWanted = ({ tolerance, unit }: NumberExercise): string =>
  tolerance === 0 ? 'Answer exactly.' : `Answer to within ${withUnit(tolerance, unit)}.`;
