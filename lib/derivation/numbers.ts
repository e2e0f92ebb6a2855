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

export class NumberPrinter {
  readonly slots: Slot[] = [];

  slot(value: Expression, role: Slot['role']): string {
    const index = this.slots.push({ value, role }) - 1;
    // Without \mathord, KaTeX puts the space that follows inside the slot, where it is overwritten.
    const tex = `\\mathord{\\htmlData{slot=${index}}{${FIRST_PLACEHOLDER + index}}}`;
    return role !== 'alone' && hasMark(value) ? markTex(tex) : tex;
  }

  /** One term of a sum, with the sign before it. */
  term(operator: string, node: Expression): string {
    const split = splitCoefficient(node);
    if (!split) return ` ${operator} ${this.print(node)}`;
    const signed: Expression =
      operator === '-' ? { kind: 'negate', inner: split.coefficient } : split.coefficient;
    const slot = this.slot(signed, 'term');
    return split.rest ? joinFactors(slot, this.print(split.rest)) : slot;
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
    if (node.kind !== 'binary' || (node.operator !== '+' && node.operator !== '-'))
      return undefined;
    return this.print(node.left) + this.term(node.operator, node.right);
  };
}
