import { BUTTERWORTH_TYPES } from '../design/butterworth';
import { COOKBOOK_TYPES } from '../design/cookbook';
import { SQUEEZE, TRAPEZOID, WARPING } from './bilinear';
import { butterworthDerivation } from './butterworth';
import { cookbookDerivation } from './cookbook';
import type { Step } from './step';
import { typedDerivation } from './typed';

const typed = ([1, 2] as const).flatMap((order) =>
  (['normalised', 'prewarped', 'plain'] as const).map((mapping) => [
    `typed-${order}-${mapping}`,
    typedDerivation(order, mapping),
  ]),
);

/** Every derivation in the book. Each is typeset at build time and checked by the tests. */
export const DERIVATIONS: Readonly<Record<string, readonly Step[]>> = {
  ...Object.fromEntries(COOKBOOK_TYPES.map((type) => [type, cookbookDerivation(type)])),
  ...Object.fromEntries(typed),
  ...Object.fromEntries(BUTTERWORTH_TYPES.map((type) => [type, butterworthDerivation(type)])),
  trapezoid: TRAPEZOID,
  warping: WARPING,
  squeeze: SQUEEZE,
};
