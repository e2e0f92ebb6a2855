import { bilinear } from './bilinear';
import { plainBilinear } from './bilinear-plain';
import type { MethodRow } from './method';

const rows = {
  bilinear,
  'bilinear-plain': plainBilinear,
};

/** Named by their values in a link. */
export type Method = keyof typeof rows;

export const METHODS: Readonly<Record<Method, MethodRow>> = rows;

export const METHOD_IDS = Object.keys(rows) as Method[];
