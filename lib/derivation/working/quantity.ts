// Letters that know their values, so that a formula is written once and shown in letters and in numbers.
import type { Expression } from '../../expression/expression';
import { equal, type Line } from './board';
import { replaced, symbol, value } from './terms';

export type Quantity = Expression & { readonly amount: number };

const isQuantity = (node: Expression): node is Quantity => 'amount' in node;

export const quantity = (name: string, amount: number): Quantity => ({ ...symbol(name), amount });

export const inNumbers = (formula: Expression): Expression =>
  replaced(formula, (node) => (isQuantity(node) ? value(node.amount) : undefined));

/** The letter, its formula, the formula with the numbers put in, and the result. */
export const calculated = (
  letter: Quantity,
  formula: Expression,
  outcome: Expression = value(letter.amount),
): Line => equal(letter, formula, inNumbers(formula), outcome);

/** For what was given, or found numerically. */
export const stated = (letter: Quantity): Line => equal(letter, letter.amount);
