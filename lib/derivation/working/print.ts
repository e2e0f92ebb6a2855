// Prints the lines of a working as TeX that fits a column of a given width.
import { binary, type Expression } from '../../expression/expression';
import { toTex, type Override } from '../../expression/tex';
import { toDecimal } from '../decimal';
import { isSum, termsOf, type NumberPrinter } from '../numbers';
import type { Line } from './board';
import { BRACKETS_WIDTH, fractionOf, SIGN_WIDTH, widthOf, type Look } from './measure';
import { isValue, PLUS_MINUS, replaced } from './terms';

const RELATIONS = { '=': '=', '<': '<', '↔': '\\leftrightarrow' };
const RELATION_WIDTH = 1.5;
/** Of a row that carries on from the one above, with its sign. */
const INDENT = 1 + SIGN_WIDTH;
/** A formula that is narrower than this is never broken. */
const LEAST_ROOM = 6;
/** If a left side takes more of the row than this, each line starts with a bullet instead. */
const MAX_LEFT_SHARE = 0.35;
const BULLET_WIDTH = 0.8;
const NEW_ROW = '\\\\[0.35em]';

const factorsOf = (node: Expression): Expression[] =>
  node.kind === 'binary' && node.operator === '*'
    ? [...factorsOf(node.left), ...factorsOf(node.right)]
    : [node];

const hasPlusMinus = (node: Expression): boolean => factorsOf(node)[0] === PLUS_MINUS;

const afterSign = (tex: string): string => (tex.startsWith('-') ? `\\left(${tex}\\right)` : tex);

function signed(operator: string, node: Expression, tex: string): string {
  if (hasPlusMinus(node)) return operator === '-' ? tex.replace('\\pm', '\\mp') : tex;
  return operator ? `${operator} ${afterSign(tex)}` : tex;
}

/** Fills rows with pieces, which stand `gap` apart. Every row but the first is indented. */
function packed<Piece>(
  pieces: readonly Piece[],
  widths: readonly number[],
  { gap, indent, room }: Record<'gap' | 'indent' | 'room', number>,
): Piece[][] {
  const rows: Piece[][] = [];
  let used = Infinity;
  pieces.forEach((piece, index) => {
    used += gap + widths[index];
    if (used <= room) return rows[rows.length - 1].push(piece);
    used = (index > 0 ? indent : 0) + widths[index];
    rows.push([piece]);
  });
  return rows;
}

class BoardPrinter {
  constructor(
    private readonly numbers: NumberPrinter,
    private readonly look: Look,
  ) {}

  /** What `toTex` does not know: computed numbers, and ±. */
  private readonly override: Override = (node) => {
    if (isValue(node)) {
      const fraction = fractionOf(node, this.look);
      return `\\mathord{${fraction ? `\\frac{${fraction[0]}}{${fraction[1]}}` : this.numbers.slot(node, 'alone')}}`;
    }
    if (node.kind !== 'binary') return undefined;
    if (isSum(node))
      return termsOf(node)
        .map((term) => signed(term.operator, term.node, this.print(term.node)))
        .join(' ');
    if (node.operator === '*' && node.left === PLUS_MINUS) return `\\pm ${this.print(node.right)}`;
    if (node.operator !== '^' || !isValue(node.left)) return undefined;
    const isCompound =
      fractionOf(node.left, this.look) ?? toDecimal(node.left.value, this.look.digits).exponent;
    return isCompound
      ? `{\\left(${this.print(node.left)}\\right)}^{${this.print(node.right)}}`
      : undefined;
  };

  private print(node: Expression): string {
    return toTex(node, this.override);
  }

  private sumRows(whole: Expression, room: number): string[] {
    const terms = termsOf(whole);
    const widths = terms.map(({ node }) => widthOf(node, this.look));
    return packed(terms, widths, { gap: SIGN_WIDTH, indent: INDENT, room }).map((row) =>
      row
        .map(({ operator, node }) =>
          signed(operator, node, this.block(node, operator ? room - INDENT : room)),
        )
        .join(' '),
    );
  }

