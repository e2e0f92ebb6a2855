// Prints the lines of a working as TeX that fits a column of a given width.
import { binary, type Expression } from '../../expression/expression';
import { toTex, type Override } from '../../expression/tex';
import { toDecimal } from '../decimal';
import { isSum, termsOf, type NumberPrinter } from '../numbers';
import type { Line } from './board';
import {
  BRACKETS_WIDTH,
  fractionOf,
  isShortDecimal,
  SIGN_WIDTH,
  widthOf,
  type Look,
} from './measure';
import { isValue, PLUS_MINUS, replaced, type Value } from './terms';

const RELATIONS = { '=': '=', '<': '<', '↔': '\\leftrightarrow' };
const RELATION_WIDTH = 1.5;
/** Of a row that carries on from the one above, with its sign. */
const INDENT = 1 + SIGN_WIDTH;
/** A formula that is narrower than this is never broken. */
const LEAST_ROOM = 6;
/** If a left side takes more of the row than this, each line starts with a bullet instead. */
const MAX_LEFT_SHARE = 0.35;
const BULLET_WIDTH = 0.8;

const factorsOf = (node: Expression): Expression[] =>
  node.kind === 'binary' && node.operator === '*'
    ? [...factorsOf(node.left), ...factorsOf(node.right)]
    : [node];

const hasPlusMinus = (node: Expression): boolean => factorsOf(node)[0] === PLUS_MINUS;

const isUnbreakable = (node: Expression): boolean =>
  node.kind === 'call' ||
  hasPlusMinus(node) ||
  isValue(node.kind === 'binary' && node.operator === '^' ? node.left : node);

const around = (before: string, rows: readonly string[], after: string): string[] =>
  rows.map(
    (row, index) => (index === 0 ? before : '') + row + (index === rows.length - 1 ? after : ''),
  );

