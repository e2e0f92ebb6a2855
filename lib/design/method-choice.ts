// The method, and the meaning of s in a typed H(s), overlap: only `bilinear` prewarps.
// These two functions keep them in step, so that each choice has one spelling.
import type { Mapping } from './analog';
import type { Method } from './methods/methods';
import { methodOf, type Stage } from './stage';

export function withMethod(stage: Stage, method: Method): Stage {
  const isInRadPerSecond = stage.type === 'analog' && stage.mapping !== 'normalised';
  const mapping = !isInRadPerSecond ? stage.mapping : method === 'bilinear' ? 'prewarped' : 'plain';
  const implied = { ...stage, mapping, method: undefined };
  return methodOf(implied) === method ? implied : { ...implied, method };
}

export function withMapping(stage: Stage, mapping: Mapping): Stage {
  const next = { ...stage, mapping };
  return withMethod(next, mapping === 'prewarped' ? 'bilinear' : methodOf(next));
}