  private productRows(factors: readonly Expression[], room: number): string[] {
    const widths = factors.map((factor) => widthOf(factor, this.look));
    return packed(factors, widths, { gap: 0.75, indent: INDENT, room }).map((row, index) => {
      const tex =
        row.length === 1
          ? this.block(row[0], index > 0 ? room - INDENT : room)
          : this.print(row.reduce((left, right) => binary('*', left, right)));
      return index > 0 ? `\\times ${afterSign(tex)}` : tex;
    });
  }

  /** A sum or a product that is too long goes on in further rows. Anything else breaks inside. */
  private rows(node: Expression, room: number): string[] {
    const isWhole =
      node.kind === 'call' ||
      isValue(node) ||
      hasPlusMinus(node) ||
      ('left' in node && node.operator === '^' && isValue(node.left));
    if (isWhole || widthOf(node, this.look) <= Math.max(room, LEAST_ROOM))
      return [this.print(node)];
    if (isSum(node)) return this.sumRows(node, room);
    if (factorsOf(node).length > 1) return this.productRows(factorsOf(node), room);
    if (node.kind === 'negate' && node.inner.kind === 'binary')
      return this.rows(node.inner, room - 1).map((row, index) => (index === 0 ? `-${row}` : row));
    const inner = room - ('left' in node && node.operator === '/' ? 0.25 : BRACKETS_WIDTH + 0.5);
    return [toTex(node, (part) => (part === node ? undefined : this.block(part, inner)))];
  }

  private block(node: Expression, room: number): string {
    const rows = this.rows(node, room);
    return rows.length === 1
      ? rows[0]
      : `\\begin{aligned}&${rows.join('\\\\ &\\quad ')}\\end{aligned}`;
  }

  /** The sides of a line, and then the last in decimals if that was asked for and is different. */
  private sidesOf({ sides, alsoDecimals }: Line): readonly Expression[] {
    if (!alsoDecimals) return sides;
    let hasFractions = false;
    const decimals = replaced(sides[sides.length - 1], (node) => {
      if (!isValue(node) || !fractionOf(node, this.look)) return undefined;
      hasFractions = true;
      return { ...node, isDecimal: true };
    });
    return hasFractions ? [...sides, decimals] : sides;
  }

  /** Sides follow each other while they fit. Then each starts a row, with its sign under the first. */
  line(line: Line, leftWidth: number | 'bullet'): string {
    const [left, ...rest] = this.sidesOf(line);
    const hasBullet = leftWidth === 'bullet';
    const room = this.look.rowWidth - (hasBullet ? BULLET_WIDTH : leftWidth) - RELATION_WIDTH;
    const inRows = (side: Expression): string => this.rows(side, room).join(`${NEW_ROW} & \\quad `);
    const widths = rest.map((side) => widthOf(side, this.look));
    const start = hasBullet ? `\\bullet\\; &${inRows(left)}${NEW_ROW}` : this.print(left);
    const rows = packed(rest, widths, { gap: RELATION_WIDTH, indent: 0, room });
    const relation = (side: Expression): string => `${RELATIONS[line.relation]} ${inRows(side)}`;
    return `${start} ${rows.map((row) => `&${row.map(relation).join(' ')}`).join(`${NEW_ROW} `)}`;
  }
}

export function printLines(lines: readonly Line[], numbers: NumberPrinter, look: Look): string {
  const board = new BoardPrinter(numbers, look);
  const widest = Math.max(...lines.map(({ sides: [left] }) => widthOf(left, look)));
  const leftWidth = widest > MAX_LEFT_SHARE * look.rowWidth ? 'bullet' : widest;
  const gap = lines.some(({ relation }) => relation === '↔') ? '1.2em' : '0.7em';
  const rows = lines.map((line) => board.line(line, leftWidth));
  return `\\begin{aligned}${rows.join(`\\\\[${gap}]`)}\\end{aligned}`;
}
