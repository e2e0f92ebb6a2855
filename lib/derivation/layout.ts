// Arranges the lines of a step as rows of an `aligned` block.
import type { Expression } from '../expression/expression';
import { parseExpression } from '../expression/parse';
import { toTex } from '../expression/tex';
import { isLive, isScalar, termsOf, type NumberPrinter } from './numbers';

export type Show = 'symbols' | 'numbers';

/** About how many ems fit in the reading column. */
const ROW_WIDTH = 29;
const SLOT_WIDTH = 5;
const OPERATOR_WIDTH = 1.2;
const EQUALS_WIDTH = 1.3;
const NEW_ROW = '\\\\[0.35em]';

export const parseLine = (line: string): Expression[] => line.split('=').map(parseExpression);

function widthOf(node: Expression, show: Show): number {
  if (show === 'numbers' && isLive(node)) return SLOT_WIDTH;
  if (node.kind === 'number') return 0.5 * String(node.value).length;
  if (node.kind === 'symbol') return /^([xy]\d|H.|[XY])$/.test(node.name) ? 2.8 : 0.85;
  if (node.kind !== 'binary')
    return widthOf(node.inner, show) + { call: 1.5, group: 0.9, negate: 0.7, mark: 0.2 }[node.kind];
  const [left, right] = [widthOf(node.left, show), widthOf(node.right, show)];
  if (node.operator === '/') return Math.max(left, right);
  const sum = right + OPERATOR_WIDTH;
  const added = { '+': sum, '-': sum, '*': right + 0.2, '^': right * 0.6 };
  return left + added[node.operator];
}

/** A sum that is too long for the column goes on in the next row. */
function printSide(side: Expression, show: Show, printer: NumberPrinter, room: number): string {
  const terms = termsOf(side);
  const printed =
    show === 'numbers'
      ? printer.terms(side)
      : terms.map(({ operator, node }) => ` ${operator} ${toTex(node)}`);

  let used = 0;
  return terms
    .map(({ node }, index) => {
      const width = widthOf(node, show) + OPERATOR_WIDTH;
      const wraps = used > 0 && used + width > room;
      used = wraps ? width : used + width;
      const tex = printed[index];
      return wraps ? `${NEW_ROW} & \\quad ${tex}` : tex;
    })
    .join('');
}

/** What follows one equals sign. */
interface Part {
  readonly tex: string;
  readonly width: number;
}

/** A line that comes to one live number ends in it, after its working in symbols or in numbers. */
function partsOf(
  sides: readonly Expression[],
  show: Show,
  printer: NumberPrinter,
  room: number,
): Part[] {
  const rightSides = (shown: Show): Part[] =>
    sides
      .slice(1)
      .map((side) => ({ tex: printSide(side, shown, printer, room), width: widthOf(side, shown) }));

  if (!sides.every(isScalar)) return rightSides(show);
  const last = sides[sides.length - 1];
  if (!isLive(last)) return rightSides('symbols');

  const operation = last.kind === 'mark' ? last.inner : last;
  const working =
    show === 'numbers' && operation.kind === 'binary'
      ? [{ tex: printer.printOperands(operation), width: 2 * SLOT_WIDTH }]
      : rightSides('symbols');
  return [...working, { tex: printer.slot(operation, 'alone'), width: SLOT_WIDTH }];
}

/** A part that does not fit starts a new row, with its equals sign under the first. */
function joinParts(parts: readonly Part[], room: number): string {
  let used = 0;
  return parts
    .map(({ tex, width }, index) => {
      const wraps = index > 0 && used + width > room;
      used = (wraps ? 0 : used) + width + EQUALS_WIDTH;
      if (index === 0) return `&= ${tex}`;
      return wraps ? `${NEW_ROW} &= ${tex}` : `= ${tex}`;
    })
    .join(' ');
}

function printLine(
  sides: readonly Expression[],
  show: Show,
  printer: NumberPrinter,
  rowWidth: number,
): string {
  const [left] = sides;
  const room = rowWidth - Math.max(3, widthOf(left, 'symbols'));
  return `${toTex(left)} ${joinParts(partsOf(sides, show, printer, room), room)}`;
}

export function layOut(
  lines: readonly (readonly [line: string, show: Show])[],
  printer: NumberPrinter,
  rowWidth = ROW_WIDTH,
): string {
  const rows = lines.map(([line, show]) => printLine(parseLine(line), show, printer, rowWidth));
  return `\\begin{aligned}${rows.join('\\\\[0.7em]')}\\end{aligned}`;
}
