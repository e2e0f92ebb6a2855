// Prints a formula with a slot in place of each part that is just a number.
import { symbolsIn, type Expression } from '../expression/expression';
import { isVariable } from '../expression/symbols';
import { joinFactors, markTex, toTex, type Override } from '../expression/tex';
import type { Slot } from './slots';

/** Stands in for slot 0 while KaTeX sets the equation. No formula holds a number like it. */
export const FIRST_PLACEHOLDER = 98765000;

export const isScalar = (node: Expression): boolean => !symbolsIn(node).some(isVariable);

/** A scalar that depends on the design. */
export const isLive = (node: Expression): boolean =>
  isScalar(node) && symbolsIn(node).some((name) => name !== 'pi');

function hasMark(node: Expression): boolean {
  if (node.kind === 'binary') return hasMark(node.left) || hasMark(node.right);
  return node.kind === 'mark' || ('inner' in node && hasMark(node.inner));
}

/** Splits `2·cos ω₀·z⁻¹` into its number and the rest. */
function splitCoefficient(
  node: Expression,
): { coefficient: Expression; rest?: Expression } | undefined {
  if (isLive(node)) return { coefficient: node };
  if (node.kind !== 'binary' || node.operator !== '*') return undefined;
  const split = splitCoefficient(node.left);
  return split && { ...split, rest: split.rest ? { ...node, left: split.rest } : node.right };
}

export interface SignedTerm {
  /** Empty for the first term. */
  readonly operator: string;
  readonly node: Expression;
}

export const isSum = (node: Expression): node is Expression & { kind: 'binary' } =>
  node.kind === 'binary' && (node.operator === '+' || node.operator === '-');

export const termsOf = (node: Expression): SignedTerm[] =>
  isSum(node)
    ? [...termsOf(node.left), { operator: node.operator, node: node.right }]
    : [{ operator: '', node }];

function coefficientsOf(terms: readonly SignedTerm[]): Expression[] | undefined {
  const live = terms.flatMap(({ node }) => splitCoefficient(node)?.coefficient ?? []);
  return live.length === terms.length ? live : undefined;
}

type Neighbours = Pick<Slot, 'multiplies' | 'earlier' | 'later'>;

export class NumberPrinter {
  readonly slots: Slot[] = [];

  slot(value: Expression, role: Slot['role'], neighbours: Neighbours = {}): string {
    const index = this.slots.push({ value, role, ...neighbours }) - 1;
    // Without \mathord, KaTeX puts the space that follows inside the slot, where it is overwritten.
    const tex = `\\mathord{\\htmlData{slot=${index}}{${FIRST_PLACEHOLDER + index}}}`;
    return role !== 'alone' && hasMark(value) ? markTex(tex) : tex;
  }

  /** One term of a sum, with the sign before it. */
  term(operator: string, node: Expression, neighbours: Neighbours = {}): string {
    const split = splitCoefficient(node);
    if (!split) return ` ${operator} ${this.print(node)}`;
    const { coefficient, rest } = split;
    const value: Expression =
      operator === '-' ? { kind: 'negate', inner: coefficient } : coefficient;
    if (!rest) return this.slot(value, 'term', neighbours);
    const restTex = this.print(rest);
    const multiplies = !/^\W*(\d|mathord|htmlClass\{changed\}\W*(\d|mathord))/.test(restTex);
    const slot = { value, role: 'term', multiplies, ...neighbours } as const;
    return this.multiple(slot, multiplies ? `\\,${restTex}` : joinFactors('', restTex));
  }

  /** A live number and what it multiplies, held together so that both can be left out. */
  protected multiple({ value, role, ...neighbours }: Slot, rest: string): string {
    const index = this.slots.length;
    return `{\\htmlData{term=${index}}{${this.slot(value, role, neighbours)}${rest}}}`;
  }

  terms(sum: Expression): string[] {
    const terms = termsOf(sum);
    return terms.map(({ operator, node }, index) =>
      this.term(operator, node, {
        earlier: coefficientsOf(terms.slice(0, index)),
        later: index === 0 ? coefficientsOf(terms.slice(1)) : undefined,
      }),
    );
  }

  print(node: Expression): string {
    return toTex(node, this.override);
  }

  /** A scalar with its last operation still to do, as in 1 + 0.1004. */
  printOperands(node: Expression): string {
    return toTex(node, (child) => (child === node ? undefined : this.override(child)));
  }

  private readonly override: Override = (node) => {
    if (isLive(node)) return this.slot(node, 'factor');
    return isSum(node) ? this.terms(node).join('').trim() : undefined;
  };
}
