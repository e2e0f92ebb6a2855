// A working is a derivation of the reader's own filter. It is made in the browser, as trees.
import type { Expression } from '../../expression/expression';
import { toTex } from '../../expression/tex';
import type { Step } from '../step';
import { value } from './terms';

export interface Line {
  readonly sides: readonly Expression[];
  /** ↔ joins a signal and its transforms. */
  readonly relation: '=' | '<' | '↔';
  /** If the last side holds exact fractions, it comes again in decimals. */
  readonly alsoDecimals?: true;
}

export interface WorkedStep extends Pick<Step, 'id' | 'title' | 'reason'> {
  readonly lines: readonly Line[];
  /** Why the lines cannot be used as they stand. */
  readonly warning?: string;
}

type Side = Expression | number;

const sidesOf = (sides: readonly Side[]): Expression[] =>
  sides.map((side) => (typeof side === 'number' ? value(side) : side));

/** A side that only repeats the one before it is left out. */
export function equal(...given: readonly Side[]): Line {
  const sides = sidesOf(given);
  const looks = sides.map((side) =>
    toTex(side, (node) => (node.kind === 'number' ? node.value.toPrecision(12) : undefined)),
  );
  return { sides: sides.filter((_side, k) => looks[k] !== looks[k - 1]), relation: '=' };
}

export const result = (...sides: readonly Side[]): Line => ({
  ...equal(...sides),
  alsoDecimals: true,
});

export const rising = (...sides: readonly Side[]): Line => ({
  sides: sidesOf(sides),
  relation: '<',
});

export const transforms = (...sides: readonly Expression[]): Line => ({ sides, relation: '↔' });

/** For a step's reason. */
export const inline = (node: Expression): string => `$${toTex(node)}$`;
