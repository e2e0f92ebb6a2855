// Arranges the lines of a step as rows of an `aligned` block.
import type { Expression } from '../expression/expression';
import { parseExpression } from '../expression/parse';
import { toTex } from '../expression/tex';
import { isLive, isScalar, type NumberPrinter } from './numbers';

export type Show = 'symbols' | 'numbers';

/** About how many ems fit in the reading column. */
const ROW_WIDTH = 29;
const SLOT_WIDTH = 5;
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
  return (
    left + { '+': right + 1.2, '-': right + 1.2, '*': right + 0.2, '^': right * 0.6 }[node.operator]
  );
}

function termsOf(node: Expression): { operator: string; node: Expression }[] {
  return node.kind === 'binary' && (node.operator === '+' || node.operator === '-')
    ? [...termsOf(node.left), { operator: node.operator, node: node.right }]
    : [{ operator: '', node }];
}

/** A sum that is too long for the column goes on in the next row. */
function printSide(side: Expression, show: Show, printer: NumberPrinter, room: number): string {
  let used = 0;
  return termsOf(side)
    .map(({ operator, node }) => {
      const width = widthOf(node, show) + 1.2;
      const wraps = used > 0 && used + width > room;
      used = wraps ? width : used + width;
      const numbers = (): string => (operator ? printer.term(operator, node) : printer.print(node));
      return `${wraps ? `${NEW_ROW} & \\quad ` : ''}${show === 'numbers' ? numbers() : ` ${operator} ${toTex(node)}`}`;
    })
    .join('');
}

function printLine(
  sides: readonly Expression[],
  show: Show,
  printer: NumberPrinter,
  rowWidth: number,
): string {
  const [left, ...rights] = sides;
  const room = rowWidth - Math.max(3, widthOf(left, 'symbols'));
  const last = sides[sides.length - 1];
  const scalar = sides.every(isScalar);
  const parts = rights.map((side) =>
    scalar
      ? { tex: printSide(side, 'symbols', printer, room), width: widthOf(side, 'symbols') }
      : { tex: printSide(side, show, printer, room), width: widthOf(side, show) },
  );
  if (scalar && isLive(last)) {
    const operation = last.kind === 'mark' ? last.inner : last;
    if (show === 'numbers' && operation.kind === 'binary') {
      parts.splice(0, parts.length, {
        tex: printer.printOperands(operation),
        width: 2 * SLOT_WIDTH,
      });
    }
    parts.push({ tex: printer.slot(operation, 'alone'), width: SLOT_WIDTH });
  }

  let used = 0;
  const row = parts.map(({ tex, width }, index) => {
    const wraps = index > 0 && used + width > room;
    used = (wraps ? 0 : used) + width + 1.3;
    return `${index === 0 ? '&' : wraps ? `${NEW_ROW} &` : ''}= ${tex}`;
  });
  return `${toTex(left)} ${row.join(' ')}`;
}

export function layOut(
  lines: readonly (readonly [line: string, show: Show])[],
  printer: NumberPrinter,
  rowWidth = ROW_WIDTH,
): string {
  const rows = lines.map(([line, show]) => printLine(parseLine(line), show, printer, rowWidth));
  return `\\begin{aligned}${rows.join('\\\\[0.7em]')}\\end{aligned}`;
}