/** KaTeX measures a gap from the baseline, so a deep row needs a larger one. */
function rowBreak(row: string, gapEm: number): string {
  const depth = row.includes('aligned') ? 1.9 : /\\d?frac/.test(row) ? 0.6 : 0;
  return `\\\\[${(gapEm + depth).toFixed(1)}em]`;
}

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

  /** A piece that has a row to itself may go on in further rows, which are indented no further. */
  private piece(node: Expression, room: number, isFirst: boolean): string[] {
    // After a sign, a minus gets brackets, and those cannot reach over rows.
    if (!isFirst && factorsOf(node)[0].kind === 'negate') return [this.block(node, room - INDENT)];
    return isFirst ? this.rows(node, room) : this.rows(node, room - INDENT, SIGN_WIDTH - 1);
  }

  private sumRows(whole: Expression, room: number, indent: number): string[] {
    const terms = termsOf(whole);
    const widths = terms.map(({ node }) => widthOf(node, this.look));
    return packed(terms, widths, { gap: SIGN_WIDTH, indent, room }).flatMap((row, index) => {
      if (row.length > 1)
        return row.map(({ operator, node }) => signed(operator, node, this.print(node))).join(' ');
      const [{ operator, node }] = row;
      const [first, ...rest] = this.piece(node, room, index === 0);
      return [signed(operator, node, first), ...rest];
    });
  }

  private productRows(factors: readonly Expression[], room: number, indent: number): string[] {
    const widths = factors.map((factor) => widthOf(factor, this.look));
    // The X(z) of (…) X(z) stays with its bracket.
    if (factors.length === 2 && factors[0].kind === 'group' && factors[1].kind === 'symbol')
      return around(
        '',
        this.rows(factors[0], room - widths[1], indent),
        `\\,${this.print(factors[1])}`,
      );
    // So does the factor in front of a bracket that must break anyway, if a term fits beside it.
    const [front, bracket] = factors;
    if (factors.length === 2 && bracket.kind === 'group' && widths[1] > room - INDENT) {
      const left = room - widths[0] - BRACKETS_WIDTH;
      if (termsOf(bracket.inner).every(({ node }) => widthOf(node, this.look) <= left))
        return around(`${this.print(front)}\\,`, this.rows(bracket, room - widths[0], 0), '');
    }
    return packed(factors, widths, { gap: 0.75, indent, room }).flatMap((row, index) => {
      const [first, ...rest] =
        row.length === 1
          ? this.piece(row[0], room, index === 0)
          : [this.print(row.reduce((left, right) => binary('*', left, right)))];
      return [index > 0 ? `\\times ${afterSign(first)}` : first, ...rest];
    });
  }

  /** What is too long goes on in further rows. A fraction or a power breaks inside. */
  private rows(node: Expression, room: number, indent = INDENT): string[] {
    if (isUnbreakable(node) || widthOf(node, this.look) <= Math.max(room, LEAST_ROOM))
      return [this.print(node)];
    if (isSum(node)) return this.sumRows(node, room, indent);
    if (factorsOf(node).length > 1) return this.productRows(factorsOf(node), room, indent);
    if (node.kind === 'negate' && node.inner.kind !== 'negate')
      return around('-', this.rows(node.inner, room - 1, indent), '');
    if (node.kind === 'group')
      return around('\\bigl[', this.rows(node.inner, room - BRACKETS_WIDTH, indent), '\\bigr]');
    const inner = room - ('left' in node && node.operator === '/' ? 0.25 : BRACKETS_WIDTH);
    return [toTex(node, (part) => (part === node ? undefined : this.block(part, inner)))];
  }

  private block(node: Expression, room: number): string {
    // Brackets that a power belongs to must be as tall as all that they hold.
    if (node.kind === 'group' && widthOf(node, this.look) > room)
      return `\\left[${this.block(node.inner, room - BRACKETS_WIDTH)}\\right]`;
    const rows = this.rows(node, room);
    return rows.length === 1
      ? rows[0]
      : `\\begin{aligned}&${rows.join('\\\\ &\\quad ')}\\end{aligned}`;
  }

  /** A side has exact fractions only if all its numbers are exact. */
  private sidesOf({ sides, alsoDecimals }: Line): Expression[] {
    return sides.flatMap((side, index) => {
      const values: Value[] = [];
      const decimals = replaced(side, (node) => {
        if (!isValue(node)) return undefined;
        values.push(node);
        return { ...node, isDecimal: true };
      });
      const rounded = values.filter((value) => !isShortDecimal(value));
      if (rounded.length === 0 || !rounded.every((value) => fractionOf(value, this.look)))
        return [decimals];
      return alsoDecimals && index === sides.length - 1 ? [side, decimals] : [side];
    });
  }

  /** Sides follow each other while they fit. Then each starts a row, with its sign under the first. */
  line(line: Line, leftWidth: number | 'bullet'): string[] {
    const [left, ...rest] = this.sidesOf(line);
    const hasBullet = leftWidth === 'bullet';
    const room = this.look.rowWidth - (hasBullet ? BULLET_WIDTH : leftWidth) - RELATION_WIDTH;
    const sign = RELATIONS[line.relation];
    const inRows = (start: string, side: Expression): string[] =>
      this.rows(side, room).map((row, index) => (index === 0 ? start : '& \\quad ') + row);

    const opening = hasBullet ? inRows('\\bullet\\; &', left) : [this.print(left)];
    const widths = rest.map((side) => widthOf(side, this.look));
    const rows = packed(rest, widths, { gap: RELATION_WIDTH, indent: 0, room }).flatMap((sides) =>
      sides.length === 1
        ? inRows(`&${sign} `, sides[0])
        : `&${sides.map((side) => `${sign} ${this.print(side)}`).join(' ')}`,
    );
    return hasBullet ? [...opening, ...rows] : around(`${opening[0]} `, rows, '');
  }
}

export function printLines(lines: readonly Line[], numbers: NumberPrinter, look: Look): string {
  const board = new BoardPrinter(numbers, look);
  const widest = Math.max(...lines.map(({ sides: [left] }) => widthOf(left, look)));
  const leftWidth = widest > MAX_LEFT_SHARE * look.rowWidth ? 'bullet' : widest;
  const lineGapEm = lines.some(({ relation }) => relation === '↔') ? 0.9 : 0.5;
  const rows = lines.flatMap((line, lineIndex) =>
    board.line(line, leftWidth).map((row, index, all) => {
      if (index < all.length - 1) return row + rowBreak(row, 0.3);
      return lineIndex < lines.length - 1 ? row + rowBreak(row, lineGapEm) : row;
    }),
  );
  return `\\begin{aligned}${rows.join('')}\\end{aligned}`;
}
