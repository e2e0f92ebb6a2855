import { create, parseDependencies } from 'mathjs/number';
import type {
  ConstantNode,
  FunctionNode,
  MathNode,
  OperatorNode,
  ParenthesisNode,
  SymbolNode,
} from 'mathjs';
import { InputError, quote } from '../input-error';
import { FUNCTIONS, type Expression, type FunctionName, type Operator } from './expression';

// mathjs only parses. Nothing is ever compiled or run by it.
const { parse } = create({ parseDependencies });

const OPERATORS: readonly string[] = ['+', '-', '*', '/', '^'];

/** Parses arithmetic into our own tree. `mark(…)` flags the part of a formula that changed. */
export function parseExpression(text: string): Expression {
  try {
    return convert(parse(text));
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    const cause = error.message.replace(/ \(char \d+\)/, '').slice(0, 80);
    throw new InputError(
      `The formula has a syntax error: ${cause[0].toLowerCase()}${cause.slice(1)}.`,
    );
  }
}

function convert(node: MathNode): Expression {
  if (node.type === 'SymbolNode') return { kind: 'symbol', name: (node as SymbolNode).name };
  if (node.type === 'ParenthesisNode')
    return { kind: 'group', inner: convert((node as ParenthesisNode).content) };
  if (node.type === 'ConstantNode') {
    const { value } = node as ConstantNode;
    if (Number.isFinite(value)) return { kind: 'number', value };
  }
  if (node.type === 'OperatorNode' && OPERATORS.includes((node as OperatorNode).op)) {
    const { op, args } = node as OperatorNode;
    const [left, right] = args.map(convert);
    if (right) return { kind: 'binary', operator: op as Operator, left, right };
    return op === '-' ? { kind: 'negate', inner: left } : left;
  }
  if (node.type === 'FunctionNode' && (node as FunctionNode).args.length === 1) {
    const { fn, args } = node as FunctionNode;
    const inner = convert(args[0]);
    if (fn.name === 'mark') return { kind: 'mark', inner };
    if (Object.hasOwn(FUNCTIONS, fn.name))
      return { kind: 'call', name: fn.name as FunctionName, inner };
  }
  throw new InputError(`${quote(node.toString())} is not plain arithmetic on finite numbers.`);
}
