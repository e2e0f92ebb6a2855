import { backwardEuler } from './backward-euler';
import { bilinear } from './bilinear';
import { plainBilinear } from './bilinear-plain';
import { firstOrderHold } from './foh';
import { forwardEuler } from './forward-euler';
import { impulse } from './impulse';
import { matched } from './matched';
import type { MethodRow } from './method';
import { zeroOrderHold } from './zoh';

const rows = {
  bilinear,
  'bilinear-plain': plainBilinear,
  'forward-euler': forwardEuler,
  'backward-euler': backwardEuler,
  matched,
  impulse,
  zoh: zeroOrderHold,
  foh: firstOrderHold,
};

/** Named by their values in a link. */
export type Method = keyof typeof rows;

export const METHODS: Readonly<Record<Method, MethodRow>> = rows;

export const METHOD_IDS = Object.keys(rows) as Method[];
