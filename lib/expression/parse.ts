// The book's own formulas. Unlike a reader's, they write every star, so a word is always one name.
import { binary, FUNCTIONS, type Expression, type FunctionName } from './expression';
import { readExpression } from './read-expression';
import type { Vocabulary } from './tokens';

const wholeWords: Vocabulary = ({ letters: name }) =>
  Object.hasOwn(FUNCTIONS, name) || name === 'mark'
    ? { length: name.length, call: name as FunctionName }
    : { length: name.length, node: { kind: 'symbol', name } };

/** The reader takes `mark` for a function. */
function withMarks(node: Expression): Expression {
  if (node.kind === 'binary')
    return binary(node.operator, withMarks(node.left), withMarks(node.right));
  if (!('inner' in node)) return node;
  const inner = withMarks(node.inner);
  return 'name' in node && !(node.name in FUNCTIONS) ? { kind: 'mark', inner } : { ...node, inner };
}

/** Parses arithmetic into a tree. `mark(…)` flags the part of a formula that changed. */
export const parseExpression = (text: string): Expression =>
  withMarks(readExpression(text, wholeWords).tree);
